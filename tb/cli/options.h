// What the command line asked for.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "tb/io/bayer_file.h"

namespace ifp::cli {

enum class Engine { kBoth, kRtl, kModel };

struct Options {
  std::string stage;  // empty for the whole chip
  std::string input;
  std::filesystem::path output;
  Engine engine = Engine::kBoth;
  std::optional<int> frames;
  tb::BayerDescription description;  // its size is also the window for a scene
  bool noise = true;
  uint32_t seed = 1;
  std::vector<std::filesystem::path> configs;
  std::vector<std::string> sets;   // FIELD=VALUE
  std::vector<std::string> dumps;  // STAGE=FILE
  std::filesystem::path wave;
  std::filesystem::path report;
};

// Empty if the arguments asked only for help or the version, which have then been printed.
std::optional<Options> parse_arguments(int argc, char** argv);

}  // namespace ifp::cli
