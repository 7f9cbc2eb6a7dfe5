#include "ifp/device.h"

#include <fmt/format.h>

#include "tb/devices/video_decoder.h"
#include "tb/io/input_file.h"
#include "tb/io/unpacked_frame.h"
#include "tb/virtual/virtual_chip.h"

using namespace ifp;

struct ifp_device {  // NOLINT(readability-identifier-naming)
  explicit ifp_device(const cli::VirtualBoard& board) : chip(board) {
    if (board.chip == ChipId::kAs0260 && board.auto_start) levels |= 1 << IFP_GPIO1;
  }

  cli::VirtualChip chip;
  unsigned levels = 1 << IFP_RESET_BAR;  // a bit for each pin
  std::vector<uint8_t> rgb, bytes;
};

namespace {

using tb::kNanosecond;

constexpr uint64_t kLongestWait = 3600 * tb::kSecond / kNanosecond;

thread_local std::string last_error;

ifp_status fail(ifp_status status, std::string cause) {
  last_error = std::move(cause);
  return status;
}

// No exception may reach C.
template <typename Call>
ifp_status guarded(Call call) {
  try {
    return call();
  } catch (const std::exception& error) {
    return fail(IFP_FAILED, error.what());
  }
}

std::string text_of(const char* text) { return text != nullptr ? text : ""; }

template <typename Value, size_t Count>
Value chosen(const char* what, const char* word,
             const std::pair<const char*, Value> (&names)[Count], Value usual) {
  if (word == nullptr) return usual;
  std::vector<const char*> all;
  for (const auto& [name, value] : names) {
    if (tb::lower_case(word) == name) return value;
    all.push_back(name);
  }
  throw tb::InputError(word, fmt::format("there is no such {}", what),
                       fmt::format("use one of {}", fmt::join(all, ", ")));
}

bool is_pin(int pin) { return pin >= IFP_RESET_BAR && pin <= IFP_FRAME_SYNC; }

void append_rgb(std::vector<uint8_t>& rgb, const BayerImage& grey) {
  for (const int32_t level : grey.pixels) rgb.insert(rgb.end(), 3, level >> (grey.bits - 8));
}

void append_rgb(std::vector<uint8_t>& rgb, const ColorImage& picture) {
  for (const ColorPixel& pixel : picture.pixels) {
    for (int c = 0; c < 3; ++c) rgb.push_back(pixel[c] >> (picture.bits - 8));
  }
}

}  // namespace

ifp_device* ifp_open(const ifp_options* options) {
  const ifp_options given = options != nullptr ? *options : ifp_options{};
  ifp_device* device = nullptr;
  guarded([&] {
    const ChipId chip = chosen("chip", given.chip, cli::kChipNames, ChipId::kAp0101);
    device = new ifp_device(
        {.chip = chip,
         .engine = chosen("engine", given.engine, cli::kEngineNames, cli::Engine::kModel),
         .sensor = {.noise = given.no_noise == 0,
                    .seed = given.seed != 0 ? given.seed : 1,
                    .part =
                        chosen("sensor", given.sensor, cli::kSensorNames, cli::usual_sensor(chip))},
         .scene = text_of(given.scene),
         .flash = text_of(given.flash),
         .flash_part = text_of(given.flash_part),
         .auto_start = given.auto_start != 0,
         .saddr = given.saddr != 0});
    return IFP_OK;
  });
  return device;
}

void ifp_close(ifp_device* device) { delete device; }

const char* ifp_error() { return last_error.c_str(); }

ifp_status ifp_transfer(ifp_device* device, const ifp_message* messages, size_t count) {
  if (device == nullptr || (messages == nullptr && count != 0))
    return fail(IFP_BAD_ARGUMENT, "the device or the messages are NULL");
  return guarded([&] {
    std::vector<tb::I2cMessage> all;
    for (const ifp_message& message : std::span(messages, count)) {
      if (message.address > 0x7F)
        return fail(IFP_BAD_ARGUMENT, fmt::format("0x{:02X} has 8 bits; give 0x{:02X}",
                                                  message.address, message.address >> 1));
      if (message.bytes == nullptr && message.length != 0)
        return fail(IFP_BAD_ARGUMENT, "a message's bytes are NULL");
      all.push_back({message.address, message.is_read != 0, {message.bytes, message.length}});
    }
    return device->chip.transfer(all)
               ? IFP_OK
               : fail(IFP_NO_ACKNOWLEDGE, "the address was not acknowledged");
  });
}

ifp_status ifp_set_pin(ifp_device* device, ifp_pin pin, int level) {
  if (device == nullptr || !is_pin(pin))
    return fail(IFP_BAD_ARGUMENT, "there is no such device or pin");
  const bool high = level != 0;
  device->levels = (device->levels & ~(1U << pin)) | high << pin;
  return guarded([&] {
    tb::FittedChip& pins = device->chip.pins();
    if (pin == IFP_RESET_BAR) {
      device->chip.set_reset_bar(high);
    } else if (pin == IFP_STANDBY) {
      pins.set_standby(high);
    } else if (pin == IFP_FRAME_SYNC) {
      pins.set_frame_sync(high ? tb::PulseTrain{.first = 0, .width = tb::kNever}
                               : tb::PulseTrain{});
    } else {
      pins.set_gpio(device->levels & 0b111110);
    }
    return IFP_OK;
  });
}

int ifp_get_pin(const ifp_device* device, ifp_pin pin) {
  if (device == nullptr || !is_pin(pin)) {
    fail(IFP_BAD_ARGUMENT, "there is no such device or pin");
    return -1;
  }
  const tb::OutputPins outputs = device->chip.pins().outputs();
  const bool is_driven = device->chip.reset_bar() && (outputs.gpio_driven >> pin & 1);
  return static_cast<int>((is_driven ? outputs.gpio : device->levels) >> pin & 1);
}

ifp_status ifp_wait(ifp_device* device, uint64_t nanoseconds) {
  if (device == nullptr || nanoseconds > kLongestWait)
    return fail(IFP_BAD_ARGUMENT, "the device is NULL, or the wait is over an hour");
  return guarded([&] {
    device->chip.wait(nanoseconds * kNanosecond);
    return IFP_OK;
  });
}

uint64_t ifp_nanoseconds(const ifp_device* device) {
  return device != nullptr ? device->chip.picoseconds() / kNanosecond : 0;
}

ifp_status ifp_next_frame(ifp_device* device, ifp_frame* frame) {
  if (device == nullptr || frame == nullptr)
    return fail(IFP_BAD_ARGUMENT, "the device or the frame is NULL");
  return guarded([&] {
    const std::optional<tb::VideoFrame> sent = device->chip.next_frame();
    if (!sent) return fail(IFP_NO_FRAME, "no frame came out of the chip in a second");
    device->bytes = sent->jpeg_file.empty() ? tb::captured_bytes(*sent) : sent->jpeg_file;
    *frame = {.field = sent->format.interlaced() ? sent->field : -1,
              .bytes = device->bytes.data(),
              .length = device->bytes.size(),
              .nanoseconds = device->chip.frame_start() / kNanosecond};
    Picture picture;
    try {
      picture = tb::decode_picture(tb::unpacked(*sent));
    } catch (const std::runtime_error&) {
      if (sent->jpeg_file.empty()) throw;
      return IFP_OK;
    }
    device->rgb.clear();
    std::visit(
        [&](const auto& image) {
          append_rgb(device->rgb, image);
          frame->width = image.width;
          frame->height = image.height;
        },
        picture);
    frame->rgb = device->rgb.data();
    return IFP_OK;
  });
}
