// The input is a trace.

#include "tb/config/trace_file.h"
#include "tests/fuzz/support/reader_checks.h"

namespace ifp::fuzz {
namespace {

std::string as_utf16(std::string_view ascii) {
  std::string text = "\xFF\xFE";
  for (const char letter : ascii) text += {letter, '\0'};
  return text;
}

std::vector<std::string> seeds() {
  return {
      "# Change-Config\nw8 0xFC00 0x28\nw16 0x0040 0x8100\npoll16 0x0040 0x8000 0\n",
      "\uFEFFw32 0xFFFC 74250000 # 5 \xB5s\r\nexpect16 0xFFFE 0xFF00 0x0100\r\ndelay 0.25\x1A",
      as_utf16("W16\t0xC804 8\rDELAY 3600000\r"),
  };
}

Outcome run(std::string_view input) {
  return read_as_file("host.trace", input, [&](const std::filesystem::path& path) {
    const cli::Script script = cli::read_trace(path);
    check_script(script, input);
    for (size_t n = 1; n < script.steps.size(); ++n) {
      require(script.steps[n - 1].place.line < script.steps[n].place.line,
              "the steps are not one a line, in order");
    }
  });
}

}  // namespace

const Target kTrace = {"trace", seeds, run, 10'000};

}  // namespace ifp::fuzz
