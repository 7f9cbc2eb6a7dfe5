// Holds the model's frames against libjpeg's own, and has libjpeg and FFmpeg decode them.

#include <cstdio>
#include <fstream>

#include <fmt/core.h>
#include <gtest/gtest.h>
#include <jpeglib.h>
#include <set>

#include "model/jpeg/stream.h"
#include "tb/harness/jpeg_receiver.h"
#include "tb/io/input_file.h"
#include "tb/io/jpeg.h"
#include "tests/jpeg/pictures.h"
#include "tests/support/files.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

ColorImage in_8_bits(const ColorImage& picture) {
  const auto narrow = [](int code) { return std::min((code + 2) / 4, 255); };
  return make_image(picture, 8, [&](int x, int y) {
    return color_pixel(narrow(picture(x, y)[0]), narrow(picture(x, y)[1]),
                       narrow(picture(x, y)[2]));
  });
}

model::JpegBytes libjpegs(const ColorImage& picture, const JpegSettings& settings) {
  jpeg_error_mgr errors;
  jpeg_compress_struct jpeg;
  jpeg.err = jpeg_std_error(&errors);
  jpeg_create_compress(&jpeg);
  uint8_t* buffer = nullptr;
  size_t size = 0;
  jpeg_mem_dest(&jpeg, &buffer, &size);
  jpeg.image_width = picture.width;
  jpeg.image_height = picture.height;
  jpeg.input_components = 3;
  jpeg.in_color_space = JCS_YCbCr;
  jpeg_set_defaults(&jpeg);
  if (settings.sampling == kJpegGrey) jpeg_set_colorspace(&jpeg, JCS_GRAYSCALE);
  if (settings.sampling == kJpeg422) jpeg.comp_info[0].v_samp_factor = 1;
  jpeg.restart_interval = settings.restart_interval;
  const std::vector<unsigned> steps(settings.steps.begin(), settings.steps.end());
  for (int table = 0; table < 2; ++table)
    jpeg_add_quant_table(&jpeg, table, &steps[64 * table], 100, TRUE);

  jpeg_start_compress(&jpeg, TRUE);
  std::vector<JSAMPLE> row(3 * picture.width);
  for (int y = 0; y < picture.height; ++y) {
    for (int n = 0; n < std::ssize(row); ++n) row[n] = picture(n / 3, y)[n % 3];
    JSAMPROW rows = row.data();
    jpeg_write_scanlines(&jpeg, &rows, 1);
  }
  jpeg_finish_compress(&jpeg);
  model::JpegBytes bytes(buffer, buffer + size);
  jpeg_destroy_compress(&jpeg);
  std::free(buffer);
  return bytes;
}

double psnr(const ColorImage& a, const ColorImage& b, int channels) {
  double sum = 0;
  for (size_t n = 0; n < a.pixels.size(); ++n) {
    for (int c = 0; c < channels; ++c) sum += std::pow(a.pixels[n][c] - b.pixels.at(n)[c], 2);
  }
  return 10 * std::log10(255.0 * 255 * channels * a.pixels.size() / sum);
}

void expect_like_libjpegs(const std::vector<ColorImage>& pictures) {
  std::set<double> dbs, sizes;
  for (const ColorImage& picture : pictures) {
    const ColorImage source = in_8_bits(picture);
    for (const int sampling : {kJpeg422, kJpeg420, kJpegGrey}) {
      for (const int percent : {1, 10, 50, 200}) {
        JpegSettings settings = settings_for(picture, sampling, percent);
        settings.restart_interval = percent == 50 ? 7 : 0;
        const model::JpegBytes ours = model::encode_jpeg(picture, settings),
                               theirs = libjpegs(source, settings);
        const int channels = sampling == kJpegGrey ? 1 : 3;
        const double db = psnr(source, tb::decompress_jpeg(ours), channels) -
                          psnr(source, tb::decompress_jpeg(theirs), channels);
        const double size = 1.0 * ours.size() / theirs.size() - 1;
        EXPECT_NEAR(db, 0, 0.3) << sampling << " at " << percent;
        EXPECT_NEAR(size, 0, 0.05) << sampling << " at " << percent;
        dbs.insert(db);
        sizes.insert(100 * size);
      }
    }
  }
  fmt::print("against libjpeg: {:+.2f} to {:+.2f} dB, {:+.1f} to {:+.1f}% in size\n", *dbs.begin(),
             *dbs.rbegin(), *sizes.begin(), *sizes.rbegin());
}

TEST(JpegDecoders, QualityAndSizeAreLibjpegs) {
  Random random(test_seed());
  expect_like_libjpegs({still_life(320, 240, random), still_life(174, 123, random, 0.05)});
}

TEST(JpegDecoders, QualityAndSizeAreLibjpegsOnPhotographs) {
  if (!std::filesystem::exists(reference_path("data/kodak"))) GTEST_SKIP() << "no reference data";
  std::vector<std::filesystem::path> paths;
  for (const auto& entry : std::filesystem::directory_iterator(reference_path("data/kodak"))) {
    if (entry.path().extension() == ".png") paths.push_back(entry);
  }
  std::ranges::sort(paths);
  if (std::getenv("IFP_LONG_TESTS") == nullptr) paths.resize(2);
  std::vector<ColorImage> pictures;
  for (const auto& path : paths) {
    const tb::Photo photo = tb::read_photo(path);
    pictures.push_back(make_image(photo, 10, [&](int x, int y) {
      return ycc_of(photo(x, y)[0] / 255.0, photo(x, y)[1] / 255.0, photo(x, y)[2] / 255.0);
    }));
  }
  expect_like_libjpegs(pictures);
}

// A stream with no header is decoded as a host would complete it; MJPEG as it was sent.
TEST(JpegDecoders, LibjpegAndFfmpegTakeEveryModeWithoutAWarning) {
  Random random(test_seed());
  const ColorImage picture = still_life(90, 51, random);
  const ScratchFolder folder;
  for (const int sampling : {kJpeg422, kJpeg420, kJpegGrey}) {
    std::vector<ColorImage> decoded;
    for (int mode = 0; mode < 3 * 2 * 2 * 2; ++mode) {
      JpegSettings settings = settings_for(picture, sampling);
      settings.header = mode % 3 != 0;
      settings.huffman_tables = mode % 3 != 1;
      settings.restart_interval = mode / 3 % 2 * 2;
      settings.spoof = mode / 6 % 2;
      settings.status = mode / 12;
      const model::JpegFrame frame =
          model::jpeg_frame(model::encode_jpeg(picture, settings), settings);
      const tb::ReceivedJpeg received = tb::receive_jpeg(frame.lines, settings);
      const model::JpegBytes& file = settings.header ? received.sent : received.file;
      decoded.push_back(tb::decompress_jpeg(file));
      EXPECT_TRUE(tb::decompress_jpeg(received.file) == decoded[0]) << mode;
      std::ofstream(folder / fmt::format("{}.jpg", mode), std::ios::binary)
          .write(reinterpret_cast<const char*>(file.data()), file.size());
    }

    ASSERT_EQ(folder.run("ffmpeg -y -v warning -err_detect aggressive+explode -i %d.jpg -vf "
                         "extractplanes=y -f rawvideo luma 2>log"),
              0);
    EXPECT_EQ(std::filesystem::file_size(folder / "log"), 0)
        << tb::InputFile(folder / "log").text();
    const tb::InputFile luma(folder / "luma");
    const size_t pixels = picture.pixels.size();
    ASSERT_EQ(luma.bytes().size(), decoded.size() * pixels);
    for (size_t n = 0; n < luma.bytes().size(); ++n)
      ASSERT_NEAR(luma.bytes()[n], decoded[n / pixels].pixels[n % pixels][0], 1) << n;
  }
}

TEST(JpegHeader, HasTheDataSheetsBytes) {
  JpegSettings settings;
  settings.restart_interval = 0x78;
  settings.huffman_tables = 0;
  const model::JpegBytes header = model::jpeg_header(settings);
  const model::JpegBytes start = {0xFF, 0xD8, 0xFF, 0xE0, 0,    16,   'J',  'F',  'I', 'F',  0,
                                  1,    2,    0,    0,    1,    0,    1,    0,    0,   0xFF, 0xDB,
                                  0,    0x84, 0,    0x10, 0x0B, 0x0C, 0x0E, 0x0C, 0x0A};
  const model::JpegBytes end = {0xFF, 0xDD, 0, 4,    0, 0x78, 0xFF, 0xC0, 0, 17,   8, 4,    0x38, 7,
                                0x80, 3,    1, 0x21, 0, 2,    0x11, 1,    3, 0x11, 1, 0xFF, 0xDA, 0,
                                12,   3,    1, 0,    2, 0x11, 3,    0x11, 0, 0x3F, 0};
  ASSERT_EQ(header.size(), 20 + 134 + end.size());
  EXPECT_TRUE(std::equal(start.begin(), start.end(), header.begin()));
  EXPECT_TRUE(std::equal(end.rbegin(), end.rend(), header.rbegin()));
}

TEST(JpegStream, EndsWithTheDataSheetsStatusSegment) {
  JpegSettings settings;
  settings.status = settings.spoof = 1;
  settings.line_bytes = 32;
  const model::JpegFrame frame = model::jpeg_frame({1, 0xFF, 0xD9}, settings);
  model::JpegBytes line = {1, 0xFF, 0xD9};
  line.resize(14, 0xFF);
  line.insert(line.end(),
              {0xFF, 0xBC, 0, 0, 0, 0, 7, 0x80, 4, 0x38, 0, 0, 0, 3, 0, kJpegWhole, 0xFF, 0xBD});
  EXPECT_EQ(frame.lines, decltype(frame.lines){line});
}

}  // namespace
}  // namespace ifp::test
