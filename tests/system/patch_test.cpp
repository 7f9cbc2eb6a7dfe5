#include "model/firmware/patch_interface.h"
#include "tb/io/input_file.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

using enum Command;
using enum Result;

constexpr auto kGetLightRange = static_cast<Command>(0x8F00);

Bytes example() {
  const tb::InputFile file(IFP_EXAMPLE_PATCH);
  return {file.bytes().begin(), file.bytes().end()};
}

// As the drivers do it.
Result upload(Board& board, const Bytes& code, uint16_t address, uint16_t id,
              uint32_t firmware_id) {
  const uint16_t offset = address & (patch::kRamBytes - 1);
  Bytes parameters;
  cli::append_big_endian(parameters, offset << 16 | code.size(), 4);
  if (const Result result = board.command(kReservePatchRam, parameters); result != kOk)
    return result;
  board.host.write(0x0982, 2, address >> 15);
  board.host.write(0x098A, 2, address & 0x7FFF);
  board.chip->write(address, code);
  board.host.write(0x098E, 2, 0);

  parameters.clear();
  cli::append_big_endian(parameters, offset << 16 | id, 4);
  cli::append_big_endian(parameters, firmware_id, 4);
  cli::append_big_endian(parameters, code.size(), 2);
  return board.complete(kApplyPatch, parameters, kPatchStatus);
}

void expect_example_to_work(Board& board) {
  board.stream();
  for (int frame = 0; frame < 2; ++frame) board.host.capture();
  const int16_t level = board.host.get(var::kIfpLightLevel);
  EXPECT_EQ(board.command(kGetLightRange, {2}), kInvalid);
  ASSERT_EQ(board.command(kGetLightRange, {1}), kOk);
  EXPECT_NEAR(board.host.read(0xFC00, 2), level, 64);
  EXPECT_NEAR(board.host.read(0xFC02, 2), level, 64);
  EXPECT_THAT(board.host.read(0xFC04, 2), testing::AnyOf(2, 3));
}

ON_BOTH_ENGINES(Patches);

TEST_P(Patches, OneFromTheImageAddsItsCommand) {
  Board board(GetParam(),
              {.memory = "M25P05A", .image = image_of("patches: {7: '" IFP_EXAMPLE_PATCH "'}")});
  board.host.state();
  EXPECT_EQ(board.command(kGetLightRange), kNotSupported);
  EXPECT_EQ(board.complete(kLoadPatch, {0, 8}, kPatchStatus), kNoEntry);
  ASSERT_EQ(board.complete(kLoadPatch, {0, 7}, kPatchStatus), kOk);
  EXPECT_EQ(board.complete(kLoadPatch, {0, 7}, kPatchStatus), kAlready);
  EXPECT_EQ(board.command(kPatchInfo, {0}), kOk);
  EXPECT_EQ(board.host.read(0xFC04, 2), 7);
  EXPECT_EQ(board.command(kPatchInfo, {1}), kOutOfRange);
  expect_example_to_work(board);
}

TEST_P(Patches, OneFromTheHostRunsAndAVendorsIsAcceptedAndChangesNothing) {
  Board board(GetParam());
  board.host.state();
  EXPECT_EQ(upload(board, Bytes(16, 0x11), 0xF100, 1, patch::kFirmwareId), kBadFile);
  ASSERT_EQ(upload(board, example(), 0xF100, 1, patch::kFirmwareId), kOk);
  EXPECT_EQ(upload(board, Bytes(16, 0), 0xF000, 2, patch::kFirmwareId), kNoMemory);

  // Its addresses are those of the camera's variables, and then of the patch that is in use.
  const int16_t warm = board.host.get(var::kIfpColorMatrixWarm);
  const Bytes before = board.chip->read(0xC800, 32);
  EXPECT_EQ(upload(board, Bytes(32, 0xEE), 0xC800, 0x28D4, 0xA1030204), kOk);
  EXPECT_EQ(upload(board, Bytes(64, 0xEE), 0xF100, 0x28D5, 0xA1030204), kOk);
  EXPECT_EQ(board.chip->read(0xC800, 32), before);
  EXPECT_EQ(board.host.get(var::kIfpColorMatrixWarm), warm);
  EXPECT_EQ(board.host.get(var::kIfpPatchesIgnored), 2);
  expect_example_to_work(board);
}

TEST_P(Patches, TheImageCanLoadOneAtStartUp) {
  Board board(GetParam(), {.memory = "M25AA080",
                           .image = image_of("{patches: {7: '" IFP_EXAMPLE_PATCH
                                             "'}, settings: {load_patch: 7}}")});
  board.host.state();
  EXPECT_EQ(board.command(kGetLightRange, {0}), kOk);
}

}  // namespace
}  // namespace ifp::test
