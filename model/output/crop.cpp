#include "model/output/crop.h"

#include <stdexcept>

#include "model/common/pixel_map.h"

namespace ifp::model {

ColorImage crop(const ColorImage& in, const CropSettings& settings) {
  if (!settings.enable) return copy_of(in);
  if (settings.left + settings.width > in.width || settings.top + settings.height > in.height)
    throw std::out_of_range("the crop does not lie inside the picture");
  const Shape shape = {settings.width, settings.height,
                       static_cast<BayerOrder>(in.site(settings.left, settings.top))};
  return map_pixels(shape, in.bits,
                    [&](int x, int y) { return in(settings.left + x, settings.top + y); });
}

}  // namespace ifp::model
