// `ifp run`: the whole chip, through its pins.

#include <fmt/format.h>

#include <map>

#include "tb/cli/console.h"
#include "tb/cli/job.h"
#include "tb/cli/run_setup.h"
#include "tb/cli/video_output.h"
#include "tb/config/variables_file.h"
#include "tb/harness/model_chip.h"
#include "tb/harness/rtl_chip.h"
#include "tb/harness/stream.h"
#include "tb/io/input_error.h"

namespace ifp::cli {
namespace {

// Without --frames, the run gives up on the loops after this many.
constexpr int kMostSettlingFrames = 60;

std::vector<std::string> waveform_signals() {
  std::vector<std::string> signals;
  for (const char* pin :
       {"reset_bar_i", "sclk_i", "sdata_i", "m_sclk_o", "m_sdata_i", "pixclk_in_i", "fv_in_i",
        "lv_in_i", "din_i[11:0]", "pixclk_out_o", "fv_out_o", "lv_out_o", "dout_o[15:0]"}) {
    signals.push_back(fmt::format("TOP.{}", pin));
  }
  for (const std::string_view stage : stage_names()) {
    signals.push_back(fmt::format("TOP.ifp_chip_dut.u_top.u_pipeline.u_{}.sync_o.valid", stage));
  }
  return signals;
}

const char* refusal(Result result) {
  switch (result) {
    case Result::kInvalid:
      return "EINVAL: a mode, pattern, Bayer order or white level has no such value";
    case Result::kOutOfRange:
      return "ERANGE: the window, the timing or the black level is out of range";
    case Result::kNotSupported:
      return "ENOSYS: the crop and output sizes must equal the sensor window";
    case Result::kNoDevice:
      return "ENODEV: a test pattern as INPUT leaves the chip with no sensor";
    default:
      return "EIO: the sensor stopped answering";
  }
}

class ChipRun {
 public:
  explicit ChipRun(const Options& options)
      : options_(options), job_(options), video_(job_.pictures, options.output) {
    for (const std::string& dump : options.dumps) add_dump(dump);
    for (const auto& path : options.configs) {
      const std::vector<VariableWrite> writes = read_config(path);
      writes_.insert(writes_.end(), writes.begin(), writes.end());
    }
    if (!options.wave.empty()) wave_ = job_.evidence.add_waveform(options.wave, waveform_signals());
    setup_ = set_up_run(options);
    if (setup_.subject)
      sensor_.emplace(std::move(*setup_.subject),
                      tb::SensorOptions{.noise = options.noise, .seed = options.seed});
  }

  ExitStatus run() {
    return job_.run([this](Report& report) {
      if (!capture_frames(report))
        notice(fmt::format("the automatic loops had not settled after {} frames",
                           kMostSettlingFrames));
      video_.finish();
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
    std::vector<std::string_view> names = stage_names();
    names.insert(names.begin(), "capture");
    require_stage(stage, names);
    dumps_.emplace_back(stage, &job_.pictures.add_picture(argument.substr(equals + 1)));
    dumped_[stage] = {};
  }

  bool needs_host() const { return setup_.configure || !options_.configs.empty(); }

  std::unique_ptr<tb::Chip> make_chip(const std::function<void(int64_t)>& progress) {
    tb::BoardOptions board = {.sensor = sensor_ ? &*sensor_ : nullptr,
                              .auto_config = !needs_host()};
    if (!dumps_.empty()) {
      board.observe = [this](std::string_view stage, const Picture& output) {
        if (const auto wanted = dumped_.find(stage); wanted != dumped_.end())
          wanted->second = output;
      };
    }
    if (options_.engine == Engine::kModel) return tb::make_model_chip(board);
    return tb::make_rtl_chip(
        board, {.seed = options_.seed,
                .scoreboard = options_.engine == Engine::kBoth ? &job_.scoreboard : nullptr,
                .wave = wave_,
                .progress = progress});
  }

  void start_stream(tb::Host& host) {
    const State state = host.state();
    if (!needs_host()) {
      if (state != State::kStreaming) throw tb::RtlError("the chip did not start by itself");
      return;
    }
    if (setup_.configure) setup_.configure(host);
    for (const VariableWrite& write : writes_) host.write(write.address, write.bytes, write.value);
    if (const Result result = host.change_config(); result != Result::kOk) {
      throw tb::InputError(
          options_.configs.empty() ? options_.input : options_.configs.back().string(),
          fmt::format("the chip refused Change-Config with {}", refusal(result)),
          "see the limits in docs/registers.md");
    }
  }

  // False if it gave up waiting for the loops.
  bool capture_frames(Report& report) {
    const ProgressBar bar;
    int frame = 0;
    const auto show = [&](int64_t pixels) {
      const double part = static_cast<double>(pixels) / setup_.size.width / setup_.size.height;
      if (options_.frames) {
        bar.show(fmt::format("frame {} of {}", frame + 1, *options_.frames),
                 (frame + part) / *options_.frames);
      } else {
        bar.show(fmt::format("of frame {}; the loops are settling", frame + 1), part);
      }
    };
    bar.show("booting", 0);
    const std::unique_ptr<tb::Chip> chip = make_chip(show);
    tb::Host host(*chip);
    start_stream(host);
    video_.describe_stream(host);

    for (; frame < options_.frames.value_or(kMostSettlingFrames); ++frame) {
      show(0);
      const tb::CapturedFrame captured = host.capture();
      report.add_frame({captured.words.width, captured.words.height},
                       FrameFigures{video_.add(captured.words), captured.exposure_ms, captured.gain,
                                    captured.color_temperature, captured.settled});
      if (job_.scoreboard.mismatches() != 0 || (captured.settled && !options_.frames)) return true;
    }
    return options_.frames.has_value();
  }

  const Options& options_;
  Job job_;
  VideoOutput video_;
  std::vector<std::pair<std::string, tb::OutputFile*>> dumps_;
  std::map<std::string, Picture, std::less<>> dumped_;
  std::vector<VariableWrite> writes_;
  std::filesystem::path wave_;
  RunSetup setup_;
  std::optional<tb::Ar0132> sensor_;
};

}  // namespace

ExitStatus run_chip(const Options& options) { return ChipRun(options).run(); }

}  // namespace ifp::cli
