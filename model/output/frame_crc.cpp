#include "model/output/frame_crc.h"

#include <zlib.h>

#include "model/common/pixel_map.h"

namespace ifp::model {

uint32_t frame_crc(const PortFrame& frame) {
  const auto words = map_pixels(frame, 8, [&](int x, int y) {
    return std::array<uint8_t, 3>{
        static_cast<uint8_t>(frame(x, y)), static_cast<uint8_t>(frame(x, y) >> 8),
        frame.gpio.empty() ? uint8_t{0} : frame.gpio[y * frame.width + x]};
  });
  return crc32_z(0, reinterpret_cast<const Bytef*>(words.pixels.data()), 3 * words.pixels.size());
}

}  // namespace ifp::model
