#pragma once

#include "tb/io/scene_file.h"
#include "tb/quality/light.h"
#include "tests/support/files.h"

namespace ifp::test {

// A Kodak photograph as a sensor sees it.
inline quality::Light photograph(int number, double white) {
  const std::string name = (number < 10 ? "kodim0" : "kodim") + std::to_string(number) + ".png";
  return quality::light_of(tb::read_scene(reference_path("data/kodak") / name), white);
}

}  // namespace ifp::test
