// Start-up from the image that a bitstream holds.

#include "tests/system/board.h"

namespace ifp::test {
namespace {

constexpr int kFlashConfig = 2, kBuiltInConfig = 3;

Bytes image_with(const std::string& settings) {
  return image_of(std::string("{start: stream, settings: {") + kQuickSettings + ", " + settings +
                  "}}");
}

ON_BOTH_ENGINES(BuiltInImage);

TEST_P(BuiltInImage, ServesUnlessTheMemoryHoldsAGoodOne) {
  const Bytes good = image_with("IFP_OUTPUT_BUS: 10");
  Bytes damaged = good;
  damaged.back() ^= 1;
  const std::tuple<const char*, Bytes, int, int> kCases[] = {
      {nullptr, {}, kBuiltInConfig, 8},
      {"M25P05A", {}, kBuiltInConfig, 8},
      {"M25P05A", damaged, kBuiltInConfig, 8},
      {"M25P05A", good, kFlashConfig, 10}};
  for (const auto& [part, image, mode, bus_bits] : kCases) {
    Board board(GetParam(), {.memory = part,
                             .image = image,
                             .auto_config = true,
                             .built_in_image = image_with("IFP_OUTPUT_BUS: 8")});
    EXPECT_EQ(board.host.capture().words.format.bus_bits, bus_bits);
    EXPECT_EQ(board.host.get(var::kIfpBootMode), mode);
    EXPECT_EQ(board.host.get(var::kIfpImageStatus) == static_cast<int>(image::Status::kDamaged),
              image == damaged);
  }
}

TEST_P(BuiltInImage, ThePatternStandsInOnlyForAMissingSensor) {
  for (const bool sensor : {true, false}) {
    Board board(GetParam(),
                {.sensor = sensor, .built_in_image = image_with("IFP_FALLBACK_PATTERN: 4")});
    EXPECT_EQ(board.host.capture().words.height, 32);
    EXPECT_EQ(board.host.get(var::kCamModeSelect), sensor ? 0 : 2);
    EXPECT_EQ(board.host.get(var::kIfpBootResult), 0);
  }
}

}  // namespace
}  // namespace ifp::test
