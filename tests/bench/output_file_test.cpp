#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tb/io/photo.h"
#include "tb/io/picture_file.h"
#include "tb/io/y4m_file.h"
#include "tests/bench/file_checks.h"

namespace ifp::test {
namespace {

namespace fs = std::filesystem;
using namespace std::string_literals;
using tb::OutputFile;
using testing::ElementsAre;
using testing::HasSubstr;

int count_files(const ScratchFolder& folder) {
  return std::distance(fs::directory_iterator(folder.path()), {});
}

void replace(const fs::path& path, std::string_view text) {
  OutputFile file(path);
  file.write(text);
  file.commit();
}

fs::path save_picture(const fs::path& path, const Picture& picture, int bits) {
  OutputFile file(path);
  tb::write_picture(file, picture, bits);
  file.commit();
  return path;
}

TEST(OutputFile, ChangesNothingUntilCommitted) {
  const ScratchFolder folder;
  const fs::path path = save(folder / "a.txt", "old");
  fs::permissions(path, fs::perms::owner_all);
  {
    OutputFile file(path);
    EXPECT_EQ(count_files(folder), 1);
    file.stream() << "abandoned" << std::flush;
  }
  EXPECT_EQ(load(path), "old");
  replace(path, "new");
  EXPECT_EQ(load(path), "new");
  EXPECT_EQ(fs::status(path).permissions(), fs::perms::owner_all);
  EXPECT_EQ(count_files(folder), 1);
}

TEST(OutputFile, CommitsWhatALibraryWrote) {
  const ScratchFolder folder;
  OutputFile file(folder / "a.fst");
  save(file.temporary_path(), "waves");
  file.commit();
  EXPECT_EQ(load(folder / "a.fst"), "waves");
}

TEST(OutputFile, WritesThroughALink) {
  const ScratchFolder folder;
  fs::create_symlink("target", folder / "link");
  for (const char* text : {"created", "replaced"}) {
    replace(folder / "link", text);
    EXPECT_TRUE(fs::is_symlink(folder / "link"));
    EXPECT_EQ(load(folder / "target"), text);
  }
}

TEST(OutputFile, WritesIntoAPipe) {
  const ScratchFolder folder;
  const fs::path pipe = folder / "pipe";
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  const int reader = open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
  replace(pipe, "data");
  char received[8] = {};
  EXPECT_EQ(read(reader, received, 7), 4);
  close(reader);
  EXPECT_STREQ(received, "data");
  EXPECT_TRUE(fs::is_fifo(pipe));
}

TEST(OutputFile, FailsEarlyInABadPlace) {
  const ScratchFolder folder;
  const auto create = [](const fs::path& path) { const OutputFile file(path); };
  fs::create_symlink("loop", folder / "loop");
  EXPECT_THAT(error_of(folder / "missing/a.png", create), HasSubstr("create its folder"));
  EXPECT_THAT(error_of(folder.path(), create), HasSubstr("directory"));
  EXPECT_THAT(error_of(folder / "loop", create), HasSubstr("cannot be written"));
}

TEST(PictureFile, ScalesSamplesToFullRange) {
  const ScratchFolder folder;
  BayerImage bayer(3, 1, 20);
  bayer.pixels = {0, 0x80000, 0xFFFFF};
  EXPECT_EQ(load(save_picture(folder / "a.pgm", bayer, 16)), "P5\n3 1\n65535\n\0\0\x80\0\xFF\xFF"s);
  EXPECT_THAT(tb::read_photo(save_picture(folder / "a.png", bayer, 8))(1, 0), testing::Each(128));

  ColorImage color(1, 2, 10);
  color.pixels = {{1023, 0, 0}, {1, 512, 1023}};
  EXPECT_THAT(tb::read_photo(save_picture(folder / "a.PNG", color, 16)).pixels,
              ElementsAre(ElementsAre(65535, 0, 0), ElementsAre(64, 32800, 65535)));
  EXPECT_EQ(load(save_picture(folder / "a.pgm", color, 8)), "P5\n1 2\n255\n\x4C\x68");
  EXPECT_THAT(error_of(folder / "a.bmp", [&](const auto& path) { save_picture(path, color, 8); }),
              HasSubstr(".png or .pgm"));
}

TEST(Y4mFile, HoldsPlanarFramesOfOneSize) {
  const ScratchFolder folder;
  Image<uint16_t> words(4, 1, 16);
  words.pixels = {'b' << 8 | '1', 'r' << 8 | '2', 'B' << 8 | '3', 'R' << 8 | '4'};
  OutputFile file(folder / "a.y4m");
  tb::Y4mWriter writer(file, 22.5, true);
  writer.add(words);
  writer.add(words);
  EXPECT_THROW(writer.add(Image<uint16_t>(2, 2, 16)), tb::InputError);
  file.commit();
  EXPECT_EQ(load(folder / "a.y4m"),
            "YUV4MPEG2 W4 H1 F45:2 Ip A1:1 C422 XCOLORRANGE=FULL\nFRAME\n1234bBrRFRAME\n1234bBrR");
}

}  // namespace
}  // namespace ifp::test
