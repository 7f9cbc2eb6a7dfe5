#include "model/output/crop.h"

#include <stdexcept>

namespace ifp::model {

ColorImage crop(const ColorImage& in, const CropSettings& settings) {
  if (!settings.enable) return in;
  if (settings.left + settings.width > in.width || settings.top + settings.height > in.height)
    throw std::out_of_range("the crop does not lie inside the picture");
  const ColorImage shape(settings.width, settings.height, in.bits,
                         static_cast<BayerOrder>(in.site(settings.left, settings.top)));
  return make_image(shape, in.bits,
                    [&](int x, int y) { return in(settings.left + x, settings.top + y); });
}

}  // namespace ifp::model
