// `ifp run`: the whole chip, through its pins.

#include <fmt/format.h>

#include <cmath>
#include <map>

#include "model/firmware/known_sensors.h"
#include "tb/cli/composite_output.h"
#include "tb/cli/configuration.h"
#include "tb/cli/console.h"
#include "tb/cli/job.h"
#include "tb/cli/run_setup.h"
#include "tb/cli/stream_notices.h"
#include "tb/cli/video_output.h"
#include "tb/config/fitted_memory.h"
#include "tb/devices/video_decoder.h"
#include "tb/harness/rtl_error.h"
#include "tb/io/input_error.h"
#include "tb/io/input_file.h"
#include "tb/virtual/fitting.h"

namespace ifp::cli {
namespace {

// Without --frames, the run gives up on the loops after this many.
constexpr int kMostSettlingFrames = 60;

// After a write: the frame in progress, the one that reads it, and the latency of an exposure.
constexpr int kFramesToShow = 4;

// Of the lamp under --flicker: about that of a fluorescent tube on a magnetic ballast.
constexpr double kFlickerDepth = 0.4;

tb::Scene grey_wall() {
  return make_image(tb::Scene(16, 16, 0), 0, [](int, int) {
    return std::array{0.18F, 0.18F, 0.18F};
  });
}

const char* name_of(State state) {
  return state == State::kIdle ? "idle" : state == State::kSuspended ? "suspended" : "in standby";
}

class ChipRun {
 public:
  explicit ChipRun(const Options& options)
      : options_(options),
        job_(options),
        video_(job_.pictures, options.output),
        configuration_(options.configs, options.chip) {
    if (!options.flash.empty() || !options.flash_part.empty() || configuration_.has_scripts())
      memory_.emplace(fit_memory(options.flash, options.flash_part));
    for (const std::string& dump : options.dumps) add_dump(dump);
    if (!options.composite.empty()) composite_.emplace(job_.pictures, options.composite);
    if (tb::extension_of(options.wave) == ".vcd") {
      serial_wave_ = &job_.evidence.add(options.wave).stream();
    } else if (!options.wave.empty()) {
      wave_ = job_.evidence.add_waveform(options.wave);
    }
    setup_ = set_up_run(options);
    framed_for_ = setup_.size;
    // A driver expects a sensor, whatever the picture is to be.
    if (!setup_.subject && (memory_ || configuration_.has_scripts())) setup_.subject = grey_wall();
    if (!setup_.subject) return;
    sensor_.emplace(
        std::move(*setup_.subject),
        tb::SensorOptions{.noise = options.noise, .seed = options.seed, .part = options.sensor});
    if (options.flicker_hz != 0) sensor_->set_flicker(options.flicker_hz, kFlickerDepth);
    if (!setup_.reframe) return;
    keep_framed(*sensor_, framed_for_.width, framed_for_.height, [this](int width, int height) {
      framed_for_ = {width, height};
      return setup_.reframe(framed_for_);
    });
  }

  ExitStatus run() {
    return job_.run([this](Report& report) {
      if (!capture_frames(report))
        notice(fmt::format("the automatic loops had not settled after {} frames",
                           kMostSettlingFrames));
      if (!report.has_frames()) return;
      video_.finish();
      if (composite_ && job_.scoreboard.mismatches() == 0) composite_->finish();
      for (const auto& [stage, file] : dumps_) write_stage_picture(*file, stage, dumped_.at(stage));
    });
  }

 private:
  void add_dump(const std::string& argument) {
    const size_t equals = argument.find('=');
    if (equals == std::string::npos)
      throw tb::InputError("--dump " + argument, "no file is named",
                           "write it like --dump altm=altm.png");
    const std::string stage = argument.substr(0, equals);
    std::vector<std::string_view> names = stage_names(options_.chip);
    names.insert(names.begin(), "capture");
    require_stage(stage, names);
    dumps_.emplace_back(stage, &job_.pictures.add_picture(argument.substr(equals + 1)));
    dumped_[stage] = {};
  }

  bool needs_host() const { return setup_.configure || !configuration_.empty(); }

  std::unique_ptr<tb::FittedChip> make_chip(const std::function<void(int64_t)>& progress) {
    tb::BoardOptions board = {
        .sensor = sensor_ ? &*sensor_ : nullptr,
        .auto_config = !needs_host(),
        .memory = memory_ ? &*memory_ : nullptr,
        .id = options_.chip,
        .core_hz = static_cast<uint32_t>(std::lround(options_.core_mhz * 1e6))};
    if (!dumps_.empty()) {
      board.observe = [this](std::string_view stage, const Picture& output) {
        if (const auto wanted = dumped_.find(stage); wanted != dumped_.end())
          wanted->second = output;
      };
    }
    if (composite_)
      board.on_composite = [this](const tb::CompositeField& field) { composite_->add(field); };
    return cli::make_chip(options_.engine, board,
                          {.seed = options_.seed,
                           .scoreboard = &job_.scoreboard,
                           .wave = wave_,
                           .progress = progress,
                           .serial_wave = serial_wave_});
  }

  // False if the configuration leaves the chip with no video.
  bool start_stream(tb::FittedChip& chip, tb::Host& host, const ProgressBar& bar) {
    chip.set_frame_sync(
        {.first = 0, .period = static_cast<uint64_t>(tb::kSecond / options_.frame_sync_hz)});
    const State booted = host.state();
    report_start_up(options_, host);
    if (!needs_host() && !memory_ && booted != State::kStreaming) {
      change_config(host, "--core-clock");  // which explains a refusal
      throw tb::RtlError("the chip did not start by itself");
    }
    if (options_.sensor == tb::SensorPart::kAr0140) {
      host.active_top = kAr0140.active_top;
      host.active_height = kAr0140.active_height;
    }
    configuration_.send(chip, host, setup_, options_.input,
                        [&](double part) { bar.show("configuring", part); });
    if (!memory_ && !host.is_as0260()) return true;

    const State state = host.state();
    // An image that leaves the start to a host gets it from this one.
    if ((state == State::kIdle || state == State::kAs0260Standby) && configuration_.empty()) {
      change_config(host, options_.flash);
    } else if (state != State::kStreaming) {
      notice(fmt::format("the configuration leaves the chip {}, so there is no picture",
                         name_of(state)));
      return false;
    }
    return true;
  }

  // False if the port is off.
  bool wait_for_pictures(tb::FittedChip& chip, tb::Host& host) const {
    if ((configuration_.empty() && !memory_) || host.is_as0260()) return true;
    if (host.get(var::kIfpBusBits) == 0) {
      notice("the configuration turns the video port off, so there is no picture");
      return false;
    }
    if (!(host.get(var::kIfpRaster) & var::kIfpRasterRunning)) return true;
    // Each pulse would start the raster again.
    chip.set_frame_sync({});
    host.wait_for_lock();
    // A picture starts with field 0.
    for (bool waits = true; waits;) {
      const tb::VideoFrame frame = chip.next_frame();
      waits = frame.format.interlaced() && frame.field == 0;
    }
    return true;
  }

  // Two fields make one.
  static tb::CapturedFrame capture_picture(tb::Host& host) {
    tb::CapturedFrame first = host.capture();
    if (!first.words.format.interlaced()) return first;
    tb::CapturedFrame second = host.capture();
    while (second.words.field == first.words.field) second = host.capture();
    second.words = tb::weave(first.words, second.words);
    return second;
  }

  // False if it gave up waiting for the loops.
  bool capture_frames(Report& report) {
    const ProgressBar bar;
    int frame = 0;
    bool capturing = false;
    const auto show = [&](int64_t pixels) {
      const double part = static_cast<double>(pixels) / framed_for_.width / framed_for_.height;
      if (options_.frames) {
        bar.show(fmt::format("frame {} of {}", frame + 1, *options_.frames),
                 (frame + part) / *options_.frames);
      } else {
        bar.show(fmt::format("of frame {}; the loops are settling", frame + 1), part);
      }
    };
    bar.show("booting", 0);
    const std::unique_ptr<tb::FittedChip> chip = make_chip([&](int64_t pixels) {
      if (capturing) show(pixels);
    });
    tb::Host host(*chip, options_.chip);
    if (!start_stream(*chip, host, bar) || !wait_for_pictures(*chip, host)) return true;
    video_.describe_stream(host, options_.frame_sync_hz);
    if (composite_) composite_->start(host);
    capturing = true;
    // A chip that was streaming already may call itself settled before the last write has shown.
    const int first_telling_frame = memory_ || configuration_.has_scripts() ? kFramesToShow : 0;

    for (; frame < options_.frames.value_or(kMostSettlingFrames); ++frame) {
      show(0);
      const uint64_t last_start = chip->frame_start();
      const tb::CapturedFrame captured = capture_picture(host);
      const tb::VideoFrame picture = decodable(captured.words);
      if (frame == 0 && (memory_ || !configuration_.empty()))
        explain_output(options_, setup_, host, picture);
      if (frame != 0) report.set_frame_rate(1.0 * tb::kSecond / (chip->frame_start() - last_start));
      video_.add(captured.words, picture);
      report.add_frame({tb::pixel_width(picture), picture.height},
                       FrameFigures{tb::mean_level(picture), captured.exposure_ms, captured.gain,
                                    captured.color_temperature, captured.settled, captured.crc});
      if (job_.scoreboard.mismatches() != 0 ||
          (captured.settled && frame >= first_telling_frame && !options_.frames))
        return true;
    }
    return options_.frames.has_value();
  }

  const Options& options_;
  Job job_;
  VideoOutput video_;
  std::optional<CompositeOutput> composite_;
  Configuration configuration_;
  std::optional<tb::SpiMemory> memory_;
  std::vector<std::pair<std::string, tb::OutputFile*>> dumps_;
  std::map<std::string, Picture, std::less<>> dumped_;
  std::ostream* serial_wave_ = nullptr;
  std::filesystem::path wave_;
  RunSetup setup_;
  Size framed_for_{};
  std::optional<tb::Ar0132> sensor_;
};

}  // namespace

ExitStatus run_chip(const Options& options) { return ChipRun(options).run(); }

}  // namespace ifp::cli
