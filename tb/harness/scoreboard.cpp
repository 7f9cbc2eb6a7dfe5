#include "tb/harness/scoreboard.h"

#include <fmt/ranges.h>

namespace ifp::tb {
namespace {

template <typename Value>
std::string difference(int x, int y, const Value& expected, const Value& actual) {
  return fmt::format("x {}, y {}: expected {}, actual {}", x, y, expected, actual);
}

template <typename Pixel>
std::string shape_of(const Image<Pixel>& image) {
  return fmt::format("{}x{} in Bayer order {}", image.width, image.height,
                     static_cast<int>(image.order));
}

}  // namespace

template <typename Describe>
void Scoreboard::count_mismatch(std::string_view stage, int frame, Describe describe) {
  if (mismatches_++ == 0) {
    first_failure_ =
        fmt::format("seed {}, stage {}, frame {}, {}", seed_, stage, frame, describe());
  }
}

template <typename Pixel>
void Scoreboard::compare_images(std::string_view stage, int frame, const Image<Pixel>& expected,
                                const Image<Pixel>& actual) {
  if (shape_of(expected) != shape_of(actual)) {
    count_mismatch(stage, frame,
                   [&] { return difference(0, 0, shape_of(expected), shape_of(actual)); });
    return;
  }
  for (int y = 0; y < expected.height; ++y) {
    for (int x = 0; x < expected.width; ++x) {
      if (expected(x, y) == actual(x, y)) continue;
      if (mismatches_ == 0) first_pictures_ = {expected, actual};
      count_mismatch(stage, frame, [&] { return difference(x, y, expected(x, y), actual(x, y)); });
    }
  }
  compared_[std::string(stage)] += std::ssize(expected.pixels);
}

void Scoreboard::compare(std::string_view stage, int frame, const Picture& expected,
                         const Picture& actual) {
  std::visit(
      [&]<typename I>(const I& image) { compare_images(stage, frame, image, std::get<I>(actual)); },
      expected);
}

void Scoreboard::compare_port(int frame, const PortFrame& expected, const PortFrame& actual) {
  const auto all_pins = [](const PortFrame& words) {
    return make_image(words, 20, [&](int x, int y) -> int32_t {
      return words(x, y) | (words.gpio.empty() ? 0 : words.gpio[y * words.width + x] << 16);
    });
  };
  if (expected.jpeg_line_bytes != actual.jpeg_line_bytes)
    add_failure("the JPEG lines differ in length");
  compare_images(expected.jpeg_line_bytes != 0 ? "jpeg" : "formatter", frame, all_pins(expected),
                 all_pins(actual));
}

void Scoreboard::add_failure(std::string_view what) {
  if (mismatches_++ == 0) first_failure_ = fmt::format("seed {}, {}", seed_, what);
}

void Scoreboard::compare_words(std::string_view name, int frame, std::span<const uint32_t> expected,
                               std::span<const uint32_t> actual) {
  if (expected.size() != actual.size()) {
    count_mismatch(name, frame,
                   [&] { return "length at " + difference(0, 0, expected.size(), actual.size()); });
    return;
  }
  for (int n = 0; n < std::ssize(expected); ++n) {
    if (expected[n] == actual[n]) continue;
    count_mismatch(name, frame, [&] { return difference(n, 0, expected[n], actual[n]); });
  }
}

}  // namespace ifp::tb
