#include "model/output/frame_crc.h"

#include "model/firmware/image_format.h"

namespace ifp::model {

uint32_t frame_crc(const PortFrame& frame) {
  std::vector<uint8_t> bytes;
  for (size_t n = 0; n < frame.pixels.size(); ++n) {
    bytes.push_back(frame.pixels[n]);
    bytes.push_back(frame.pixels[n] >> 8);
    bytes.push_back(frame.gpio.empty() ? 0 : frame.gpio[n]);
  }
  return image::crc32(bytes);
}

}  // namespace ifp::model
