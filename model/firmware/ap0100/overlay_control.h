// Commands 0x82xx: fills the overlay's buffers, and places, fades and blinks its layers.
#pragma once

#include "model/common/tables.h"
#include "model/firmware/extension.h"

namespace ifp::firmware {

class BulkReader;

class OverlayControl {
 public:
  explicit OverlayControl(const ExtensionParts& parts) : parts_(parts) {}

  Result execute(const Request& request);
  void start(const Settings& settings);
  void apply(Settings& settings);

 private:
  struct Bitmap {
    uint16_t left = 0;
    uint16_t top = 0;
    uint16_t width = 0;
    uint16_t height = 0;
    int colors = 0;
    // R, G, B and alpha. They are kept, as each stream may encode colour in its own way.
    std::array<uint32_t, kPaletteColors> palette;
  };

  Result switch_layer(unsigned layer, unsigned buffer, bool shows);
  void hide_buffer(int buffer);
  Result load(unsigned buffer, unsigned layer, uint16_t index, bool shows);
  bool wait_until_unused(int buffer);
  Result fill(int buffer, BulkReader& reader);
  void write_palette(int buffer);
  void set_layer(int layer, int state);
  int state_of(int layer) const { return layers_ >> 4 * layer & 15; }

  const ExtensionParts& parts_;
  uint16_t layers_ = 0;  // as the control register
  // A byte for each of the last three sets of settings, with a bit for each buffer that it shows.
  uint32_t in_use_ = 0;
  uint32_t frames_ = 0;
  Result last_load_ = Result::kOk;
  CscSettings encoding_;
  std::array<Bitmap, kOverlayBuffers> bitmaps_;
};

}  // namespace ifp::firmware
