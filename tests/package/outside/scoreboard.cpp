// Holds one stage of the RTL against the model. With any argument, the RTL gets a wrong matrix.

#include <Vccm.h>

#include <cstdio>
#include <random>

#include "model/common/settings_access.h"
#include "model/pipeline/ccm.h"

int main(int argc, char** /*argv*/) {
  ifp::Settings settings;
  settings.ccm.matrix = {1600, -400, -176, -300, 1500, -176, 0, -500, 1524};
  std::mt19937 random(1);
  ifp::ColorImage picture(64, 48, 12);
  for (ifp::ColorPixel& pixel : picture.pixels)
    pixel = ifp::color_pixel(random() % 4096, random() % 4096, random() % 4096);
  const ifp::ColorImage expected = ifp::model::ccm(picture, settings.ccm);
  if (argc > 1) ++settings.ccm.matrix[4];

  Vccm rtl;
  size_t seen = 0, mismatches = 0;
  // rtl/common/ifp_pkg.sv has the layout of the ports.
  constexpr uint32_t kWrite = 1 << 27, kValid = 1 << 5;
  const auto clock = [&] {
    for (const int level : {0, 1}) {
      rtl.clk_i = level;
      rtl.eval();
    }
    if (rtl.rst_i || !(rtl.sync_o & kValid)) return;
    for (int c = 0; c < 3; ++c)
      mismatches += static_cast<int>(rtl.data_o >> 12 * c & 0xFFF) != expected.pixels.at(seen)[c];
    ++seen;
  };

  rtl.rst_i = 1;
  clock();
  rtl.rst_i = 0;
  const ifp::SettingsWords words = ifp::to_words(settings);
  for (uint32_t index = 0; index < words.size(); ++index) {
    rtl.settings_i = kWrite | index << 16 | words[index];
    clock();
  }
  rtl.settings_i = 0;
  rtl.sync_i = kValid;
  for (const ifp::ColorPixel& pixel : picture.pixels) {
    rtl.data_i = static_cast<uint64_t>(pixel[2]) << 24 | pixel[1] << 12 | pixel[0];
    clock();
  }
  rtl.sync_i = 0;
  for (int n = 0; n < 20; ++n) clock();

  std::printf("%zu pixels, %zu mismatches\n", seen, mismatches);
  return seen == expected.pixels.size() && mismatches == 0 ? 0 : 1;
}
