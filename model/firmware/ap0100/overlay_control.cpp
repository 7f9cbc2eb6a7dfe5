#include "model/firmware/ap0100/overlay_control.h"

#include "model/firmware/ap0100/bulk_reader.h"
#include "model/firmware/ap0100/palette.h"
#include "model/firmware/commands/sequences.h"

namespace ifp::firmware {
namespace {

constexpr int kShown = 8, kLongestSide = 2047;
// For three frames to pass, at the lowest frame rate that exposure brings about.
constexpr uint32_t kPatienceMicroseconds = 1'000'000, kPollMicroseconds = 1000;

}  // namespace

Result OverlayControl::execute(const Request& request) {
  const auto& bytes = request.bytes;
  switch (request.command) {
    case Command::kLoadBuffer:
      return last_load_ = load(bytes[0], bytes[1], request.get(2, 2), bytes[4] != 0);
    case Command::kLoadStatus:
      return last_load_;
    case Command::kSetLayer:
      return switch_layer(bytes[0], bytes[1], bytes[2] != 0);
    default:
      return Result::kNotSupported;
  }
}

Result OverlayControl::switch_layer(unsigned layer, unsigned buffer, bool shows) {
  if (layer >= kOverlayLayers || (shows && buffer >= kOverlayBuffers)) return Result::kInvalid;
  if (shows && bitmaps_[buffer].colors == 0) return Result::kNoEntry;
  if (shows) hide_buffer(buffer);
  set_layer(layer, shows ? kShown + buffer : 0);
  return Result::kOk;
}

// A buffer's runs can serve only one layer.
void OverlayControl::hide_buffer(int buffer) {
  for (int layer = 0; layer < kOverlayLayers; ++layer) {
    if (state_of(layer) == kShown + buffer) set_layer(layer, 0);
  }
}

Result OverlayControl::load(unsigned buffer, unsigned layer, uint16_t index, bool shows) {
  if (buffer >= kOverlayBuffers || layer >= kOverlayLayers) return Result::kInvalid;
  BulkReader reader(parts_.image, &parts_.host);
  Result result = reader.open(image::RecordType::kBitmap, index);
  if (result != Result::kOk) return result;

  hide_buffer(buffer);
  result = wait_until_unused(buffer) ? fill(buffer, reader) : Result::kBusy;
  if (result == Result::kOk) set_layer(layer, shows ? kShown + buffer : 0);
  return result;
}

bool OverlayControl::wait_until_unused(int buffer) {
  const uint32_t start = parts_.scheduler.now();
  while ((in_use_ >> buffer & 0x010101) != 0 && !parts_.hardware.read(Control::kStopped)) {
    if (parts_.scheduler.now() - start > kPatienceMicroseconds) return false;
    parts_.host.keep_going(kPollMicroseconds);
  }
  return true;
}

Result OverlayControl::fill(int buffer, BulkReader& reader) {
  Bitmap& bitmap = bitmaps_[buffer];
  bitmap.colors = 0;
  for (uint16_t* word : {&bitmap.left, &bitmap.top, &bitmap.width, &bitmap.height})
    *word = reader.take(2);
  const int colors = reader.take(1), runs = (reader.bytes_left() - 4 * colors) / 2;
  if (colors > kPaletteColors || runs > kMostRuns) return Result::kBadFile;
  for (int n = 0; n < colors; ++n) bitmap.palette[n] = reader.take(4);

  uint32_t pixels = 0;
  bool in_palette = true;
  for (int n = 0; n < runs; ++n) {
    const uint32_t run = reader.take(2);
    pixels += run % kLongestRun + 1;
    in_palette &= static_cast<int>(run >> kRunLengthBits) < colors;
    parts_.hardware.write_table(buffer * kPageWords + kPaletteColors + n, run);
  }
  if (!reader.finish() || !in_palette || std::max(bitmap.width, bitmap.height) > kLongestSide ||
      pixels != uint32_t{bitmap.width} * bitmap.height)
    return Result::kBadFile;
  if (bitmap.width > parts_.variables.get(var::kCamOutputWidth)) return Result::kOutOfRange;
  bitmap.colors = colors;
  write_palette(buffer);
  return Result::kOk;
}

void OverlayControl::write_palette(int buffer) {
  const Bitmap& bitmap = bitmaps_[buffer];
  for (int n = 0; n < bitmap.colors; ++n)
    parts_.hardware.write_table(buffer * kPageWords + n,
                                palette_entry(bitmap.palette[n], encoding_));
}

void OverlayControl::set_layer(int layer, int state) {
  layers_ ^= (state_of(layer) ^ state) << 4 * layer;
  parts_.hardware.write(Control::kLayers, layers_);
}

void OverlayControl::start(const Settings& settings) {
  in_use_ = frames_ = 0;
  encoding_ = settings.csc;
  for (int buffer = 0; buffer < kOverlayBuffers; ++buffer) write_palette(buffer);
}

void OverlayControl::apply(Settings& settings) {
  const Variables& variables = parts_.variables;
  OverlaySettings& overlay = settings.overlay;
  // Otherwise the last set has yet to be loaded, and this one will be dropped.
  if (!parts_.hardware.read(Control::kCommitPending)) in_use_ <<= 8;

  for (int layer = 0; layer < kOverlayLayers; ++layer) {
    const int buffer = state_of(layer) % kShown;
    const Bitmap& bitmap = bitmaps_[buffer];
    const int room_across = settings.formatter.width - bitmap.width;
    const int room_down = std::max(settings.formatter.height - bitmap.height, 0);
    // The runs of a bitmap that is too wide would lose step with the rows.
    overlay.shown[layer] = state_of(layer) != 0 && room_across >= 0;
    if (!overlay.shown[layer]) continue;

    in_use_ |= 1 << buffer;
    overlay.buffer[layer] = buffer;
    overlay.width[layer] = bitmap.width;
    overlay.height[layer] = bitmap.height;
    overlay.left[layer] =
        std::clamp(bitmap.left + variables.get(var::kIfpOverlayX, layer), 0, room_across);
    overlay.top[layer] =
        std::clamp(bitmap.top + variables.get(var::kIfpOverlayY, layer), 0, room_down);
    const uint32_t blink = variables.get(var::kIfpOverlayBlink, layer);
    const int clear = 255 - variables.get(var::kIfpOverlayFade, layer);
    overlay.opacity[layer] = blink != 0 && frames_ / blink % 2 != 0 ? 0 : (257 * clear + 127) / 255;
  }
  ++frames_;
}

}  // namespace ifp::firmware
