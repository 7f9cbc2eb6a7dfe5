// Files as people save them, the limits, and runs that are cut short.

#include <fmt/core.h>
#include <sys/resource.h>

#include <csignal>

#include "tests/cli/program.h"

namespace ifp::test {
namespace {

using testing::HasSubstr, testing::Not;

class SavedFiles : public Program {
 protected:
  int run(const std::string& arguments) {
    return ifp("run pattern:bars --size 64x48 --frames 1 --engine model " + arguments);
  }

  std::vector<std::string> files() const {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(folder.path()))
      names.push_back(entry.path().filename());
    std::ranges::sort(names);
    return names;
  }
};

TEST_F(SavedFiles, EachKindOfConfigurationMayBeInAnyEncodingWithAnyLineEnds) {
  const std::pair<std::string, std::string> kinds[] = {
      {"--config a.yaml", "# Größe – ½\ncam_output_width:\t0X20\nIFP_PAN:\n\t- 0\n\t-\t0\n"},
      {"--config a.ini:Größe",
       "[Größe]\t// – ½\nfield_wr=\tCam_Output_Width, 32\nload=change-config\n"},
      {"--config a.trace", "# Größe – ½\nW16\t0xca90\t32\nw8 0xFC00 40\nw16 64 0x8100\n"},
      {"--flash a.yaml", "# Größe – ½\nSettings:\n\tCAM_OUTPUT_FORMAT_YUV: 0x10\n"}};
  for (const auto& [option, text] : kinds) {
    const std::string name = option.substr(option.find("a."), option.find(':') - option.find("a."));
    save(name, text);
    ASSERT_EQ(run(option + " -o clean.png"), 0) << errors;
    ASSERT_EQ(run("-o none.png"), 0);
    ASSERT_NE(text_of("clean.png"), text_of("none.png"));
    for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "WINDOWS-1252"}) {
      for (const std::string mark : {"", "\uFEFF"}) {
        if (!mark.empty() && encoding[0] == 'W') continue;
        save("text", mark + text);
        ASSERT_EQ(
            shell(fmt::format("(sed 's/$/\\r/' text | iconv -f UTF-8 -t {} >{})", encoding, name)),
            0);
        ASSERT_EQ(run(option + " -o saved.png"), 0) << option << " " << encoding << errors;
        EXPECT_EQ(text_of("saved.png"), text_of("clean.png")) << option << " " << encoding;
      }
    }
  }
}

TEST_F(SavedFiles, TabsThatDisagreeWithSpacesAreNamed) {
  save("a.yaml", "settings:\n\tIFP_OUTPUT_SYNC: 2\n  IFP_FALLBACK_PATTERN: 2\n");
  EXPECT_EQ(run("--flash a.yaml -o out.png"), 2);
  EXPECT_THAT(errors, AllOf(HasSubstr("line 3"), HasSubstr("tabs and spaces")));
}

TEST_F(SavedFiles, PastALimitItIsRefusedWithLittleMemory) {
  std::string laughs = "a0: &a0 [1, 1, 1, 1]\n";
  for (int n = 1; n < 30; ++n)
    laughs += fmt::format("a{0}: &a{0} [*a{1}, *a{1}, *a{1}, *a{1}]\n", n, n - 1);
  save("laughs.yaml", laughs);
  save("itself.yaml", "settings: &a [*a]\n");
  save("deep.yaml", std::string(100'000, '['));
  save("wide.yaml", "A: [" + std::string(2'000'000, ',') + "]");
  std::string blocks;
  for (int n = 0; n < 300'000; ++n) blocks += "- - - - - - - - a\n";
  save("blocks.yaml", blocks);
  save("long.trace", std::string(1'000'001, '\n'));
  save("loop.ini", "LOAD=A\n[A]\nLOAD=B\n[B]\nLOAD=A\n");
  save("huge.yaml", "");
  std::filesystem::resize_file(folder / "huge.yaml", 1 << 30);
  for (const auto& [arguments, cause] : {std::pair{"--config laughs.yaml", "over 1000000 values"},
                                         {"--flash itself.yaml", "nested over 64 deep"},
                                         {"--config deep.yaml", "nested over 64 deep"},
                                         {"--config wide.yaml", "over 1000000 values"},
                                         {"--config blocks.yaml", "yaml: has over 1000000 values"},
                                         {"--config long.trace", "over 1000000 lines"},
                                         {"--config loop.ini", "loading itself"},
                                         {"--config huge.yaml", "over the limit of 67108864"}}) {
    EXPECT_EQ(run(arguments + std::string(" -o out.png")), 2);
    EXPECT_THAT(errors, HasSubstr(cause));
  }
  rusage children{};
  getrusage(RUSAGE_CHILDREN, &children);
  EXPECT_LT(children.ru_maxrss, 700 << 10) << "KiB, most of it a sanitizer's";
}

TEST_F(SavedFiles, AFullDiskLeavesEveryOldOutputAndNoOther) {
  for (const char* outputs : {"--engine model -o out.y4m --frames 40",
                              "--engine model -o out.png --size 320x240 --dump capture=new.png "
                              "--dump gamma=big.pgm --frames 1",
                              "-o out.png --wave wave.fst --frames 1 --size 16x16"}) {
    for (const char* old : {"out.y4m", "out.png"}) save(old, "old");
    const std::string size =
        std::string(outputs).find("--size") == std::string::npos ? " --size 64x48" : "";
    EXPECT_EQ(shell("(ulimit -f 64; '" IFP_PROGRAM "' run pattern:bars " + (outputs + size) + ")"),
              2)
        << outputs;
    EXPECT_THAT(errors, HasSubstr("free some space"));
    EXPECT_EQ(text_of("out.y4m") + text_of("out.png"), "oldold");
    EXPECT_THAT(files(), testing::ElementsAre("out.png", "out.y4m", "stderr", "stdout"));
  }
}

TEST_F(SavedFiles, ASignalLeavesNoHalfWrittenOutput) {
  // A shell would start a job with SIGINT ignored.
  save("script",
       "env --default-signal \"$1\" run pattern:bars --engine model --frames 100000 -o out.y4m &\n"
       "until [ -s .ifp-*.part ]; do sleep 0.05; done\n"
       "kill -$2 $!; wait $!\n");
  for (const int number : {SIGINT, SIGTERM}) {
    save("out.y4m", "old");
    EXPECT_EQ(shell(fmt::format("timeout 60 sh script '" IFP_PROGRAM "' {}", number)),
              128 + number);
    EXPECT_EQ(text_of("out.y4m"), "old");
    EXPECT_THAT(files(), testing::ElementsAre("out.y4m", "script", "stderr", "stdout"));
  }
}

TEST_F(SavedFiles, TextFromAFileStaysText) {
  save("a.ini",
       "[\x1B[2J \xC2\x9B"
       "31m]\nREG=0x1234, 1\nPROMPT=\x1B]0;title\x07\n");
  ASSERT_EQ(run("--config a.ini -o 'two\nlines.png'"), 0) << errors;
  EXPECT_THAT(text_of("stdout"), HasSubstr("two lines.png"));
  EXPECT_EQ(run("--config a.ini:Other -o out.png"), 2);
  EXPECT_THAT(errors, AllOf(HasSubstr("[2J"), Not(HasSubstr("\x1B")), Not(HasSubstr("\xC2\x9B"))));
  EXPECT_EQ(ifp("run pattern:bars -o out.png --wave 'a\n[pattern_trace] 1.fst'"), 2);
  EXPECT_THAT(errors, HasSubstr("control characters"));
}

}  // namespace
}  // namespace ifp::test
