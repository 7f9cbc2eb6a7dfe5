#include "tb/config/trace_file.h"

#include "tests/bench/fake_chip.h"
#include "tests/bench/file_checks.h"

namespace ifp::test {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::HasSubstr;

class TraceFile : public testing::Test {
 protected:
  cli::Script read(std::string_view text) { return cli::read_trace(save(path_, text)); }
  std::string error(std::string_view text) { return error_of(save(path_, text), cli::read_trace); }

  std::vector<std::string> transfers(std::string_view text) {
    FakeChip chip;
    cli::play(read(text), chip);
    return chip.log;
  }

  ScratchFolder folder_;
  std::filesystem::path path_ = folder_ / "host.trace";
};

TEST_F(TraceFile, SendsEachLineAsOneTransferAndAddsNothing) {
  EXPECT_THAT(transfers("# a comment\n"
                        "w8 0xC88C 2\n"
                        "\n"
                        "  W16\t0X0040  0x8100  # no wait follows\n"
                        "w32 0xc80c 74250000\n"
                        "expect16 0xC80E 0xFF00 0xF700\n"
                        "poll16 0x0000 0 0\n"
                        "delay 13\n"
                        "delay 0.25"),
              ElementsAre("w C88C 02", "w 0040 8100", "w C80C 046CF710", "r C80E 2", "r 0000 2",
                          "wait 13000 us", "wait 250 us"));
}

TEST_F(TraceFile, APollWaitsASecondAndAnExpectDoesNot) {
  FakeChip chip;
  EXPECT_THAT(chip.failure_of(read("\n\nexpect16 0 1 1")), HasSubstr("host.trace: line 3: "));
  EXPECT_EQ(chip.milliseconds(), 0);
  EXPECT_THAT(chip.failure_of(read("#\r\npoll16 0 1 1")), HasSubstr("host.trace: line 2: "));
  EXPECT_EQ(chip.milliseconds(), 1000);
}

TEST_F(TraceFile, TakesWhatEditorsSave) {
  const std::string plain = "w8 1 2\nw8 3 4\n";
  std::string little = "\xFF\xFE";
  std::string big = "\xFE\xFF";
  for (const char letter : plain) {
    little += {letter, '\0'};
    big += {'\0', letter};
  }
  for (const std::string& text :
       {"\uFEFFw8 1 2\r\nw8 3 4\r\n"s, "w8 1 2\rw8 3 4\r\x1A"s, "\uFEFFw8 1 2 # 5 \xB5s\nw8 3 4"s,
        "w8\u00A01 2\nw8 3 4"s, little, big}) {
    EXPECT_THAT(transfers(text), ElementsAre("w 0001 02", "w 0003 04")) << text;
  }
}

TEST_F(TraceFile, RefusesBadLines) {
  const std::pair<std::string, std::string> cases[] = {
      {"w24 0 0", "'w24' is not an operation"},
      {"w16 0xFC00", "w16 takes 2 operand(s), not 1"},
      {"delay 5 ms", "delay takes 1 operand(s), not 2"},
      {"w8 0xFC00 0x100", "the value cannot be '0x100'"},
      {"w16 0x10000 0", "the address cannot be '0x10000'"},
      {"w16 0040 8100", "the address '0040' looks hexadecimal"},
      {"w32 0xFFFE 0", "4 bytes from 0xFFFE go past"},
      {"poll16 0x40 0x0000 0x8000", "0x8000 has bits outside the mask"},
      {"delay -1", "the delay cannot be '-1'"},
      {"delay nan", "the delay cannot be 'nan'"},
      {"delay 99999999999999", "the delay cannot be"},
  };
  for (const auto& [line, cause] : cases)
    EXPECT_THAT(error("w8 0 0\n" + line), HasSubstr("line 2: " + cause));
  EXPECT_THAT(error("w\0008\0"s), HasSubstr("is not text"));
}

TEST_F(TraceFile, SaysWhenThereIsNothingToSend) {
  EXPECT_THAT(read("# w8 0 0\n").notices, ElementsAre(HasSubstr("nothing to send")));
}

TEST_F(TraceFile, ReadsTheTracesOfPublicDrivers) {
  const std::filesystem::path folder = reference_path("host-traces");
  if (!std::filesystem::is_directory(folder)) GTEST_SKIP() << folder << " is absent";
  int traces = 0;
  for (const std::filesystem::path& path : std::filesystem::directory_iterator(folder)) {
    if (path.extension() != ".trace") continue;
    ++traces;
    size_t operations = 0;
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);) operations += !line.empty() && line[0] != '#';
    EXPECT_EQ(cli::read_trace(path).steps.size(), operations) << path;
  }
  EXPECT_GT(traces, 0);
}

}  // namespace
}  // namespace ifp::test
