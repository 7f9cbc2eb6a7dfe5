#include "tests/support/evidence.h"

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>

#include "tb/harness/wave_layout.h"
#include "tb/io/picture_file.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

constexpr int kPanelSide = 400, kMargin = 8;

std::string test_name() {
  const testing::TestInfo& test = *testing::UnitTest::GetInstance()->current_test_info();
  return fmt::format("{}.{}", test.test_suite_name(), test.name());
}

ColorPixel shown(int32_t value, int bits) {
  const int grey = value >> (bits - 8);
  return color_pixel(grey, grey, grey);
}

ColorPixel shown(const ColorPixel& value, int bits) {
  return color_pixel(value[0] >> (bits - 8), value[1] >> (bits - 8), value[2] >> (bits - 8));
}

// Magnified, from left to right: expected, actual, and red wherever they differ.
template <typename Pixel>
ColorImage side_by_side(const Image<Pixel>& expected, const Image<Pixel>& actual) {
  const int zoom = std::max(1, kPanelSide / std::max(expected.width, expected.height));
  const int pitch = zoom * expected.width + kMargin;
  const ColorImage sheet(3 * pitch - kMargin, zoom * expected.height, 8);
  return make_image(sheet, 8, [&](int column, int row) {
    const int panel = column / pitch, x = column % pitch / zoom, y = row / zoom;
    if (x >= expected.width) return color_pixel(255, 255, 255);
    if (panel < 2) return shown((panel == 0 ? expected : actual)(x, y), expected.bits);
    return color_pixel(expected(x, y) == actual(x, y) ? 0 : 255, 0, 0);
  });
}

}  // namespace

std::string repeat_command() {
  return fmt::format("IFP_SEED={} " IFP_TEST_COMMAND " -R '^{}$'", test_seed(), test_name());
}

std::filesystem::path Evidence::folder() {
  std::string name = fmt::format("{}-seed{}", test_name(), test_seed());
  std::ranges::replace(name, '/', '-');
  return std::filesystem::path(IFP_FAILURES_FOLDER) / name;
}

Evidence::Evidence(const tb::Scoreboard& scoreboard, std::string_view stage) {
  std::filesystem::remove_all(folder_);
  std::filesystem::create_directories(folder_);

  std::ofstream layout(folder_ / "wave.gtkw");
  tb::write_wave_layout(layout, wave(), stage);
  if (const auto& pictures = scoreboard.first_pictures()) {
    const auto draw = [&]<typename I>(const I& expected) {
      return side_by_side(expected, std::get<I>(pictures->actual));
    };
    tb::OutputFile file(folder_ / "difference.png");
    tb::write_picture(file, std::visit(draw, pictures->expected), 8);
    file.commit();
  }
}

std::string Evidence::directions() const {
  std::string text = "\nThe waveform: gtkwave " + (folder_ / "wave.gtkw").string();
  if (const auto picture = folder_ / "difference.png"; exists(picture))
    text += "\nExpected, actual and their difference: " + picture.string();
  return text;
}

}  // namespace ifp::test
