#include "tb/quality/tmqi.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <stdexcept>

#include "model/common/pixel_map.h"
#include "tb/quality/color.h"

namespace ifp::quality {
namespace {

using Plane = Image<double>;
constexpr int kWindow = 11;

template <typename Pixel>
Plane luminances(const Image<Pixel>& image) {
  return make_image(image, 0, [&](int x, int y) {
    const auto [red, green, blue] = image(x, y);
    return luminance({1.0 * red, 1.0 * green, 1.0 * blue});
  });
}

double mean(const Plane& plane) {
  return std::reduce(plane.pixels.begin(), plane.pixels.end()) / plane.pixels.size();
}

// The darkest values of a scene are noise.
tb::Scene floored(const tb::Scene& scene) {
  std::vector<double> lit = luminances(scene).pixels;
  std::erase_if(lit, [](double light) { return light <= 0; });
  if (lit.empty()) throw std::invalid_argument("the scene is black");
  const auto dark = lit.begin() + std::ssize(lit) / 1000;
  std::nth_element(lit.begin(), dark, lit.end());
  const float floor = *dark / 10;
  tb::Scene out = scene;
  for (auto& pixel : out.pixels) {
    for (float& channel : pixel) channel = std::max(channel, floor);
  }
  return out;
}

// Under a Gaussian, only where it fits.
template <typename Function>
Plane local_mean(const Plane& like, Function value_at) {
  std::array<double, kWindow> weights;
  for (int n = 0; n < kWindow; ++n) weights[n] = std::exp(-(n - 5) * (n - 5) / (2 * 1.5 * 1.5));
  const double total = std::reduce(weights.begin(), weights.end());
  const auto blur = [&](auto sample) {
    double sum = 0;
    for (int n = 0; n < kWindow; ++n) sum += weights[n] * sample(n);
    return sum / total;
  };
  const Plane across =
      map_pixels(Shape{like.width - kWindow + 1, like.height}, 0,
                 [&](int x, int y) { return blur([&](int n) { return value_at(x + n, y); }); });
  return map_pixels(Shape{across.width, like.height - kWindow + 1}, 0,
                    [&](int x, int y) { return blur([&](int n) { return across(x, y + n); }); });
}

double structure_at_scale(const Plane& a, const Plane& b, double cycles_a_degree) {
  const double f = 0.114 * cycles_a_degree;
  const double threshold = 128 / (1.4 * 260 * (0.0192 + f) * std::exp(-std::pow(f, 1.1)));
  const auto visible = [&](double deviation) {
    return std::erfc((threshold - deviation) / (threshold / 3) / std::numbers::sqrt2) / 2;
  };
  const auto product = [&](const Plane& first, const Plane& second) {
    return local_mean(a, [&](int x, int y) { return first(x, y) * second(x, y); });
  };
  const Plane mean_a = local_mean(a, std::cref(a)), mean_b = local_mean(a, std::cref(b));
  const Plane aa = product(a, a), bb = product(b, b), ab = product(a, b);
  return mean(map_pixels(aa, 0, [&](int x, int y) {
    const double ma = mean_a(x, y), mb = mean_b(x, y);
    const double sa = std::sqrt(std::max(aa(x, y) - ma * ma, 0.0));
    const double sb = std::sqrt(std::max(bb(x, y) - mb * mb, 0.0));
    const double pa = visible(sa), pb = visible(sb);
    return (2 * pa * pb + 0.01) / (pa * pa + pb * pb + 0.01) * (ab(x, y) - ma * mb + 10) /
           (sa * sb + 10);
  }));
}

Plane halved(const Plane& in) {
  return map_pixels(Shape{in.width / 2, in.height / 2}, 0, [&](int x, int y) {
    return (in(2 * x, 2 * y) + in(2 * x + 1, 2 * y) + in(2 * x, 2 * y + 1) +
            in(2 * x + 1, 2 * y + 1)) /
           4;
  });
}

double structure(Plane scene, Plane picture) {
  const auto [low, high] = std::ranges::minmax(scene.pixels);
  for (double& light : scene.pixels)
    light = high > low ? (light - low) / (high - low) * (0x1p32 - 1) : 0;
  double product = 1, cycles_a_degree = 16;
  for (const double exponent : {0.0448, 0.2856, 0.3001, 0.2363, 0.1333}) {
    product *=
        std::pow(std::max(structure_at_scale(scene, picture, cycles_a_degree), 0.0), exponent);
    scene = halved(scene);
    picture = halved(picture);
    cycles_a_degree /= 2;
  }
  return product;
}

// The picture is padded with zeros to whole blocks.
double mean_block_deviation(const Plane& picture) {
  const Shape blocks = {(picture.width + kWindow - 1) / kWindow,
                        (picture.height + kWindow - 1) / kWindow};
  return mean(map_pixels(blocks, 0, [&](int column, int row) {
    constexpr int kCount = kWindow * kWindow;
    double sum = 0, squares = 0;
    for (int n = 0; n < kCount; ++n) {
      const int x = kWindow * column + n % kWindow, y = kWindow * row + n / kWindow;
      const double value = x < picture.width && y < picture.height ? picture(x, y) : 0;
      sum += value;
      squares += value * value;
    }
    return std::sqrt(std::max(squares / kCount - std::pow(sum / kCount, 2), 0.0));
  }));
}

double naturalness(const Plane& picture) {
  const auto beta = [](double x) { return std::pow(x, 3.4) * std::pow(std::max(1 - x, 0.0), 9.1); };
  return std::exp(-std::pow((mean(picture) - 115.94) / 27.99, 2) / 2) *
         beta(mean_block_deviation(picture) / 64.29) / beta(3.4 / 12.5);
}

}  // namespace

Tmqi tmqi(const tb::Scene& scene, const ColorImage& picture) {
  if (scene.width != picture.width || scene.height != picture.height ||
      std::min(scene.width, scene.height) < 16 * kWindow)
    throw std::invalid_argument("TMQI needs a scene and a picture of one size, from 176x176");
  const Plane shown = luminances(picture);
  const double s = structure(luminances(floored(scene)), shown), n = naturalness(shown);
  return {0.8012 * std::pow(s, 0.3046) + 0.1988 * std::pow(n, 0.7088), s, n};
}

ColorImage reinhard(const tb::Scene& scene) {
  const tb::Scene reference = floored(scene);
  const Plane light = luminances(reference);
  const double scale =
      0.18 /
      std::exp(mean(make_image(light, 0, [&](int x, int y) { return std::log(light(x, y)); })));
  return map_pixels(scene, 8, [&](int x, int y) {
    const auto code = [&](int channel) {
      const double mapped = reference(x, y)[channel] * scale / (1 + light(x, y) * scale);
      return std::lround(255 * std::pow(std::min(mapped, 1.0), 1 / 2.2));
    };
    return color_pixel(code(0), code(1), code(2));
  });
}

}  // namespace ifp::quality
