// Patches as the kit builds them, run against a stand-in for the firmware.
#include <fmt/core.h>
#include <gmock/gmock.h>

#include <map>

#include "model/firmware/host_protocol.h"
#include "regs/variables.h"
#include "tb/harness/patch_cpu.h"
#include "tests/bench/file_checks.h"

namespace ifp::test {
namespace {

namespace fs = std::filesystem;
using patch::Service;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;

constexpr uint32_t kGetLightRange = 0x8F00;

struct LoadedPatch {
  LoadedPatch(const fs::path& file, uint32_t offset)
      : entry(patch::kRamAddress + offset + patch::kEntryOffset) {
    std::ranges::copy(load(file), ram.begin() + offset);
  }

  uint32_t run(uint32_t reason) {
    response.clear();
    return tb::run_patch(ram, entry, reason, std::bind_front(&LoadedPatch::serve, this));
  }

  uint32_t serve(Service service, uint32_t a, uint32_t b, uint32_t c) {
    if (failing) return patch::kFailed;
    switch (service) {
      case Service::kAddCommand:
        commands.push_back(a);
        return 0;
      case Service::kWatchFrames:
        watching = true;
        return 0;
      case Service::kReadParameter:
        return a == 0 ? parameter : patch::kFailed;
      case Service::kWriteResponse:
        response.resize(std::max<size_t>(response.size(), a + 1));
        response[a] = b;
        return 0;
      case Service::kReadVariable:
        return variables.at({a, b});
      case Service::kWriteVariable:
        variables[{a, b}] = c;
        return 0;
      case Service::kReadSensor:
        return sensor.contains(a) ? sensor[a] : patch::kFailed;
      case Service::kWriteSensor:
        sensor[a] = b;
        return 0;
    }
    return patch::kFailed;
  }

  void end_frame(int16_t light_level) {
    variables[{var::kIfpLightLevel.address, 2}] = static_cast<uint16_t>(light_level);
    run(patch::kFrameEnded);
  }

  // Not zeros, so that a patch which relied on finding them would fail.
  std::vector<uint8_t> ram = std::vector<uint8_t>(patch::kRamBytes, 0xA5);
  uint32_t entry;
  bool failing = false;
  bool watching = false;
  uint8_t parameter = 0;
  std::vector<uint32_t> commands, response;
  std::map<std::pair<uint32_t, uint32_t>, uint32_t> variables;  // by address and size
  std::map<uint32_t, uint32_t> sensor;
};

TEST(ExamplePatch, StartsWithTheHeader) {
  EXPECT_EQ(load(IFP_EXAMPLE_PATCH).substr(0, 8), std::string("IFPP\1\0\0\0", 8));
}

TEST(ExamplePatch, ReportsTheRangeOfLightWhereverItIsLoaded) {
  for (const uint32_t offset : {0, 0x7FC}) {
    LoadedPatch example(IFP_EXAMPLE_PATCH, offset);
    ASSERT_EQ(example.run(patch::kApplied), 0);
    EXPECT_THAT(example.commands, ElementsAre(kGetLightRange));
    EXPECT_TRUE(example.watching);

    for (const int16_t level : {0x0100, -0x0180, 0x0345}) example.end_frame(level);
    for (const uint8_t restart : {0, 1}) {
      example.parameter = restart;
      EXPECT_EQ(example.run(kGetLightRange), 0);
      EXPECT_THAT(example.response, ElementsAre(0xFE, 0x80, 0x03, 0x45, 0, 3));
    }
    example.end_frame(0x0203);
    example.run(kGetLightRange);
    EXPECT_THAT(example.response, ElementsAre(2, 3, 2, 3, 0, 1));
  }
}

TEST(ExamplePatch, ReportsFailures) {
  LoadedPatch example(IFP_EXAMPLE_PATCH, 0);
  example.parameter = 2;
  EXPECT_EQ(Result(example.run(kGetLightRange)), Result::kInvalid);
  EXPECT_THAT(example.response, ElementsAre());
  example.failing = true;
  EXPECT_EQ(Result(example.run(patch::kApplied)), Result::kNoSpace);
}

class PatchKit : public testing::Test {
 protected:
  // Returns what the script printed.
  std::string build(std::string_view globals, std::string_view body) {
    save(folder / "patch.cpp",
         fmt::format("#include \"model/firmware/patches/kit.h\"\nnamespace ifp::patch {{\n{}\n"
                     "Result run([[maybe_unused]] uint32_t reason, [[maybe_unused]] Services chip)"
                     "{{ {} }} }}\n",
                     globals, body));
    const int status = std::system(
        fmt::format("scripts/lib/compile_patch.sh '{0}' '{1}/patch.cpp' '{2}' 2>'{1}/errors'",
                    fs::path(IFP_EXAMPLE_PATCH).replace_filename("patch.flags").string(),
                    folder.path().string(), binary.string())
            .c_str());
    EXPECT_EQ(status == 0, fs::exists(binary));
    return load(folder / "errors");
  }

  ScratchFolder folder;
  fs::path binary = folder / "patch.bin";
};

TEST_F(PatchKit, ReachesVariablesTheSensorAndTheCompilersLibrary) {
  ASSERT_EQ(build("uint64_t big = 1ULL << 40;",
                  "big /= chip.read_sensor(0x3000).value_or(1);"
                  "chip.write(var::kIfpAwbGains, big >> 20, 1);"
                  "chip.write_sensor(0x3012, chip.read_sensor(0x3002).value_or(9));"
                  "return Result::kBusy;"),
            "");
  LoadedPatch loaded(binary, 0x124);
  loaded.sensor[0x3000] = 1000;
  EXPECT_EQ(Result(loaded.run(patch::kApplied)), Result::kBusy);
  EXPECT_THAT(loaded.variables, ElementsAre(Pair(Pair(var::kIfpAwbGains.address + 2, 2), 1048)));
  EXPECT_EQ(loaded.sensor[0x3012], 9);
}

TEST_F(PatchKit, RefusesWhatCouldNotRun) {
  EXPECT_THAT(build("int count; int* pointer = &count;", "return Result(++*pointer);"),
              HasSubstr("is not position-independent"));
  EXPECT_THAT(
      build(fmt::format("char table[{}];", patch::kRamBytes), "return Result(++table[reason]);"),
      HasSubstr(fmt::format("too big for the {} bytes", patch::kRamBytes)));
  EXPECT_THAT(build("volatile int seed; int copy = seed;", "return Result(copy);"),
              HasSubstr("constructors"));
  EXPECT_THAT(build("", "volatile char table[2000] = {}; return Result(table[reason]);"),
              HasSubstr("stack usage"));
  EXPECT_FALSE(fs::exists(binary));
}

}  // namespace
}  // namespace ifp::test
