#include "model/output/overlay.h"

#include <span>

#include "model/common/fixed.h"
#include "model/common/pixel_map.h"

namespace ifp::model {
namespace {

// A buffer's colours, in turn. It goes round its page for as long as it is asked.
class Bitmap {
 public:
  Bitmap(const Tables& tables, int buffer) : page_(&tables[size_t{kPageWords} * buffer]) {}

  uint32_t color() const { return page_[run() >> kRunLengthBits]; }
  void advance() {
    if (taken_++ != run() % kLongestRun) return;
    taken_ = 0;
    word_ = (word_ + 1) % kPageWords;
  }

 private:
  uint16_t run() const { return page_[word_]; }

  const uint32_t* page_;
  int word_ = kPaletteColors;
  int taken_ = 0;
};

bool covers(const OverlaySettings& settings, int layer, int x, int y) {
  x -= settings.left[layer];
  y -= settings.top[layer];
  return settings.shown[layer] && x >= 0 && x < settings.width[layer] && y >= 0 &&
         y < settings.height[layer];
}

void blend(ColorPixel& pixel, uint32_t color, int opacity) {
  const int32_t weight = round_shift(static_cast<int32_t>(color >> 24) * opacity, 8);
  for (int c = 0; c < 3; ++c) pixel[c] = lerp(pixel[c], 4 * (color >> 8 * c & 0xFF), weight, 8);
}

}  // namespace

ColorImage overlay(const ColorImage& in, const OverlaySettings& settings, const Tables& tables) {
  ColorImage out = copy_of(in);
  if (settings.shown == OverlaySettings().shown) return out;

  std::vector<Bitmap> bitmaps;
  bitmaps.reserve(kOverlayBuffers);
  for (int buffer = 0; buffer < kOverlayBuffers; ++buffer) bitmaps.emplace_back(tables, buffer);

  for (int y = 0; y < out.height; ++y) {
    for (int x = 0; x < out.width; ++x) {
      unsigned used = 0;
      for (int layer = kOverlayLayers - 1; layer >= 0; --layer) {
        if (!covers(settings, layer, x, y)) continue;
        blend(out(x, y), bitmaps[settings.buffer[layer]].color(), settings.opacity[layer]);
        used |= 1 << settings.buffer[layer];
      }
      for (int buffer = 0; used >> buffer != 0; ++buffer) {
        if (used >> buffer & 1) bitmaps[buffer].advance();
      }
    }
  }
  return out;
}

}  // namespace ifp::model
