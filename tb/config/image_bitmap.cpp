#include "tb/config/image_bitmap.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "model/firmware/ap0100/palette.h"

namespace ifp::cli {
namespace {

constexpr int kLongestSide = 2047;

struct Counted {
  uint32_t color;
  int64_t pixels;
};
using Group = std::span<Counted>;

int alpha_of(uint32_t color) { return static_cast<int>(color & 0xFF); }

// A faint colour's hue matters little, so each channel counts as it will be seen.
double seen(uint32_t color, int channel) {
  return channel == 0 ? alpha_of(color) : (color >> 8 * channel & 0xFF) * alpha_of(color) / 255.0;
}

double mean_of(Group group, int channel) {
  double sum = 0, pixels = 0;
  for (const Counted& entry : group) {
    sum += seen(entry.color, channel) * static_cast<double>(entry.pixels);
    pixels += static_cast<double>(entry.pixels);
  }
  return sum / pixels;
}

uint32_t color_of(Group group) {
  if (group.size() == 1) return group[0].color;
  const double alpha = mean_of(group, 0);
  auto color = static_cast<uint32_t>(std::lround(alpha));
  for (int c = 1; c < 4; ++c) color |= std::lround(255 * mean_of(group, c) / alpha) << 8 * c;
  return color;
}

// Halves whichever group is most spread out, about its mean, until there are enough. Clear pixels
// keep a colour to themselves.
std::vector<Group> group_colors(Group colors) {
  std::vector<Group> groups = {colors};
  if (colors.size() > 1 && colors[0].color == 0) groups = {colors.first(1), colors.subspan(1)};
  while (groups.size() < std::min<size_t>(kPaletteColors, colors.size())) {
    Group* widest = groups.data();
    int axis = 0;
    double most = -1;
    for (Group& group : groups) {
      for (int channel = 0; channel < 4 && group.size() > 1; ++channel) {
        const double mean = mean_of(group, channel);
        double spread = 0;
        for (const Counted& entry : group)
          spread +=
              std::pow(seen(entry.color, channel) - mean, 2) * static_cast<double>(entry.pixels);
        if (spread > most) std::tie(widest, axis, most) = std::tuple(&group, channel, spread);
      }
    }
    const Group whole = *widest;
    const double mean = mean_of(whole, axis);
    const auto upper = std::stable_partition(whole.begin(), whole.end(), [&](const Counted& entry) {
      return seen(entry.color, axis) < mean;
    });
    const size_t lower = std::clamp<size_t>(upper - whole.begin(), 1, whole.size() - 1);
    *widest = whole.first(lower);
    groups.push_back(whole.subspan(lower));
  }
  return groups;
}

// The smallest rectangle that holds all that is not clear, or else one pixel.
StoredBitmap trimmed(const tb::RgbaImage& picture) {
  int left = picture.width, top = picture.height, right = 0, bottom = 0;
  for (int y = 0; y < picture.height; ++y) {
    for (int x = 0; x < picture.width; ++x) {
      if (alpha_of(picture(x, y)) == 0) continue;
      left = std::min(left, x);
      top = std::min(top, y);
      right = std::max(right, x + 1);
      bottom = y + 1;
    }
  }
  return right == 0 ? StoredBitmap{0, 0, 1, 1}
                    : StoredBitmap{left, top, right - left, bottom - top};
}

}  // namespace

void StoredBitmap::show(int layer, const CscSettings& encoding, OverlaySettings& settings,
                        Tables& tables) const {
  uint32_t* page = &tables[size_t{kPageWords} * layer];
  std::ranges::transform(palette, page,
                         [&](uint32_t color) { return firmware::palette_entry(color, encoding); });
  std::ranges::copy(runs, page + kPaletteColors);
  settings.shown[layer] = 1;
  settings.buffer[layer] = layer;
  settings.left[layer] = left;
  settings.top[layer] = top;
  settings.width[layer] = width;
  settings.height[layer] = height;
}

StoredBitmap encode_bitmap(const tb::RgbaImage& picture) {
  StoredBitmap bitmap = trimmed(picture);
  std::vector<uint32_t> pixels;
  std::map<uint32_t, int64_t> counts;
  for (int y = bitmap.top; y < bitmap.top + bitmap.height; ++y) {
    for (int x = bitmap.left; x < bitmap.left + bitmap.width; ++x) {
      pixels.push_back(alpha_of(picture(x, y)) != 0 ? picture(x, y) : 0);
      ++counts[pixels.back()];
    }
  }

  std::vector<Counted> colors;
  colors.reserve(counts.size());
  for (const auto& [color, count] : counts) colors.push_back({color, count});
  std::map<uint32_t, uint16_t> first_run;
  for (const Group& group : group_colors(colors)) {
    for (const Counted& entry : group)
      first_run[entry.color] = bitmap.palette.size() << kRunLengthBits;
    bitmap.palette.push_back(color_of(group));
  }

  for (const uint32_t pixel : pixels) {
    const uint16_t run = first_run[pixel];
    if (!bitmap.runs.empty() && (bitmap.runs.back() ^ run) < kLongestRun - 1) {
      ++bitmap.runs.back();
    } else {
      bitmap.runs.push_back(run);
    }
  }
  return bitmap;
}

StoredBitmap read_bitmap(const std::filesystem::path& png) {
  const tb::InputFile file(png);
  if (!tb::is_png(file)) file.fail("is not a PNG file", "save the bitmap as one");
  const tb::RgbaImage picture = tb::decode_png_with_alpha(file);
  if (std::max(picture.width, picture.height) > kLongestSide) {
    file.fail(fmt::format("{}x{} is larger than any output", picture.width, picture.height),
              "draw it at the size of the video");
  }
  StoredBitmap bitmap = encode_bitmap(picture);
  if (bitmap.runs.size() > kMostRuns) {
    file.fail(fmt::format("it has {} runs of one colour, and a buffer holds {}", bitmap.runs.size(),
                          kMostRuns),
              "draw it without anti-aliasing, or split it between layers");
  }
  return bitmap;
}

Bytes bitmap_body(const StoredBitmap& bitmap) {
  Bytes body;
  for (const int word : {bitmap.left, bitmap.top, bitmap.width, bitmap.height})
    append_big_endian(body, word, 2);
  body.push_back(bitmap.palette.size());
  for (const uint32_t color : bitmap.palette) append_big_endian(body, color, 4);
  for (const uint16_t run : bitmap.runs) append_big_endian(body, run, 2);
  return body;
}

}  // namespace ifp::cli
