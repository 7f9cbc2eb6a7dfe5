#include "model/firmware/ap0100/hispi_control.h"
#include "model/firmware/picture_settings.h"
#include "model/pipeline/decompand.h"
#include "tests/system/ap0100.h"

namespace ifp::test {
namespace {

ON_BOTH_ENGINES(HispiLink);

constexpr uint8_t kHispi = var::kIfpSensorLinkHispi, kWide = var::kIfpSensorLinkWide,
                  kStreaming = var::kIfpSensorLinkStreaming;

TEST_P(HispiLink, EachFormatGivesThePictureOfTheParallelBus) {
  Board board(GetParam(), ap0100_with());
  set_slow_window(board.host, 32, 32);
  // With the loops held, the first frame of each stream is as good as any.
  board.host.set(var::kCamAetAemode, 2 << 4);
  board.host.set(var::kIfpEmbeddedRows, 1);
  std::optional<ColorImage> parallel;
  for (const int link :
       {0, +kHispi, kHispi | kStreaming, kHispi | kWide, kHispi | kWide | kStreaming, 0}) {
    SCOPED_TRACE(link);
    board.host.set(var::kIfpSensorLink, link);
    ASSERT_EQ(board.host.change_config(), Result::kOk);
    const ColorImage picture = picture_after(board, GetParam() == Engine::kModel ? 12 : 0);
    EXPECT_EQ(board.sensor.hispi().value_or(tb::HispiFormat{0}).bits, link == 0      ? 0
                                                                      : link & kWide ? 14
                                                                                     : 12);
    EXPECT_EQ(board.sensor.timing().pixel_clock_hz, kSlowHz * 1.0);
    if (link != 0)
      EXPECT_EQ(board.sensor.read(0x302A), link & kWide ? 7 : 6) << "bits in a pixel clock";
    if (!parallel) parallel = picture;
    for (int n = 0; n < 32 * 32 && GetParam() == Engine::kModel; ++n)
      ASSERT_NEAR(picture.pixels[n][1], parallel->pixels[n][1], 4) << n;
  }
  EXPECT_EQ(board.host.get(var::kIfpFaults), var::kIfpFaultsReset | var::kIfpFaultsRestarted);
}

TEST(HispiLinkModel, FourteenBitCodesComeBackAsTheLightThatMadeThemAtEachRatio) {
  for (int ratios = 0; ratios < 9; ++ratios) {
    const firmware::RatioShifts shifts = {static_cast<uint8_t>(2 + ratios % 3),
                                          static_cast<uint8_t>(2 + ratios / 3)};
    DecompandSettings settings;
    firmware::fit_decompanding(settings, shifts);
    firmware::widen_decompanding(settings);
    settings.wide = 1;
    const tb::ar0132::Compander compander(
        {.hdr = true, .ratio1 = 1 << shifts[0], .ratio2 = 1 << shifts[1]},
        tb::ar0132::Companding::kTo14SerialBits);
    BayerImage code(1, 1, 14);
    for (int light = 1; light < 4096 << (shifts[0] + shifts[1]); light += 1 + light / 50) {
      code(0, 0) = compander.code(static_cast<float>(light));
      ASSERT_NEAR(model::decompand(code, settings)(0, 0), light, light < 4096 ? 0 : light / 500.0);
    }
  }
}

TEST(HispiLinkModel, WhatTheLinkCannotDoIsRefused) {
  Board board(Engine::kModel, ap0100_with());
  stream_slowly(board);
  const auto result = [&](int link, int source, int operation) {
    board.host.set(var::kIfpSensorLink, link);
    board.host.set(var::kCamModeSelect, source);
    board.host.set(var::kCamSensorControlOperationMode, operation);
    return board.host.change_config();
  };
  EXPECT_EQ(result(kWide, 0, 2), Result::kInvalid);
  EXPECT_EQ(result(kHispi | 16, 0, 2), Result::kInvalid);
  EXPECT_EQ(result(kHispi | kWide, 1, 2), Result::kInvalid);
  EXPECT_EQ(result(kHispi | kWide, 0, 0), Result::kInvalid);
  EXPECT_EQ(board.host.get(var::kSysmgrCmdCompFailureId), var::kIfpSensorLink.address);
  EXPECT_EQ(result(kHispi, 1, 0), Result::kOk);
  EXPECT_EQ(board.chip->next_frame().width, 32);
}

TEST(HispiLinkRtl, WrongBitsAndASlipLoseNoFrameAndAreCounted) {
  Random random(test_seed());
  int bytes = 0, spacing = 0;
  tb::RtlOptions options = {.tamper_hispi = [&](tb::LaneBits& bits) {
    if (spacing != 0 && ++bytes % spacing == 0)
      bits[random.uniform(0, 1)] ^= 1 << random.uniform(0, 7);
  }};
  tb::Ar0132 sensor(tiled_scene(64, 48));
  const auto chip = tb::make_rtl_chip(
      {.sensor = &sensor, .auto_config = false, .id = ChipId::kAp0100, .core_hz = kSlowHz},
      options);
  tb::Host host(*chip);
  set_slow_window(host, 32, 32);
  host.set(var::kIfpSensorLink, kHispi);
  ASSERT_EQ(host.change_config(), Result::kOk);

  spacing = 61;
  for (int frame = 0; frame < 3; ++frame) {
    chip->next_frame();
    chip->slip_hispi(5);
  }
  chip->wait(7 * kMillisecond);
  EXPECT_EQ(host.get(var::kIfpFramesLost), 0);
  EXPECT_EQ(host.get(var::kIfpFaults), var::kIfpFaultsReset);
  EXPECT_GT(host.get(var::kIfpHispiErrors, 0), 20);
  EXPECT_GT(host.get(var::kIfpHispiErrors, 1), 5);

  // The counts go on while no frame gets through.
  spacing = 2;
  chip->wait(9 * kMillisecond);
  const int frames = host.get(var::kMonFrameCount), damaged = host.get(var::kIfpHispiErrors, 1);
  chip->wait(20 * kMillisecond);
  EXPECT_EQ(host.get(var::kMonFrameCount), frames);
  EXPECT_GT(host.get(var::kIfpHispiErrors, 1), damaged);
}

}  // namespace
}  // namespace ifp::test
