// From reset to the end of the lock-out: flash, auto or host configuration.

#include "model/common/tables.h"
#include "model/firmware/firmware.h"

namespace ifp::firmware {
namespace {

// The values of IFP_BOOT_MODE.
enum BootMode : uint8_t { kHostConfig, kAutoConfig, kFlashConfig, kBuiltInConfig };

Result first_failure(Result so_far, Result next) { return so_far != Result::kOk ? so_far : next; }

}  // namespace

void Firmware::start_up() {
  variables_.reset();
  const uint8_t straps = gpio_.levels();
  const bool skips_spi = hardware_.read(Control::kSkipsSpi);
  const bool has_memory = !skips_spi && memory_.present();
  BootMode mode = !skips_spi && (has_memory || hardware_.read(Control::kAutoConfig)) ? kAutoConfig
                                                                                     : kHostConfig;
  // With nothing to configure there is no lock-out, so even a host's first command succeeds.
  locked_out_ = mode != kHostConfig;
  if (has_memory) {
    hardware_.allow_interrupts(true);
    memory_.detect();
  }

  Result result = Result::kOk;
  bool streams = mode == kAutoConfig;
  if (!skips_spi) {
    const image::Status status = image_.check();
    if (status >= image::Status::kForeign) result = Result::kBadFile;
    if (image_.usable()) mode = kFlashConfig;
  }
  locked_out_ = mode != kHostConfig;
  if (locked_out_) hardware_.allow_interrupts(true);
  if (mode == kFlashConfig) result = first_failure(result, configure_from_image(streams));

  if (streams) {
    starting_stream_ = true;
    Result started = system_.set_state(State::kChangeConfig);
    if (const uint8_t pattern = variables_.get(var::kIfpFallbackPattern);
        started == Result::kNoDevice && pattern != 0) {
      variables_.set(var::kCamModeSelect, kPatternSource);
      variables_.set(var::kCamModeTestPatternSelect, pattern);
      started = system_.set_state(State::kChangeConfig);
    }
    result = first_failure(result, started);
    // Stored settings that the chip refuses must not leave a camera with no host dark.
    if (mode == kFlashConfig && started != Result::kOk && started != Result::kNoDevice) {
      variables_.reset();
      // Guides that were drawn for another view would mislead.
      for (uint8_t layer = 0; layer < kOverlayLayers; ++layer) {
        Request hide = {.command = Command::kSetLayer, .bytes = {layer}};
        execute(hide);
      }
      mode = kAutoConfig;
      system_.set_state(State::kChangeConfig);
    }
  }

  image_.publish_status();
  if (mode == kFlashConfig && image_.is_built_in()) mode = kBuiltInConfig;
  variables_.set(var::kIfpBootMode, mode);
  variables_.set(var::kIfpBootResult, static_cast<uint8_t>(result));
  variables_.set(var::kIfpBootGpio, straps);
  hardware_.allow_interrupts(false);
  locked_out_ = false;
  hardware_.allow_interrupts(true);
}

Result Firmware::configure_from_image(bool& streams) {
  Result result = load_associations();
  for (Record settings; image_.next(image::RecordType::kSettings, settings);)
    result = first_failure(result, sequences_.run(settings));
  streams = image_.find(image::RecordType::kStart, static_cast<uint16_t>(image::Start::kStream))
                .has_value();
  return result;
}

Result Firmware::load_associations() {
  Result result = Result::kOk;
  std::array<uint8_t, 2> body;
  for (Record event; image_.next(image::RecordType::kEventAssociation, event);) {
    result =
        first_failure(result, image_.take(event, body)
                                  ? events_.associate(event.index, load_big_endian(body.data(), 2))
                                  : Result::kBadFile);
  }
  for (Record pins; image_.next(image::RecordType::kPinAssociation, pins);) {
    result = first_failure(result, image_.take(pins, body)
                                       ? gpio_.associate(body[0], body[1], pins.index)
                                       : Result::kBadFile);
  }
  return result;
}

}  // namespace ifp::firmware
