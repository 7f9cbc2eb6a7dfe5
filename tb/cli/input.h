// INPUT: what kind of thing it is, and the sizes that the chip can take.
#pragma once

#include <string>

#include "model/common/test_patterns.h"
#include "tb/cli/options.h"

namespace ifp::cli {

enum class InputKind { kPattern, kScene, kBayerFrame };

// Throws InputError for a name that is none of them.
InputKind input_kind(const Options& options);

TestPattern input_pattern(const Options& options);

struct Size {
  int width;
  int height;

  bool operator==(const Size&) const = default;
};

// --size, or 1280x720; with a notice, the nearest size that the chip can do.
Size window_size(const Options& options);

// The largest size within a picture that the chip can do, with a notice if that is not all of it.
Size cropped_size(const Options& options, Size picture);

// The Bayer frame that INPUT names, cropped to such a size.
tb::BayerFrame read_cropped_frame(const Options& options);

// That a reset leaves.
Size usual_size(ChipId chip);

}  // namespace ifp::cli
