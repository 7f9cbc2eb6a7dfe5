#include "tb/benchmark/contact_sheet.h"

#include <stb/stb_easy_font.h>

#include <algorithm>
#include <cmath>

#include "tb/io/picture_file.h"
#include "tb/io/scene_file.h"

namespace ifp::benchmark {
namespace {

constexpr int kColumns = 4;
constexpr int kWidth = 480, kHeight = 320, kCaptionHeight = 24, kMargin = 4;

void draw_caption(ColorImage& tile, std::string& text) {
  struct Corner {
    float x, y, z, color;
  };
  std::vector<std::array<Corner, 4>> strokes(16 * text.size());
  strokes.resize(stb_easy_font_print(2, kHeight / 2.0F + 2, text.data(), nullptr, strokes.data(),
                                     strokes.size() * sizeof(strokes[0])));
  for (const auto& stroke : strokes) {
    for (int y = 2 * stroke[0].y; y < std::min<int>(2 * stroke[2].y, tile.height); ++y) {
      for (int x = 2 * stroke[0].x; x < std::min<int>(2 * stroke[2].x, tile.width); ++x)
        tile(x, y) = {255, 255, 255};
    }
  }
}

}  // namespace

void ContactSheet::add(const ColorImage& picture, std::string caption) {
  const double scale =
      std::min(1.0 * (kWidth - kMargin) / picture.width, 1.0 * kHeight / picture.height);
  const tb::Scene small =
      tb::fit_scene(make_image(picture, 0,
                               [&](int x, int y) {
                                 const auto [red, green, blue] = picture(x, y);
                                 return std::array{1.0F * red, 1.0F * green, 1.0F * blue};
                               }),
                    scale * picture.width, scale * picture.height);
  ColorImage& tile = tiles_.emplace_back(kWidth, kHeight + kCaptionHeight + kMargin, 8);
  for (int y = 0; y < small.height; ++y) {
    for (int x = 0; x < small.width; ++x) {
      for (int c = 0; c < 3; ++c)
        tile(x, kHeight - small.height + y)[c] = std::lround(small(x, y)[c]);
    }
  }
  draw_caption(tile, caption);
}

void ContactSheet::write(const std::filesystem::path& path) const {
  const int height = tiles_[0].height, count = std::ssize(tiles_);
  const ColorImage shape(kColumns * kWidth, (count + kColumns - 1) / kColumns * height, 8);
  tb::OutputFile file(path);
  tb::write_picture(file,
                    make_image(shape, 8,
                               [&](int x, int y) {
                                 const int n = y / height * kColumns + x / kWidth;
                                 return n < count ? tiles_[n](x % kWidth, y % height)
                                                  : ColorPixel{};
                               }),
                    8);
  file.commit();
}

}  // namespace ifp::benchmark
