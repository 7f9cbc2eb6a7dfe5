#include "tb/io/scene_file.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfOutputFile.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <png.h>

#define STB_IMAGE_WRITE_STATIC
#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb/stb_image_write.h>

#include <cmath>

#include "tb/io/photo.h"
#include "tests/bench/file_checks.h"
#include "tests/bench/sensor_setup.h"

namespace ifp::test {
namespace {

namespace fs = std::filesystem;
using tb::Scene;
using testing::Each;
using testing::ElementsAre;
using testing::FloatNear;
using testing::HasSubstr;

template <typename Level>
Scene grey_by_position(int width, int height, Level level) {
  return make_image(Scene(width, height, 0), 0, [&](int x, int y) {
    const float value = level(x, y);
    return std::array{value, value, value};
  });
}

// Exact in RGBE, with both runs and changing values.
Scene stripes(int width) {
  return make_image(Scene(width, 16, 0), 0, [](int x, int y) {
    const float unit = std::ldexp(1.0F, 2 * y - 20);
    return std::array{200 * unit, x * unit, 3 * unit};
  });
}

fs::path save_exr(const fs::path& path, const Scene& scene,
                  const std::vector<std::string>& channels = {"R", "G", "B"},
                  const Imf::Chromaticities& primaries = {}) {
  const Imath::Box2i window({-3, 5}, {scene.width - 4, scene.height + 4});
  Imf::Header header(window, window);
  Imf::addChromaticities(header, primaries);
  Imf::FrameBuffer slices;
  for (size_t n = 0; n < channels.size(); ++n) {
    header.channels().insert(channels[n], Imf::Channel(Imf::FLOAT));
    slices.insert(channels[n], Imf::Slice::Make(Imf::FLOAT, &scene(0, 0)[n], window, 12));
  }
  Imf::OutputFile file(path.c_str(), header);
  file.setFrameBuffer(slices);
  file.writePixels(scene.height);
  return path;
}

fs::path save_hdr(const fs::path& path, const Scene& scene) {
  stbi_write_hdr(path.c_str(), scene.width, scene.height, 3, scene(0, 0).data());
  return path;
}

fs::path save_png(const fs::path& path, int channels, const std::vector<uint8_t>& row) {
  stbi_write_png(path.c_str(), row.size() / channels, 1, channels, row.data(), 0);
  return path;
}

fs::path save_jpeg(const fs::path& path) {
  const std::vector<std::array<uint8_t, 3>> pixels(64 * 48, {200, 100, 50});
  stbi_write_jpg(path.c_str(), 64, 48, 3, pixels.data(), 95);
  return path;
}

TEST(Photo, ReadsEveryKindOfPng) {
  const ScratchFolder folder;
  const auto first_pixel = [](const fs::path& path) { return tb::read_photo(path)(0, 0); };
  EXPECT_THAT(first_pixel(save_png(folder / "grey.png", 1, {9})), Each(9));
  EXPECT_THAT(first_pixel(save_png(folder / "alpha.png", 2, {9, 70})), Each(9));
  EXPECT_THAT(first_pixel(save_png(folder / "rgba.png", 4, {1, 2, 3, 0})), ElementsAre(1, 2, 3));

  const uint8_t palette[] = {0, 0, 0, 255, 4, 5, 6, 128}, index = 1;
  png_image image{.version = PNG_IMAGE_VERSION,
                  .width = 1,
                  .height = 1,
                  .format = PNG_FORMAT_RGBA_COLORMAP,
                  .colormap_entries = 2};
  png_image_write_to_file(&image, (folder / "palette.png").c_str(), 0, &index, 0, palette);
  EXPECT_THAT(first_pixel(folder / "palette.png"), ElementsAre(4, 5, 6));

  const uint16_t deep[] = {0x1234, 1, 0xFF00};
  image.format = PNG_FORMAT_LINEAR_RGB;
  png_image_write_to_file(&image, (folder / "deep.png").c_str(), 0, deep, 0, nullptr);
  EXPECT_THAT(first_pixel(folder / "deep.png"), testing::ElementsAreArray(deep));
  EXPECT_EQ(tb::read_photo(folder / "deep.png").bits, 16);
}

TEST(Photo, ReadsJpegWhateverItIsCalled) {
  const ScratchFolder folder;
  const tb::Photo photo = tb::read_photo(save_jpeg(folder / "really-a-jpeg.png"));
  ASSERT_EQ(photo.width, 64);
  ASSERT_EQ(photo.height, 48);
  for (int c = 0; c < 3; ++c) EXPECT_NEAR(photo(63, 47)[c], 200 >> c, 2);
}

TEST(SceneFile, IsKnownByExtensionInAnyCase) {
  for (const char* name : {"a.EXR", "a.hdr", "a.Png", "a.jpg", "a.JPEG"}) {
    EXPECT_TRUE(tb::is_scene_file(name)) << name;
  }
  EXPECT_FALSE(tb::is_scene_file("a.png.raw"));
}

TEST(SceneFile, DecodesSrgb) {
  const ScratchFolder folder;
  EXPECT_THAT(tb::read_scene(save_png(folder / "a.png", 3, {10, 128, 255}))(0, 0),
              ElementsAre(FloatNear(0.003035, 1e-6), FloatNear(0.215861, 1e-6), 1));
}

TEST(SceneFile, ReadsFlatCodedAndReversedRadiance) {
  const ScratchFolder folder;
  for (const int width : {5, 180}) {
    EXPECT_EQ(tb::read_scene(save_hdr(folder / "a.hdr", stripes(width))), stripes(width));
  }
  save(folder / "a.hdr", "#?RGBE\r\n\r\n+Y 2 +X 1\r\n\x80\x40\x20\x81\x80\x40\x20\x82");
  EXPECT_THAT(tb::read_scene(folder / "a.hdr").pixels,
              ElementsAre(ElementsAre(2, 1, 0.5), ElementsAre(1, 0.5, 0.25)));
}

TEST(SceneFile, KeepsFloatExrAndCleansWhatIsNotLight) {
  const ScratchFolder folder;
  Scene scene(2, 1, 0);
  scene.pixels = {{1e9F, 1.0001F, -2}, {NAN, INFINITY, -INFINITY}};
  EXPECT_THAT(tb::read_scene(save_exr(folder / "a.exr", scene)).pixels,
              ElementsAre(ElementsAre(1e9F, 1.0001F, 0), ElementsAre(0, 1e9F, 0)));
}

TEST(SceneFile, ConvertsExrPrimaries) {
  const ScratchFolder folder;
  const Imf::Chromaticities rec2020({0.708, 0.292}, {0.170, 0.797}, {0.131, 0.046},
                                    {0.3127, 0.329});
  // Rec. 709 red, from the matrix in BT.2087.
  save_exr(folder / "a.exr", flat_scene({0.6274, 0.0691, 0.0164}), {"R", "G", "B"}, rec2020);
  EXPECT_THAT(tb::read_scene(folder / "a.exr")(0, 0),
              ElementsAre(FloatNear(1, 1e-3), FloatNear(0, 1e-3), FloatNear(0, 1e-3)));
}

TEST(SceneFile, FindsThePictureAmongExrChannels) {
  const ScratchFolder folder;
  const fs::path path = folder / "a.exr";
  const Scene scene = flat_scene({4, 2, 1});
  EXPECT_EQ(tb::read_scene(save_exr(path, scene, {"left.R", "left.G", "left.B"})), scene);
  EXPECT_EQ(tb::read_scene(save_exr(path, scene, {"Y"})), grey_scene(4));
  EXPECT_THAT(error_of(save_exr(path, scene, {"Z"}), tb::read_scene), HasSubstr("channel"));
  {
    const std::vector<Imf::Rgba> pixels(32 * 32, Imf::Rgba(4, 2, 1));
    Imf::RgbaOutputFile file(path.c_str(), 32, 32, Imf::WRITE_YC);
    file.setFrameBuffer(pixels.data(), 1, 32);
    file.writePixels(32);
  }
  EXPECT_THAT(tb::read_scene(path)(9, 9), testing::Pointwise(FloatNear(0.1), scene(0, 0)));
}

TEST(SceneFile, RefusesTruncatedFiles) {
  const ScratchFolder folder;
  for (const fs::path& path :
       {save_exr(folder / "a.exr", stripes(40)), save_hdr(folder / "coded.hdr", stripes(40)),
        save_hdr(folder / "flat.hdr", stripes(5)), save_png(folder / "a.png", 3, {1, 2, 3}),
        save_jpeg(folder / "a.jpg")}) {
    expect_truncations_refused(path, tb::read_scene);
  }
}

TEST(SceneFile, AShortRadianceFileCannotClaimMuchMemory) {
  const ScratchFolder folder;
  const fs::path path = save(folder / "a.hdr", "#?RGBE\n\n-Y 8192 +X 8192\n");
  EXPECT_LT(memory_growth([&] { error_of(path, tb::read_scene); }), 64);

  // The best that runs can do.
  const tb::Scene black(127 * 64, 2, 0);
  EXPECT_EQ(tb::read_scene(save_hdr(path, black)), black);
}

TEST(SceneFile, NamesTheCauseOfARefusal) {
  const ScratchFolder folder;
  const auto error = [](const fs::path& path) { return error_of(path, tb::read_scene); };
  EXPECT_THAT(error(folder / "missing.exr"), HasSubstr("no such file"));
  EXPECT_THAT(error(folder.path()), HasSubstr("directory"));
  EXPECT_THAT(error(save(folder / "a.png", "")), HasSubstr("empty"));
  EXPECT_THAT(error(save(folder / "a.png", "<html>")), HasSubstr("holds no"));
  EXPECT_THAT(error(save(folder / "a.hdr", "#?RGBE\n\n-Y 30000 +X 30000\n")), HasSubstr("large"));
  fs::resize_file(folder / "a.png", uint64_t{1} << 33);
  EXPECT_THAT(error(folder / "a.png"), HasSubstr("limit"));

  std::string jpeg = load(save_jpeg(folder / "a.jpg"));
  jpeg.replace(jpeg.find("\xFF\xC0") + 5, 4, "\xF0\xF0\xF0\xF0");  // the frame's height and width
  EXPECT_THAT(error(save(folder / "a.jpg", jpeg)), HasSubstr("large"));
}

TEST(SceneFile, ReadsRealScenes) {
  const fs::path data = reference_path("data");
  if (!fs::exists(data / "hdr")) GTEST_SKIP() << "no reference data";
  const std::tuple<const char*, int, int> files[] = {{"hdr/Desk.exr", 644, 874},
                                                     {"hdr/Tree.exr", 928, 906},
                                                     {"hdr/circus_arena_1k.hdr", 1024, 512},
                                                     {"kodak/kodim19.png", 512, 768}};
  for (const auto& [name, width, height] : files) {
    const Scene scene = tb::read_scene(data / name);
    EXPECT_EQ(std::pair(scene.width, scene.height), std::pair(width, height));
    EXPECT_TRUE(std::all_of(scene.pixels.begin(), scene.pixels.end(), [](const auto& rgb) {
      return std::min({rgb[0], rgb[1], rgb[2]}) >= 0 && std::isfinite(rgb[0] + rgb[1] + rgb[2]);
    })) << name;
  }
}

TEST(FitScene, CropsExactlyWhenNoScalingIsNeeded) {
  const auto level = [](int x, int y) { return x * x + 100 * y * y; };
  const Scene scene = grey_by_position(9, 30, level);
  EXPECT_EQ(tb::fit_scene(scene, 9, 30), scene);
  EXPECT_EQ(tb::fit_scene(scene, 4, 30),
            grey_by_position(4, 30, [&](int x, int y) { return level(x + 2, y); }));
  EXPECT_EQ(tb::fit_scene(scene, 9, 5),
            grey_by_position(9, 5, [&](int x, int y) { return level(x, y + 12); }));
}

TEST(FitScene, KeepsARampStraightAndCentred) {
  const Scene ramp = grey_by_position(40, 80, [](int x, int y) { return x + 2 * y; });
  for (const int side : {10, 100}) {
    const Scene fitted = tb::fit_scene(ramp, side, side);
    const auto source = [&](int n) { return (n + 0.5) * 40 / side - 0.5; };
    for (int x = side / 10; x < side * 9 / 10; ++x) {
      const int y = side - 1 - x;
      EXPECT_NEAR(fitted(x, y)[0], source(x) + 2 * (20 + source(y)), 1e-3);
    }
  }
}

TEST(FitScene, AveragesFineDetailWhenShrinking) {
  const Scene lines = grey_by_position(100, 100, [](int x, int) { return x % 2; });
  const Scene fitted = tb::fit_scene(lines, 23, 23);
  for (int x = 1; x < 22; ++x) EXPECT_NEAR(fitted(x, 9)[0], 0.5, 0.03);
}

TEST(FitScene, EnlargesALampSmoothlyWithNoRing) {
  const Scene lamp =
      grey_by_position(9, 9, [](int x, int y) { return x == 4 && y == 4 ? 1e6 : 1; });
  const Scene fitted = tb::fit_scene(lamp, 45, 45);
  EXPECT_THAT(fitted.pixels, Each(Each(testing::Ge(1))));
  EXPECT_EQ(fitted(22, 22)[0], 1e6);
  EXPECT_EQ(fitted(17, 22)[0], 1);
  for (int x = 17; x < 22; ++x) EXPECT_LT(fitted(x, 22)[0], fitted(x + 1, 22)[0]);
}

}  // namespace
}  // namespace ifp::test
