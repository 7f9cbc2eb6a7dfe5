// The AP0100's extension, and the first word of its ROM.

#include <new>

#include "model/firmware/ap0100/hispi_control.h"
#include "model/firmware/ap0100/overlay_control.h"
#include "model/firmware/ap0100/television.h"
#include "model/firmware/ap0100/warp_control.h"
#include "model/firmware/commands/sequences.h"

namespace ifp::firmware {
namespace {

class Ap0100 final : public Extension {
 public:
  explicit Ap0100(const ExtensionParts& parts) : parts_(parts) {}

  Verdict read_mode(const Build& build, const SensorDescription& sensor,
                    StreamMode& mode) override {
    read_television(parts_.variables, build, mode);
    Verdict verdict = read_link(parts_.variables, sensor, mode);
    const int source = parts_.variables.get(var::kCamModeSelect);
    const bool is_bayer = source == kRawSource || source >= kTone12Source;
    if (verdict && !is_bayer) verdict = warp_.read_mode(mode);
    return verdict ? read_stream_mode(parts_.variables, build, sensor, mode) : verdict;
  }

  Verdict start(const StreamMode& mode, Settings& settings) override {
    start_link(mode, settings);
    if (mode.bars != 0) {
      settings.bars = mode.warps() ? fit_bars(mode.bars, mode.source_width, mode.source_height)
                                   : fit_bars(mode.bars, mode.port.width, mode.port.height);
    }
    resync_ = {};
    overlay_.start(settings);
    return warp_.start(mode, settings);
  }

  void apply(Settings& settings) override {
    if (settings.decompand.wide) widen_decompanding(settings.decompand);
    // A warped frame is still leaving when the next settings are loaded.
    if (settings.warp.enable) settings.formatter.smooth_chroma = 0;
    overlay_.apply(settings);
  }

  void watch() override { publish_link_errors(parts_.hardware, parts_.variables); }

  int steer(const StreamMode& mode, RasterLock& lock) override {
    return resync_.steer(parts_.hardware, mode, lock);
  }

  Result execute(Request& request) override {
    // A write that the host has asked for starts now, and not in the middle of a record.
    parts_.host.keep_going(0);
    return request.command == Command::kLoadWarp ? warp_.choose(request.get(0, 2))
                                                 : overlay_.execute(request);
  }

 private:
  ExtensionParts parts_;
  Resync resync_;
  WarpControl warp_{parts_};
  OverlayControl overlay_{parts_};
};

}  // namespace

Extension* make_ap0100(ExtensionMemory& memory, const ExtensionParts& parts) {
  static_assert(sizeof(Ap0100) <= sizeof(memory));
  return new (&memory) Ap0100(parts);
}

}  // namespace ifp::firmware

#ifdef __riscv
extern "C"
    [[gnu::section(".extension_maker")]] const ifp::firmware::ExtensionMaker ifp_extension_maker =
        ifp::firmware::make_ap0100;
#endif
