#include "tb/cli/options.h"

#include <fmt/core.h>

#include <CLI/CLI.hpp>
#include <cmath>
#include <regex>

#include "tb/harness/chip.h"
#include "tb/io/input_file.h"

namespace ifp::cli {
namespace {

constexpr int kMostFrames = 100'000;

// CLI::Range alone lets "nan" through.
CLI::Validator between(double low, double high) {
  const auto is_number = [](const std::string& text) {
    return std::isnan(std::strtod(text.c_str(), nullptr)) ? text + " is not a number" : "";
  };
  return CLI::Range(low, high) & CLI::Validator(is_number, "");
}

std::array<int, 2> parse_size(const char* option, const std::string& text) {
  std::smatch match;
  if (!std::regex_match(text, match, std::regex(R"(0*([1-9]\d{0,4})[xX]0*([1-9]\d{0,4}))"))) {
    throw tb::InputError(option, fmt::format("'{}' is not a size", text), "write it like 1280x720");
  }
  return {std::stoi(match[1]), std::stoi(match[2])};
}

void set_size(tb::BayerDescription& description, const std::string& text) {
  const auto [width, height] = parse_size("--size", text);
  description.width = width;
  description.height = height;
}

firmware::Rectangle parse_crop(const std::string& text) {
  std::smatch match;
  if (!std::regex_match(text, match,
                        std::regex(R"(([1-9]\d{0,4})[xX]([1-9]\d{0,4})\+(\d{1,5})\+(\d{1,5}))")))
    throw tb::InputError("--crop", fmt::format("'{}' is not a rectangle", text),
                         "write it like 960x540+160+90");
  return {std::stoi(match[3]), std::stoi(match[4]), std::stoi(match[1]), std::stoi(match[2])};
}

double parse_aspect(const std::string& text) {
  std::smatch match;
  const bool is_ratio =
      std::regex_match(text, match, std::regex(R"(([1-9]\d{0,3}):([1-9]\d{0,3}))"));
  if (!is_ratio)
    throw tb::InputError("--aspect", fmt::format("'{}' is not a ratio", text), "write it like 4:3");
  return std::stod(match[1]) / std::stod(match[2]);
}

void add_turn_options(CLI::App& command, lens::Turn& turn, const std::string& what) {
  command.add_option("--yaw", turn.yaw, "Degrees by which " + what + " turns right")
      ->check(between(-360, 360));
  command.add_option("--pitch", turn.pitch, "And down")->check(between(-90, 90));
  command.add_option("--roll", turn.roll, "And clockwise")->check(between(-180, 180));
}

void add_warp_options(CLI::App& command, Options& options) {
  lens::View& view = options.view;
  command.add_option("LENS", options.input, "A calibration in OpenCV's or ROS's YAML")->required();
  command.add_option("-o,--output", options.output, "The warp, for 'ifp flash'")
      ->required()
      ->type_name("FILE.warp");
  command
      .add_option_function<std::string>(
          "--size",
          [&](const std::string& text) {
            const auto size = parse_size("--size", text);
            view.width = size[0];
            view.height = size[1];
          },
          "Of the output; 720x487 by default")
      ->type_name("WxH");
  command
      .add_option_function<std::string>(
          "--source",
          [&](const std::string& text) { options.source = parse_size("--source", text); },
          "To which the picture is scaled first; the output's size by default")
      ->type_name("WxH");
  command
      .add_option_function<std::string>(
          "--crop", [&](const std::string& text) { view.crop = parse_crop(text); },
          "The part of the calibrated picture that the chip's crop keeps")
      ->type_name("WxH+X+Y");
  command.add_option("--zoom", view.zoom, "Below 1 shows more")->check(between(0.05, 20));
  command
      .add_option_function<std::string>(
          "--aspect", [&](const std::string& text) { view.aspect = parse_aspect(text); },
          "The screen's shape; the calibrated picture's by default")
      ->type_name("W:H");
  add_turn_options(command, view.turn, "the view");
  command.add_flag("--mirror", view.mirror, "Exchange left and right");
  command.add_option("--store", options.store_pixels, "The build's WarpPixels; 65536 by default")
      ->check(CLI::Range(4096, 1 << 19))
      ->type_name("PIXELS");
}

// An option whose value is one of a few words, in any case.
void add_choice(CLI::App& command, const char* name, const std::vector<std::string>& choices,
                const char* help, const std::function<void(const std::string&)>& take) {
  command.add_option_function<std::string>(name, take, help)
      ->transform(CLI::IsMember(choices, CLI::ignore_case))
      ->type_name("");
}

template <typename Value, size_t Count>
void add_choice(CLI::App& command, const char* name,
                const std::pair<const char*, Value> (&choices)[Count], const char* help,
                Value& value) {
  std::vector<std::string> words;
  for (const auto& choice : choices) words.emplace_back(choice.first);
  add_choice(command, name, words, help, [&choices, &value](const std::string& word) {
    for (const auto& choice : choices) {
      if (word == choice.first) value = choice.second;
    }
  });
}

void add_frame_options(CLI::App& command, tb::BayerDescription& description) {
  command
      .add_option_function<std::string>(
          "--size", [&](const std::string& size) { set_size(description, size); },
          "Size of a headerless frame, or the sensor window for a scene (1280x720)")
      ->type_name("WxH");
  command.add_option("--bits", description.bits, "Depth of a Bayer frame")
      ->check(CLI::Range(8, 16));
  add_choice(command, "--bayer", {"rggb", "grbg", "gbrg", "bggr"},
             "Colours of the top left 2x2 pixels",
             [&](const std::string& order) { description.order = tb::parse_bayer_order(order); });
  command.add_option("--black", description.black, "Black level of a Bayer frame")
      ->check(CLI::Range(0, 65535));
  add_choice(command, "--packing", {"none", "mipi"}, "Packing of a headerless frame",
             [&](const std::string& packing) { description.mipi_packed = packing == "mipi"; });
  add_choice(command, "--byte-order", {"little", "big"}, "Of its words; found by default",
             [&](const std::string& order) { description.big_endian = order == "big"; });
  add_choice(command, "--align", {"lsb", "msb"}, "Where a word has its sample; found by default",
             [&](const std::string& end) { description.msb_aligned = end == "msb"; });
  command
      .add_option("--stride", description.stride,
                  "From one of its rows to the next; found by default")
      ->check(CLI::Range(1, 1 << 20))
      ->type_name("BYTES");
  command
      .add_option("--frame", description.frame,
                  "Which of several in the file; the first by default")
      ->check(CLI::Range(1, 1 << 30));
}

void add_chip_option(CLI::App& command, Options& options) {
  add_choice(command, "--chip", kChipNames, "ap0101 by default", options.chip);
}

void add_noise_options(CLI::App& command, Options& options) {
  add_choice(command, "--noise", {"on", "off"},
             "The simulated sensor's noise and defects; on by default",
             [&](const std::string& noise) { options.noise = noise == "on"; });
  command.add_option("--seed", options.seed, "Of the noise, and of the RTL's state at power-up");
}

void add_fitting_options(CLI::App& command, Options& options) {
  command
      .add_option("--flash", options.flash,
                  "Fit an SPI memory that holds this image, or the one that this YAML builds")
      ->type_name("FILE");
  command.add_option("--flash-part", options.flash_part, "Which memory; M25P05A by default")
      ->type_name("NAME");
  add_choice(command, "--sensor", kSensorNames,
             "The simulated sensor; ar0132 by default, and full-hd for the AS0260", options.sensor);
}

void add_shared_options(CLI::App& command, Options& options) {
  command
      .add_option("INPUT", options.input,
                  "A scene (.exr .hdr .png .jpg), a Bayer frame (.raw .pgm .dng), or "
                  "pattern:flat|bars|random|fade|ramp")
      ->required();
  add_choice(command, "--engine", kEngineNames,
             "both, the default, runs the RTL and compares it with the model", options.engine);
  add_chip_option(command, options);
  command
      .add_option("--frames", options.frames,
                  "Frames to capture; by default, until the automatic loops settle")
      ->check(CLI::Range(1, kMostFrames));
  add_frame_options(command, options.description);
  add_noise_options(command, options);
  command
      .add_option("--wave", options.wave,
                  "Write a .fst waveform and a GTKWave save file, or a .vcd of the serial buses")
      ->type_name("FILE");
  command.add_option("--report", options.report, "Write the run's figures")->type_name("FILE.json");
}

void add_run_options(CLI::App& run, Options& options) {
  add_shared_options(run, options);
  add_fitting_options(run, options);
  run.add_option("--core-clock", options.core_mhz,
                 "Of the pipeline and the video port; 74.25, or the AS0260's 96")
      ->type_name("MHZ")
      ->check(between(6, 200));
  run.add_option("-o,--output", options.output,
                 ".png, .pgm or the AS0260's .jpg for the last frame, .y4m or .bin for all")
      ->required()
      ->type_name("FILE");
  run.add_option("--config", options.configs,
                 "A .yaml, .trace or .ini[:SECTION] file to send over I2C; may be repeated")
      ->allow_extra_args(false)
      ->type_name("FILE");
  run.add_option("--flicker", options.flicker_hz, "Light the scene from mains of this frequency")
      ->check(between(0, 1000))
      ->type_name("HZ");
  run.add_option("--frame-sync", options.frame_sync_hz,
                 "Pulses a second on FRAME_SYNC; 30 by default")
      ->check(between(1, 1000))
      ->type_name("HZ");
  run.add_option("--dump", options.dumps, "Write a stage's last picture; may be repeated")
      ->allow_extra_args(false)
      ->type_name("STAGE=FILE");
  run.add_option("--composite", options.composite,
                 "The AP0100's DAC: .png for the last frame, decoded, or .bin for the codes")
      ->type_name("FILE");
  run.add_option("--lens", options.lens_file,
                 "INPUT is a panorama, which the sensor sees through this calibration")
      ->type_name("FILE.yaml");
  add_turn_options(run, options.look, "that lens");
}

void add_stage_options(CLI::App& stage, Options& options) {
  stage.add_option("NAME", options.stage, "The stage, such as demosaic")->required();
  add_shared_options(stage, options);
  stage.add_option("-o,--output", options.output, ".png or .pgm, 16 bits a sample")
      ->required()
      ->type_name("FILE");
  stage.add_option("--set", options.sets, "Change one of the stage's settings; may be repeated")
      ->allow_extra_args(false)
      ->type_name("FIELD=VALUE");
  stage
      .add_option("--table", options.tables,
                  "The warp's .warp file, or a .png for each layer of the overlay")
      ->allow_extra_args(false)
      ->type_name("FILE");
}

void add_exec_options(CLI::App& command, Options& options) {
  command.add_option("COMMAND", options.command, "The program and its arguments, after --")
      ->required();
  command.add_option("--bus", options.bus_number, "The chip is on /dev/i2c-N; 0 by default")
      ->check(CLI::Range(0, 0xFFFFF))
      ->type_name("N");
  add_chip_option(command, options);
  add_choice(command, "--engine", kEngineNames, "model by default; both compares the RTL with it",
             options.engine);
  command.add_option("--scene", options.input, "What the sensor sees; coloured tiles by default")
      ->type_name("FILE");
  add_fitting_options(command, options);
  add_noise_options(command, options);
  command.add_flag("--auto-start", options.auto_start,
                   "The chip streams unasked, as SPI_SDI or CONFIG is high");
  command.add_flag("--saddr", options.saddr, "SADDR is high, so the chip is at 0x5D and not 0x48");
  command
      .add_option("-o,--output", options.output,
                  "Afterwards, write the last frame as .png, .pgm or .jpg, or all as .bin")
      ->type_name("FILE");
  command.add_option("--frames", options.frames, "Frames to capture for that; 1 by default")
      ->check(CLI::Range(1, kMostFrames))
      ->needs("-o");
}

void add_board_options(CLI::App& board, Options& options) {
  board.add_option("--port", options.input, "The board's serial port")
      ->required()
      ->type_name("DEVICE");
  add_chip_option(board, options);
  board.add_option("--address", options.bus_address,
                   "The chip's 8-bit I2C address, 0x90 by default");
  board.add_option("--config", options.configs, "A .yaml, .trace or .ini[:SECTION] file to send")
      ->allow_extra_args(false)
      ->type_name("FILE");
  board.add_option("--set", options.sets, "Then write a variable, and end with Change-Config")
      ->allow_extra_args(false)
      ->type_name("NAME=VALUE");
  board.add_option("--get", options.gets, "Then print a variable")
      ->allow_extra_args(false)
      ->type_name("NAME");
  board.add_option("--crc", options.crc_frames, "Then print the CRCs of so many frames")
      ->check(CLI::Range(1, 1'000'000));
}

void add_calibration_options(CLI::App& command, Options& options) {
  const auto repeated = [&](const char* name, std::vector<std::string>& values, const char* type,
                            const char* help) {
    command.add_option(name, values, help)->allow_extra_args(false)->type_name(type);
  };
  repeated("--dark", options.darks, "FILE", "A frame with the lens capped; may be repeated");
  repeated("--flat", options.flats, "FILE", "A frame of an evenly lit surface; may be repeated");
  repeated("--chart", options.charts, "FILE[:KELVIN]", "A ColorChecker; repeat it for each light");
  repeated("--corners", options.corners, "X,Y,X,Y,X,Y,X,Y",
           "The centres of patches 1, 6, 19 and 24, for all charts or for each; found by default");
  command.add_option("--gain", options.capture_gain, "The sensor's analog gain in the frames (1)")
      ->check(between(0.25, 64));
  add_frame_options(command, options.description);
  command.add_option("-o,--output", options.output, "The settings, for --config")
      ->required()
      ->type_name("FILE.yaml");
}

// Fills in the defaults that depend on other options, and refuses those that do not go together.
void complete(const CLI::App& command, Options& options) {
  const auto given = [&](const char* name) -> size_t {
    const CLI::Option* option = command.get_option_no_throw(name);
    return option != nullptr ? option->count() : 0;
  };
  if (options.action == Action::kExec && given("--engine") == 0) options.engine = Engine::kModel;
  if ((options.bus_address & ~0xFE) != 0)
    throw tb::InputError("--address", "this is not an 8-bit write address", "give one like 0x90");
  if (options.action == Action::kStage && options.stage.empty())
    throw tb::InputError("the stage's name is empty; see 'ifp stage --help'");
  if (!options.wave.empty() && options.engine == Engine::kModel)
    throw tb::InputError("--wave", "the model has no signals", "use --engine rtl or both");
  if (!options.composite.empty() && options.chip != ChipId::kAp0100)
    throw tb::InputError("--composite", "only the AP0100 has a DAC", "use --chip ap0100");
  const std::string extension = tb::extension_of(options.output);
  if (options.chip == ChipId::kAs0260) {
    if (given("--sensor") == 0) options.sensor = usual_sensor(options.chip);
    if (given("--core-clock") == 0) options.core_mhz = tb::usual_core_hz(options.chip) / 1e6;
  } else if ((options.action == Action::kRun || options.action == Action::kExec) &&
             (extension == ".jpg" || extension == ".jpeg")) {
    throw tb::InputError(options.output.string(), "only the AS0260 has a JPEG encoder",
                         "use --chip as0260, or end the name in .png");
  }
  require_known_sensor(options.chip, options.sensor);
  if (options.action == Action::kRun && options.lens_file.empty() &&
      given("--yaw") + given("--pitch") + given("--roll") != 0)
    throw tb::InputError("--yaw, --pitch and --roll", "there is no lens to turn", "add --lens");
}

}  // namespace

std::optional<Options> parse_arguments(int argc, char** argv) {
  Options options;
  CLI::App app("OpenIFP: simulates an HDR image signal processor.", "ifp");
  app.set_version_flag("--version", "ifp " IFP_VERSION);
  app.require_subcommand(0, 1);

  CLI::App& run = *app.add_subcommand("run", "Run the whole chip, through its pins");
  add_run_options(run, options);

  CLI::App& stage = *app.add_subcommand("stage", "Run one stage alone");
  add_stage_options(stage, options);

  CLI::App& flash = *app.add_subcommand("flash", "Build an image for the SPI memory, or list one");
  flash.add_option("INPUT", options.input, "A .yaml description to build, or an image to list")
      ->required();
  flash.add_option("-o,--output", options.output, "The image, or the listing")->type_name("FILE");

  CLI::App& board = *app.add_subcommand("board", "Talk to a real board over its serial port");
  add_board_options(board, options);

  CLI::App& calibrate = *app.add_subcommand("calibrate", "Fit settings to a camera's raw frames");
  add_calibration_options(calibrate, options);

  CLI::App& warp = *app.add_subcommand("warp", "Make the AP0100's mesh for a lens");
  add_warp_options(warp, options);

  CLI::App& exec = *app.add_subcommand("exec", "Run a program whose I2C bus has the chip on it");
  add_exec_options(exec, options);

  // The parser would give what follows -- back to the main command.
  char** const dashes = std::find(argv, argv + argc, std::string_view("--"));
  if (argc > 1 && argv[1] == std::string_view("exec") && dashes + 1 < argv + argc) {
    options.command.assign(dashes + 1, argv + argc);
    exec.remove_option(exec.get_option("COMMAND"));
    argc = dashes - argv;
  }

  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    if (error.get_exit_code() == 0) {
      app.exit(error);
      return std::nullopt;
    }
    const std::string command =
        app.get_subcommands().empty() ? "" : " " + app.get_subcommands()[0]->get_name();
    throw tb::InputError(fmt::format("{}; see 'ifp{} --help'", error.what(), command));
  }
  if (app.get_subcommands().empty())
    throw tb::InputError(
        "no command was given; use 'ifp run', 'stage', 'exec', 'flash', 'board', 'calibrate' or "
        "'warp', or see 'ifp --help'");
  for (const auto& [command, action] : {std::pair{&run, Action::kRun},
                                        {&stage, Action::kStage},
                                        {&flash, Action::kFlash},
                                        {&board, Action::kBoard},
                                        {&calibrate, Action::kCalibrate},
                                        {&warp, Action::kWarp},
                                        {&exec, Action::kExec}}) {
    if (command->parsed()) options.action = action;
  }
  complete(*app.get_subcommands()[0], options);
  return options;
}

}  // namespace ifp::cli
