#include "model/firmware/stream_mode.h"
#include "tests/system/ap0100.h"

namespace ifp::test {
namespace {

ON_BOTH_ENGINES(StoredWarps);

Result load_warp(Board& board, int index) {
  return board.command(Command::kLoadWarp,
                       {static_cast<uint8_t>(index >> 8), static_cast<uint8_t>(index)});
}

Image<uint16_t> next_luma(Board& board) { return tb::decode_planes(board.chip->next_frame()).y; }

TEST_P(StoredWarps, ActAtChangeConfigAndCanBeTurnedOff) {
  Board board(GetParam(), ap0100_with(fmt::format("warps: {{0: {}, 7: {}}}", mirror_yaml(32, 32),
                                                  mirror_yaml(32, 32, 20))));
  board.host.state();
  board.host.set(var::kCamModeSelect, 2);
  board.host.set(var::kCamModeTestPatternSelect, kRandomPattern);
  stream_slowly(board);
  const Image<uint16_t> plain = next_luma(board);

  for (const auto& [index, rise] : {std::pair(7, 20), {0, 0}}) {
    ASSERT_EQ(load_warp(board, index), Result::kOk);
    if (index == 7) EXPECT_TRUE(next_luma(board) == plain);
    ASSERT_EQ(board.host.change_config(), Result::kOk);
    const Image<uint16_t> warped = next_luma(board);
    for (int n = 0; n < 32 * 32; ++n)
      ASSERT_EQ(warped.pixels[n], n / 32 + rise < 32 ? plain(31 - n % 32, n / 32 + rise) : 16) << n;
  }
  ASSERT_EQ(load_warp(board, kNoWarp), Result::kOk);
  ASSERT_EQ(board.host.change_config(), Result::kOk);
  EXPECT_TRUE(next_luma(board) == plain);
}

TEST_P(StoredWarps, EachFailureHasItsResultAndTheStreamGoesOn) {
  cli::StoredWarp deep = mirror_warp(32, 32), ragged = deep;
  deep.settings.lines = 2045;
  ragged.nodes.pop_back();
  Fittings fittings =
      ap0100_with(fmt::format("{{records: [{{type: 0xB1, index: 4, hex: '{:02x}'}}], warps: {{0: "
                              "{}, 1: {}, 2: {}, 3: {}}}}}",
                              fmt::join(cli::warp_body(ragged), ""), as_hex(cli::warp_body(deep)),
                              mirror_yaml(32, 30), mirror_yaml(36, 32), mirror_yaml(32, 32)));
  fittings.image.back() ^= 1;
  Board board(GetParam(), fittings);
  stream_slowly(board);

  EXPECT_EQ(load_warp(board, 0), Result::kNoMemory);
  EXPECT_EQ(load_warp(board, 3), Result::kBadFile);
  EXPECT_EQ(load_warp(board, 4), Result::kBadFile);
  EXPECT_EQ(load_warp(board, 5), Result::kNoEntry);
  EXPECT_EQ(load_warp(board, 0x8000), Result::kInvalid);
  EXPECT_EQ(board.host.get(var::kIfpWarp), 0);

  const auto refused = [&](int index) {
    board.host.set(var::kIfpWarp, var::kIfpWarpEnable | index);
    const Result result = board.host.change_config();
    return std::pair(result, board.host.get(var::kSysmgrCmdCompFailureId));
  };
  EXPECT_EQ(refused(0), std::pair(Result::kNoMemory, var::kIfpWarp.address));
  EXPECT_EQ(refused(5), std::pair(Result::kNoEntry, var::kIfpWarp.address));
  EXPECT_EQ(refused(1), std::pair(Result::kOutOfRange, var::kCamOutputHeight.address));
  board.host.set(var::kCamOutputWidth, 36);
  EXPECT_EQ(refused(2), std::pair(Result::kOutOfRange, var::kCamCropWindowWidth.address));
  EXPECT_EQ(board.chip->next_frame().width, 32);
  EXPECT_EQ(board.host.get(var::kIfpFaults), var::kIfpFaultsReset);
}

TEST(StoredWarpsModel, OutlastTheMemoryAndLeaveBayerOutputAlone) {
  Board board(Engine::kModel, ap0100_with("warps: {0: " + mirror_yaml(32, 32) + "}"));
  board.host.state();
  ASSERT_EQ(load_warp(board, 0), Result::kOk);
  stream_slowly(board);
  const ColorImage mirrored = picture_after(board, 10);
  EXPECT_GT(mirrored(2, 2)[1], mirrored(29, 2)[1]) << "the sunlit corner was at the top right";

  board.host.set_state(State::kEnterSuspend);
  board.command(Command::kFlashGetLock);
  ASSERT_EQ(board.complete(Command::kFlashEraseBlock, {0, 0, 0, 0}, Command::kFlashStatus),
            Result::kOk);
  ASSERT_EQ(board.host.set_state(State::kEnterStreaming), Result::kOk);
  EXPECT_NEAR(picture_after(board, 10)(2, 2)[1], mirrored(2, 2)[1], 3);
  EXPECT_EQ(board.host.change_config(), Result::kNoEntry);

  board.host.set(var::kCamModeSelect, 1);
  EXPECT_EQ(board.host.change_config(), Result::kOk);
}

TEST(StoredWarpsModel, CannotMakeLinesLongerThanTheBuildsOwn) {
  firmware::VariableRam ram;
  firmware::Variables variables(ram);
  variables.reset();
  variables.set(var::kCamSensorCfgXAddrEnd, 321);
  variables.set(var::kCamCropWindowWidth, 320);
  variables.set(var::kCamOutputWidth, 720);
  for (const int max_width : {718, 720}) {
    firmware::StreamMode mode = {.source_width = 320, .source_height = 720};
    EXPECT_EQ(firmware::read_stream_mode(variables, {27'000'000, 74'250'000, max_width}, {}, mode)
                  .variable,
              max_width < 720 ? var::kCamOutputWidth.address : 0);
  }
}

// The deepest window that the store allows, which outlasts the field's blanking.
TEST(StoredWarpsRtl, KeepPaceWithNtscThoughEachFrameLeavesDuringTheNext) {
  cli::StoredWarp warp = mirror_warp(720, 487, 85);
  warp.settings.lines = 86;
  Fittings fittings =
      ap0100_with(fmt::format("{{start: stream, warps: {{0: {}}}, settings: {{IFP_SENSOR_LINK: 5, "
                              "CAM_FRAME_SCAN_CONTROL: 0, "
                              "CAM_OUTPUT_WIDTH: 720, CAM_OUTPUT_HEIGHT: 487, load_warp: 0}}}}",
                              as_hex(cli::warp_body(warp))));
  fittings.core_hz = 74'250'000;
  Board board(Engine::kRtl, fittings);
  ASSERT_EQ(board.host.state(), State::kStreaming);
  board.host.wait_for_lock();
  board.host.set(var::kIfpFaults, 0);
  for (int field = 0; field < 2; ++field) EXPECT_GT(tb::mean_level(board.host.capture().words), 20);
  EXPECT_EQ(board.host.get(var::kIfpFaults), 0);
  EXPECT_GE(board.scoreboard.compared().at("composite"), 525 * 1716);
}

}  // namespace
}  // namespace ifp::test
