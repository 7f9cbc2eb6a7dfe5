#include "tb/io/raw_guess.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace ifp::tb {
namespace {

constexpr int kRowsTried = 48;
constexpr size_t kMostPadding = 4096, kMostSizesNamed = 4;

// A wrong reading is rougher than the right one by more than this.
constexpr double kRougher = 2;
// Noise has a roughness of over 2.6, and a photograph far less than this.
constexpr double kRoughestPicture = 1.5;

struct Trial {
  RawLayout layout;
  bool fits = true;
  // Mean differences between neighbours of one colour, over the samples' mean deviation.
  double across = 0, down = 0;
  std::vector<int32_t> samples;
  // Each row's padding, if it has any, is one byte repeated.
  bool is_blank = true;

  double roughness() const { return across + down; }
  // The share of the file that is blank padding, or less than none if other bytes are left unread.
  double filler() const { return is_blank ? 1 - 1.0 * layout.row_bytes() / layout.stride : -1; }
};

Trial try_layout(std::span<const uint8_t> file, const RawLayout& layout) {
  Trial trial = {layout};
  std::vector<int32_t> row(layout.width), below(layout.width);
  for (int y = 0; y < layout.height; y += std::max(layout.height / kRowsTried, 1)) {
    trial.fits &= layout.read_row(file, y, row);
    layout.read_row(file, y + 2 < layout.height ? y + 2 : y, below);
    for (int x = 0; x < layout.width; ++x) {
      trial.across += std::abs(row[x] - row[x >= 2 ? x - 2 : x]);
      trial.down += std::abs(row[x] - below[x]);
    }
    const auto padding = layout.stored_row(file, y).subspan(layout.row_bytes());
    trial.is_blank &= std::ranges::adjacent_find(padding, std::not_equal_to()) == padding.end();
    trial.samples.insert(trial.samples.end(), row.begin(), row.end());
  }
  const std::vector<int32_t>& all = trial.samples;
  const double mean = std::accumulate(all.begin(), all.end(), 0.0) / all.size();
  double spread = 1;
  for (const int32_t sample : all) spread += std::abs(sample - mean);
  trial.across /= spread;
  trial.down /= spread;
  return trial;
}

std::vector<bool> either(std::optional<bool> known) {
  return known ? std::vector<bool>{*known} : std::vector{false, true};
}

std::vector<RawLayout> sample_forms(const BayerDescription& known) {
  RawLayout form = plain_layout(known);
  std::vector<RawLayout> forms;
  if (form.packing != RawLayout::kWords) forms.push_back(form);
  if (form.packing == RawLayout::kMipi) return forms;
  form.packing = RawLayout::kWords;
  for (const bool big_endian : either(known.big_endian)) {
    for (const bool msb_aligned : either(form.bits == 16 ? false : known.msb_aligned)) {
      std::tie(form.big_endian, form.msb_aligned) = std::tie(big_endian, msb_aligned);
      forms.push_back(form);
    }
  }
  if (can_pack(form.bits) && !known.mipi_packed && !known.big_endian && !known.msb_aligned)
    forms.push_back({form.width, form.height, form.bits, RawLayout::kMipi});
  return forms;
}

// A little, or up to a multiple of a power of two.
bool is_usual_padding(size_t row, size_t stride) {
  return stride - row <= std::max<size_t>(row / 8, 64) ||
         stride - row < size_t{1} << std::countr_zero(stride);
}

std::vector<RawLayout> layouts_of_length(size_t bytes, const BayerDescription& known) {
  std::vector<RawLayout> layouts;
  for (RawLayout layout : sample_forms(known)) {
    const size_t row = layout.row_bytes();
    const size_t first = known.stride.value_or(row),
                 last = known.stride.value_or(row + kMostPadding);
    for (size_t stride = std::max(first, row); stride <= last; ++stride) {
      if (bytes % (stride * layout.height) != 0 || !(known.stride || is_usual_padding(row, stride)))
        continue;
      layout.stride = stride;
      layout.frames = bytes / (stride * layout.height);
      layout.frame = known.frame.value_or(1) - 1;
      if (layout.frame < layout.frames) layouts.push_back(layout);
    }
  }
  return layouts;
}

}  // namespace

RawLayout plain_layout(const BayerDescription& known) {
  RawLayout layout = {*known.width, *known.height, *known.bits};
  if (known.mipi_packed.value_or(false)) layout.packing = RawLayout::kMipi;
  if (layout.bits == 8) layout.packing = RawLayout::kBytes;
  if (layout.packing == RawLayout::kWords) {
    layout.big_endian = known.big_endian.value_or(false);
    layout.msb_aligned = layout.bits < 16 && known.msb_aligned.value_or(false);
  }
  layout.stride = known.stride.value_or(layout.row_bytes());
  return layout;
}

std::vector<RawLayout> likely_layouts(std::span<const uint8_t> file,
                                      const BayerDescription& known) {
  // Padding or frames that nobody has spoken of may only be a wrong size.
  std::vector<Trial> expected, others;
  // Nor do they explain a file that is as smooth with none, but for a wrong depth.
  double overfull = INFINITY;
  bool has_spare_bits = false;
  for (const RawLayout& layout : layouts_of_length(file.size(), known)) {
    Trial trial = try_layout(file, layout);
    if (!trial.fits && !(layout.msb_aligned && known.msb_aligned)) {
      if (layout.frames == 1 && layout.stride == layout.row_bytes())
        overfull = std::min(overfull, trial.roughness());
      continue;
    }
    has_spare_bits |= trial.fits && layout.packing == RawLayout::kWords && layout.bits < 16;
    if ((known.stride || layout.stride == layout.row_bytes()) &&
        (known.frame || layout.frames == 1)) {
      expected.push_back(std::move(trial));
    } else if (std::min(layout.width, layout.height) >= 16 &&
               trial.down <= kRougher * trial.across &&
               (trial.roughness() < kRoughestPicture || trial.filler() > 0)) {
      others.push_back(std::move(trial));
    }
  }
  std::erase_if(others,
                [&](const Trial& trial) { return kRougher * trial.roughness() > overfull; });
  std::vector<Trial>& trials = expected.empty() ? others : expected;
  // Packed samples do not leave the same bits of every word unused, however smooth they look.
  std::erase_if(trials, [&](const Trial& trial) {
    return has_spare_bits && trial.layout.packing != RawLayout::kWords &&
           trial.layout != plain_layout(known);
  });
  // Twice the stride reads every other row, and half of it takes padding for rows.
  double most_filler = -1;
  for (const Trial& trial : trials) most_filler = std::max(most_filler, trial.filler());
  std::erase_if(trials, [&](const Trial& trial) { return trial.filler() < most_filler; });

  std::vector<RawLayout> likely;
  for (auto trial = trials.begin(); trial != trials.end(); ++trial) {
    const auto is_smoother = [&](const Trial& other) {
      return kRougher * other.roughness() < trial->roughness();
    };
    const auto is_alike = [&](const Trial& other) { return other.samples == trial->samples; };
    if (std::none_of(trials.begin(), trials.end(), is_smoother) &&
        std::none_of(trials.begin(), trial, is_alike))
      likely.push_back(trial->layout);
  }
  return likely;
}

std::optional<RawLayout> smoother_shape(std::span<const uint8_t> file, const RawLayout& layout) {
  if (layout.frames != 1 || layout.stride != layout.row_bytes()) return std::nullopt;
  std::vector<RawLayout> forms = {layout};
  if (layout.packing == RawLayout::kBytes) forms.push_back({0, 0, 16, RawLayout::kWords});
  std::optional<RawLayout> best;
  double to_beat = try_layout(file, layout).roughness() / kRougher;
  for (RawLayout shape : forms) {
    for (shape.width = 16; 16 * shape.row_bytes() <= file.size(); shape.width += 2) {
      shape.stride = shape.row_bytes();
      shape.height = static_cast<int>(file.size() / shape.stride);
      if (file.size() % shape.stride != 0 || shape.width > 4 * shape.height ||
          shape.height > 4 * shape.width)
        continue;
      if (const double roughness = try_layout(file, shape).roughness(); roughness < to_beat)
        std::tie(best, to_beat) = std::pair(shape, roughness);
    }
  }
  return best;
}

std::vector<std::string> sizes_that_fit(size_t bytes, const BayerDescription& known) {
  // By how unusual each is.
  std::vector<std::pair<double, std::string>> sizes;
  for (const int stored : {16, 8, 10, 12, 14}) {
    const size_t pixels = 8 * bytes / stored;
    if (pixels * stored != 8 * bytes) continue;
    const int bits = known.bits.value_or(stored);
    const bool is_expected =
        stored == 16 ? bits > 8 && !known.mipi_packed.value_or(false)
                     : stored == bits && (stored == 8 || known.mipi_packed.value_or(false));
    for (size_t height = 16; height * height <= pixels; height += 2) {
      const size_t width = pixels / height;
      if (width * height != pixels || width % 2 != 0 || width > 3 * height) continue;
      const double shape = 1.0 * width / height;
      const bool has_a_side =
          known.width == static_cast<int>(width) || known.height == static_cast<int>(height);
      const double oddness = std::min(std::abs(shape - 4.0 / 3), std::abs(shape - 16.0 / 9));
      sizes.emplace_back(oddness + (is_expected ? 0 : 0.1) - has_a_side,
                         fmt::format("{}x{} {}", width, height,
                                     stored == 16  ? "in words"
                                     : stored == 8 ? "at 8 bits"
                                                   : fmt::format("as MIPI RAW{}", stored)));
    }
  }
  std::ranges::sort(sizes);
  std::vector<std::string> named;
  for (size_t n = 0; n < std::min(sizes.size(), kMostSizesNamed); ++n)
    named.push_back(sizes[n].second);
  return named;
}

}  // namespace ifp::tb
