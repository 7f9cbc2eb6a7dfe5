// What the command line asked for.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "model/firmware/host_protocol.h"
#include "tb/config/names.h"
#include "tb/io/bayer_file.h"
#include "tb/lens/warp_builder.h"

namespace ifp::cli {

enum class Action { kRun, kStage, kFlash, kBoard, kCalibrate, kWarp, kExec };

struct Options {
  Action action = Action::kRun;
  std::string stage;
  std::string input;  // or a board's port
  std::filesystem::path output;
  Engine engine = Engine::kBoth;
  std::optional<int> frames;
  tb::BayerDescription description;  // its size is also the window for a scene
  bool noise = true;
  uint32_t seed = 1;
  ChipId chip = ChipId::kAp0101;
  tb::SensorPart sensor = tb::SensorPart::kAr0132;
  double flicker_hz = 0;
  double frame_sync_hz = 30;
  double core_mhz = 74.25;
  std::filesystem::path flash;
  std::string flash_part;
  std::vector<std::string> configs;
  std::vector<std::string> sets;   // FIELD=VALUE
  std::vector<std::string> dumps;  // STAGE=FILE
  std::filesystem::path wave;
  std::filesystem::path report;
  std::filesystem::path composite;
  std::filesystem::path lens_file;
  lens::Turn look;
  std::vector<std::string> tables;  // a warp, or bitmaps

  lens::View view;
  std::optional<std::array<int, 2>> source;
  int store_pixels = kDefaultWarpPixels;

  std::vector<std::string> command;
  int bus_number = 0;
  bool auto_start = false;
  bool saddr = false;

  std::vector<std::string> gets;
  int crc_frames = 0;
  int bus_address = 0x90;
  std::vector<std::string> darks;
  std::vector<std::string> flats;
  std::vector<std::string> charts;  // FILE or FILE:KELVIN
  std::vector<std::string> corners;
  double capture_gain = 1;
};

// Empty if the arguments asked only for help or the version, which have then been printed.
std::optional<Options> parse_arguments(int argc, char** argv);

}  // namespace ifp::cli
