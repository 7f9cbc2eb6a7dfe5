#include <gmock/gmock.h>

#include "tests/system/ap0100.h"

namespace ifp::test {
namespace {

ON_BOTH_ENGINES(Overlay);

// 1 and 2 are red and blue boxes in one place, and 3 is a white one that overlaps them.
Fittings with_boxes(const std::string& more = "") {
  return ap0100_with(fmt::format(
      "bitmaps: {{1: {}, 2: {}, 3: {}{}}}", box_yaml(4, 4, 16, 16, kOpaqueRed),
      box_yaml(4, 4, 16, 16, kOpaqueBlue), box_yaml(14, 14, 12, 12, kOpaqueWhite), more));
}

std::vector<int> layer_status(Board& board) {
  std::vector<int> words;
  words.reserve(kOverlayLayers);
  for (int layer = 0; layer < kOverlayLayers; ++layer)
    words.push_back(
        static_cast<int>(board.host.read(reg::kOverlayLayerStatus.address + 2 * layer, 2)));
  return words;
}

TEST_P(Overlay, LayersComeFromTheMemoryStackAndGo) {
  Board board(GetParam(), with_boxes());
  board.host.state();
  ASSERT_EQ(load_buffer(board, 6, 1, 1), Result::kOk);
  ASSERT_EQ(load_buffer(board, 0, 3, 3), Result::kOk);
  stream_slowly(board);
  ColorImage picture = picture_after(board, 0);
  EXPECT_TRUE(looks(picture(16, 16), kOpaqueRed));
  EXPECT_TRUE(looks(picture(22, 22), kOpaqueWhite));
  EXPECT_THAT(layer_status(board), testing::ElementsAre(0, 0x8006, 0, 0x8000));

  ASSERT_EQ(board.command(Command::kSetLayer, {1, 0, 0}), Result::kOk);
  EXPECT_EQ(load_buffer(board, 2, 0, 2, false), Result::kOk);
  EXPECT_THAT(layer_status(board), testing::ElementsAre(0, 0, 0, 0x8000));
  EXPECT_TRUE(looks(picture_after(board, 2)(16, 16), kOpaqueWhite));

  for (const uint8_t layer : {1, 2})
    ASSERT_EQ(board.command(Command::kSetLayer, {layer, 2, 1}), Result::kOk);
  EXPECT_THAT(layer_status(board), testing::ElementsAre(0, 0, 0x8002, 0x8000));
  EXPECT_TRUE(looks(picture_after(board, 2)(16, 16), kOpaqueBlue));
}

// Every frame is looked at, also while the command runs.
TEST_P(Overlay, ABitmapIsSwappedWholeWhetherItsBufferIsAnotherOrTheSame) {
  Board board(GetParam(), with_boxes());
  board.host.state();
  ASSERT_EQ(load_buffer(board, 0, 0, 1), Result::kOk);
  stream_slowly(board);

  const auto swap = [&](uint8_t buffer, uint8_t bitmap) {
    board.chip->next_frame();
    board.chip->write(var::kCmdHandlerParamsPool.address, Bytes{buffer, 0, 0, bitmap, 1});
    board.ring(Command::kLoadBuffer);
    std::string seen;
    while (seen.size() < 8 && !seen.ends_with(bitmap == 1 ? 'r' : 'b')) {
      const ColorImage picture = picture_after(board, 0);
      int red = 0, blue = 0;
      for (int n = 0; n < 12 * 16; ++n) {
        red += looks(picture(6 + n % 12, 4 + n / 12), kOpaqueRed);
        blue += looks(picture(6 + n % 12, 4 + n / 12), kOpaqueBlue);
      }
      seen += red == 12 * 16 ? 'r' : blue == 12 * 16 ? 'b' : red + blue == 0 ? '-' : '?';
    }
    return seen;
  };
  EXPECT_THAT(swap(1, 2), testing::MatchesRegex("r+b"));
  EXPECT_THAT(swap(1, 1), testing::MatchesRegex("b+-+r"));
}

TEST(OverlayModel, ALayerMovesWithinThePictureFadesAndBlinks) {
  Board board(Engine::kModel, with_boxes());
  stream_slowly(board);
  ASSERT_EQ(load_buffer(board, 3, 2, 1), Result::kOk);
  board.host.set(var::kIfpOverlayX, 100, 2);
  board.host.set(var::kIfpOverlayY, -3, 2);
  const ColorImage moved = picture_after(board, 12);
  EXPECT_TRUE(looks(moved(30, 1), kOpaqueRed) && looks(moved(18, 16), kOpaqueRed));
  EXPECT_FALSE(looks(moved(30, 0), kOpaqueRed) || looks(moved(14, 8), kOpaqueRed) ||
               looks(moved(18, 17), kOpaqueRed));

  board.host.set(var::kIfpOverlayBlink, 3, 2);
  picture_after(board, 2);
  std::string seen;
  for (int n = 0; n < 12; ++n)
    seen += looks(picture_after(board, 0)(24, 12), kOpaqueRed) ? 'r' : '-';
  EXPECT_THAT("rrr---rrr---rrr---", testing::HasSubstr(seen));

  board.host.set(var::kIfpOverlayBlink, 0, 2);
  board.host.set(var::kIfpOverlayFade, 255, 2);
  const int under = picture_after(board, 3)(24, 12)[1];
  board.host.set(var::kIfpOverlayFade, 128, 2);
  EXPECT_NEAR(picture_after(board, 3)(24, 12)[1], under / 2.0, 3);
}

TEST(OverlayModel, KeepsItsColoursInEachEncodingAndHidesWhereItCannotFit) {
  Board board(Engine::kModel, with_boxes());
  stream_slowly(board);
  ASSERT_EQ(load_buffer(board, 0, 0, 2), Result::kOk);
  for (const int encoding : {0, +var::kCamOutputFormatYuvBt601, +var::kCamOutputFormatYuvLimited}) {
    board.host.set(var::kCamOutputFormatYuv, encoding);
    ASSERT_EQ(board.host.change_config(), Result::kOk);
    EXPECT_TRUE(looks(picture_after(board, 2)(10, 10), kOpaqueBlue)) << encoding;
  }
  board.host.set(var::kCamOutputWidth, 14);
  ASSERT_EQ(board.host.change_config(), Result::kOk);
  EXPECT_FALSE(looks(picture_after(board, 0)(10, 10), kOpaqueBlue));
}

TEST_P(Overlay, EachFailureHasItsResultAndLeavesTheOtherLayers) {
  cli::StoredBitmap short_of_runs = box(0, 0, 8, 8, kOpaqueRed), off_palette = short_of_runs,
                    too_many = short_of_runs;
  short_of_runs.height = 9;
  off_palette.runs[0] |= 1 << kRunLengthBits;
  too_many.palette.resize(33);
  Fittings fittings = with_boxes(
      fmt::format(", 4: {}, 5: {}, 6: {}, 7: {{hex: '00'}}, 8: {}, 9: {}",
                  as_hex(cli::bitmap_body(short_of_runs)), as_hex(cli::bitmap_body(off_palette)),
                  as_hex(cli::bitmap_body(too_many)), box_yaml(0, 0, 1282, 1, kOpaqueRed),
                  box_yaml(0, 0, 8, 8, kOpaqueRed)));
  fittings.image[fittings.image.size() - 4] ^= 1;
  Board board(GetParam(), fittings);
  board.host.state();
  ASSERT_EQ(load_buffer(board, 1, 0, 1), Result::kOk);
  EXPECT_EQ(board.command(Command::kLoadStatus), Result::kOk);

  for (const int bitmap : {4, 5, 6, 7, 9})
    EXPECT_EQ(load_buffer(board, 0, 0, bitmap), Result::kBadFile) << bitmap;
  EXPECT_EQ(load_buffer(board, 0, 0, 8), Result::kOutOfRange);
  EXPECT_EQ(load_buffer(board, 7, 0, 1), Result::kInvalid);
  EXPECT_EQ(load_buffer(board, 0, 4, 1), Result::kInvalid);
  EXPECT_EQ(load_buffer(board, 1, 0, 0x101), Result::kNoEntry);
  EXPECT_EQ(board.command(Command::kLoadStatus), Result::kNoEntry);
  EXPECT_EQ(board.command(Command::kSetLayer, {4, 0, 0}), Result::kInvalid);
  EXPECT_EQ(board.command(Command::kSetLayer, {0, 7, 1}), Result::kInvalid);
  EXPECT_EQ(board.command(Command::kSetLayer, {0, 0, 1}), Result::kNoEntry);
  EXPECT_EQ(board.command(static_cast<Command>(0x8200)), Result::kNotSupported);
  EXPECT_THAT(layer_status(board), testing::ElementsAre(0x8001, 0, 0, 0));

  board.command(Command::kFlashGetLock);
  ASSERT_EQ(board.command(Command::kFlashEraseBlock, {0, 0, 0x80, 0}), Result::kOk);
  EXPECT_EQ(load_buffer(board, 0, 1, 1), Result::kBusy);
  EXPECT_EQ(board.command(Command::kLoadWarp, {0, 0}), Result::kBusy);
}

TEST(Ap0100Stack, HoldsTheDeepestSequenceWhileFramesGoOn) {
  Board board(Engine::kRtl,
              ap0100_with(fmt::format("{{bitmaps: {{1: {}}}, warps: {{0: {}}}, sequences: {{20: "
                                      "{{invoke: 21}}, 21: {{invoke: 22}}, 22: {{invoke: 23}}, "
                                      "23: [show: {{bitmap: 1, layer: 0}}, load_warp: 0, command: "
                                      "change_config, show: {{bitmap: 1, layer: 0}}]}}}}",
                                      box_yaml(4, 4, 16, 16, kOpaqueRed), mirror_yaml(32, 32))));
  stream_slowly(board);
  ASSERT_EQ(board.command(Command::kInvokeSequence, {0, 20}), Result::kOk);
  // An interrupt may come on top of that.
  constexpr int kInterruptBytes = 400;
  fmt::print("deepest stack: {} bytes\n", board.rtl->cpu_use().stack_bytes);
  EXPECT_LT(board.rtl->cpu_use().stack_bytes + kInterruptBytes, 12 * 1024);
}

TEST(OverlayModel, StoredSettingsThatAreRefusedLeaveNoLayerOn) {
  Fittings fittings = ap0100_with(
      "{start: stream, settings: {show: {bitmap: 1, layer: 3}, CAM_OUTPUT_WIDTH: 2000}, "
      "bitmaps: {1: " +
      box_yaml(4, 4, 16, 16, kOpaqueRed) + "}}");
  fittings.core_hz = 74'250'000;
  Board board(Engine::kModel, fittings);
  ASSERT_EQ(board.host.state(), State::kStreaming);
  EXPECT_THAT(layer_status(board), testing::Each(0));
}

TEST(OverlayModel, ABufferThatNoFrameComesToFreeStaysAsItIs) {
  Board board(Engine::kModel, with_boxes());
  board.host.state();
  ASSERT_EQ(load_buffer(board, 0, 0, 1), Result::kOk);
  board.host.set(var::kCamModeSelect, 3);
  stream_slowly(board);
  EXPECT_EQ(load_buffer(board, 0, 0, 2), Result::kBusy);
  EXPECT_EQ(load_buffer(board, 1, 0, 2), Result::kOk);
}

}  // namespace
}  // namespace ifp::test
