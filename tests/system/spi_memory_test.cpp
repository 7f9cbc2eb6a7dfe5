// Start-up from the SPI memory, and the host's way to it.

#include <numeric>

#include "tests/support/random.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

using enum Command;
using enum Result;
using image::Status;

Bytes address_then(uint32_t address, const Bytes& rest = {}) {
  Bytes bytes;
  cli::append_big_endian(bytes, address, 4);
  bytes.insert(bytes.end(), rest.begin(), rest.end());
  return bytes;
}

Result write_flash(Board& board, uint32_t address, std::span<const uint8_t> data) {
  Bytes parameters = address_then(address, {static_cast<uint8_t>(data.size())});
  parameters.insert(parameters.end(), data.begin(), data.end());
  return board.complete(kFlashWrite, parameters, kFlashStatus);
}

Result describe(Board& board, const tb::SpiPart& part) {
  Bytes parameters = {static_cast<uint8_t>(part.is_eeprom ? 2 : 4), 0,
                      static_cast<uint8_t>(part.address_bytes), 0};
  cli::append_big_endian(parameters, part.bytes, 4);
  return board.command(kFlashConfigDevice, parameters);
}

Status image_status(Board& board) {
  return static_cast<Status>(board.host.get(var::kIfpImageStatus));
}

Bytes quick_image(const std::string& more = "") {
  return image_of(std::string("{start: stream, settings: {") + kQuickSettings + "}" + more + "}");
}

ON_BOTH_ENGINES(SpiMemory);

TEST_P(SpiMemory, EveryPartConfiguresTheChip) {
  for (const tb::SpiPart& part : tb::spi_parts()) {
    SCOPED_TRACE(part.name);
    // Where there is room, the settings lie beyond what one address byte reaches.
    const std::string padding = part.bytes >= 512 ? "records: [{type: 99, index: 0, hex: '" +
                                                        std::string(500, 'A') + "'}], "
                                                  : "";
    Board board(GetParam(),
                {.memory = part.name.data(),
                 .image = image_of("{" + padding + "settings: {UVC_HUE_CONTROL: -5}}")});
    EXPECT_EQ(board.host.state(), State::kIdle);
    EXPECT_EQ(board.host.get(var::kUvcHueControl), -5);
    EXPECT_EQ(board.host.read(var::kIfpBootMode.address, 3), 0x020000);
  }
}

TEST_P(SpiMemory, TheHostErasesWritesAndReadsEveryPart) {
  for (const tb::SpiPart& part : tb::spi_parts()) {
    // The RTL takes a flash that starts protected, and the EEPROM with a ninth address bit.
    if (GetParam() == Engine::kRtl && part.name != "AT26DF081A" && part.name != "M95040") continue;
    SCOPED_TRACE(part.name);
    Board board(GetParam(),
                {.memory = part.name.data(), .image = image_of("settings: {UVC_HUE_CONTROL: 1}")});
    board.host.state();
    ASSERT_EQ(board.complete(kFlashGetLock, {}, kFlashLockStatus), kOk);
    if (part.is_eeprom) ASSERT_EQ(describe(board, part), kOk);
    ASSERT_EQ(board.complete(kFlashQueryDevice, {}, kFlashStatus), kOk);
    EXPECT_EQ(board.host.read(0xFC00, 2), (part.bytes + 1023) / 1024);
    EXPECT_EQ(board.host.read(0xFC04, 2), part.page_bytes);
    if (!part.is_eeprom) {
      EXPECT_EQ(board.host.read(0xFC02, 2), part.block_bytes / 1024);
      EXPECT_EQ(board.host.read(0xFC06, 3), part.jedec_id);
    }

    // Across the last page's start.
    const uint32_t address = part.bytes - part.page_bytes - 5;
    Bytes data(16);
    std::iota(data.begin(), data.end(), 0x40);
    ASSERT_EQ(write_flash(board, address, data), kOk);
    EXPECT_EQ(Bytes(&board.memory->contents()[address], &board.memory->contents()[address + 16]),
              data);
    ASSERT_EQ(board.complete(kFlashRead, address_then(address, {16}), kFlashStatus), kOk);
    EXPECT_EQ(board.host.response(16), data);

    if (GetParam() == Engine::kRtl && part.is_eeprom) continue;
    ASSERT_EQ(board.command(kFlashEraseBlock, address_then(address)), kOk);
    EXPECT_EQ(board.command(kFlashRead, address_then(0, {1})), kBusy);
    EXPECT_EQ(board.command(kFlashReleaseLock), kBusy);
    ASSERT_EQ(board.host.await(kFlashStatus), kOk);
    EXPECT_EQ(board.memory->contents()[address], 0xFF);
    if (part.bytes > 1024) EXPECT_EQ(board.memory->contents()[0], 'O');
    if (part.is_eeprom && part.bytes > 1024) continue;
    ASSERT_EQ(board.complete(kFlashEraseDevice, {}, kFlashStatus), kOk);
    EXPECT_THAT(board.memory->contents(), testing::Each(0xFF));
  }
}

TEST_P(SpiMemory, BadRequestsGetTheirCodes) {
  Board board(GetParam(),
              {.memory = "M25P05A", .image = image_of("settings: {UVC_HUE_CONTROL: 1}")});
  board.host.state();
  EXPECT_EQ(board.command(kFlashLockStatus), kDenied);
  EXPECT_EQ(board.command(kFlashEraseDevice), kDenied);
  board.command(kFlashGetLock);
  EXPECT_EQ(board.complete(kFlashRead, address_then(0, {17}), kFlashStatus), kTooBig);
  EXPECT_EQ(board.complete(kFlashRead, address_then(0, {0}), kFlashStatus), kInvalid);
  EXPECT_EQ(board.complete(kFlashRead, address_then(0xFFFF, {2}), kFlashStatus), kOutOfRange);
  EXPECT_EQ(board.complete(kFlashEraseBlock, address_then(0x10000), kFlashStatus), kOutOfRange);
  EXPECT_EQ(write_flash(board, 0, Bytes{0xFF}), kIoError) << "a flash cannot set a bit";
  EXPECT_EQ(board.command(kFlashConfigDevice, {4, 0, 4, 0, 0, 1, 0, 0}), kInvalid);
  EXPECT_EQ(board.command(kFlashConfig, address_then(1000)), kOutOfRange);
  EXPECT_EQ(board.command(kFlashConfig, address_then(50'000'000)), kOk);
  EXPECT_EQ(board.complete(kFlashRead, address_then(0, {4}), kFlashStatus), kOk);
  EXPECT_EQ(board.host.response(4), (Bytes{'O', 'I', 'F', 'P'}));

  Board bare(GetParam());
  bare.command(kFlashGetLock);
  EXPECT_EQ(bare.complete(kFlashQueryDevice, {}, kFlashStatus), kNoDevice);
  EXPECT_EQ(image_status(bare), Status::kNoMemory);
}

TEST_P(SpiMemory, AnImageBringsTheSensorsMicrocodeAndStartsTheStream) {
  Board board(GetParam(), {.memory = "M95M01", .image = quick_image(R"(,
      sensor_tables: {0x2400: {sensor: {0x3088: 0x8000, 0x3086: [0x0025, 0x5050, 0x2D26]}},
                      0x2402: {sensor: {0x3804: 1}}, any: {sensor: {0x3806: 2}}})")});
  EXPECT_EQ(board.chip->next_frame().width, 32);
  EXPECT_THAT(board.sensor.sequencer(), testing::ElementsAre(0x0025, 0x5050, 0x2D26));
  EXPECT_EQ(board.sensor.read(0x3804), 0);
  EXPECT_EQ(board.sensor.read(0x3806), 2);
}

TEST_P(SpiMemory, ADriverThatTriesTenTimesOutlastsAFullSetOfMicrocode) {
  std::string words = "0";
  for (int n = 1; n < 339; ++n) words += ", 0";
  Board board(GetParam(), {.memory = "M25P05A",
                           .image = quick_image(", sensor_tables: {any: {sensor: {0x3086: [" +
                                                words + "]}}}")});
  int tries = 1;
  for (; board.command(kGetState) == kBusy; ++tries) board.chip->wait(5 * kMillisecond);
  EXPECT_THAT(tries, testing::AllOf(testing::Ge(2), testing::Le(10)));
  EXPECT_EQ(board.sensor.sequencer().size(), 339);
  EXPECT_EQ(board.host.response(1), Bytes{0x31});
}

TEST_P(SpiMemory, AnUnusableImageLeavesTheDefaultStreamAndSaysWhy) {
  const auto with_byte = [](size_t index, uint8_t value) {
    Bytes image = quick_image();
    image[index] = value;
    return image;
  };
  const std::tuple<Bytes, Status, Result, uint32_t> kCases[] = {
      {{}, Status::kBlank, kOk, 0},
      {with_byte(0, 'X'), Status::kForeign, kBadFile, 0},
      {with_byte(4, 2), Status::kNewer, kBadFile, 0},
      {with_byte(40, 0x77), Status::kDamaged, kBadFile, 22},
      {image_of("{start: stream, settings: {CAM_OUTPUT_WIDTH: 2000}}"), Status::kGood, kOutOfRange,
       0}};
  for (const auto& [image, status, result, address] : kCases) {
    Board board(GetParam(), {.memory = "M25P16", .image = image});
    EXPECT_EQ(board.host.state(), State::kStreaming);
    EXPECT_EQ(image_status(board), status);
    EXPECT_EQ(board.host.get(var::kIfpBootMode), 1);
    EXPECT_EQ(board.host.get(var::kIfpBootResult), static_cast<int>(result));
    EXPECT_EQ(board.host.get(var::kIfpImageFaultAddress), address);
    EXPECT_EQ(board.host.get(var::kCamOutputWidth), 1280);
  }
}

TEST(SpiMemoryModel, NoFlippedBitIsTakenForAGoodImage) {
  const Bytes good = quick_image(", sequences: {20: {delay: 1}}");
  Random random(test_seed());
  for (size_t index = 0; index < good.size(); ++index) {
    Bytes image = good;
    image[index] ^= 1 << random.uniform(0, 7);
    Board board(Engine::kModel, {.memory = "M25P05A", .image = image});
    ASSERT_EQ(board.host.state(), State::kStreaming);
    ASSERT_GE(image_status(board), Status::kForeign) << "byte " << index;
    ASSERT_EQ(board.host.get(var::kCamOutputWidth), 1280) << "byte " << index;
  }
}

TEST(SpiMemoryModel, PowerLostAtAnyMomentOfAnUpdateLeavesTheOldImageTheNewOneOrTheDefaults) {
  const Bytes old_image = quick_image(", sequences: {20: {IFP_USER_DATA_0: 1}}");
  const Bytes new_image =
      quick_image(", sequences: {20: {IFP_USER_DATA_0: 2}}, events: {night: 20}");
  for (const char* name : {"M25P05A", "M25AA080"}) {
    int defaults = 0;
    const size_t pieces = (new_image.size() + 10) / 11;
    for (size_t cut = 0; cut <= pieces + 1; ++cut) {
      Board board(Engine::kModel, {.memory = name, .image = old_image});
      board.host.state();
      board.command(kFlashGetLock);
      ASSERT_EQ(describe(board, board.memory->part()), kOk);
      // An EEPROM is overwritten, which mixes the two images.
      if (!board.memory->part().is_eeprom) board.command(kFlashEraseBlock, address_then(0));
      for (size_t piece = 0; piece < std::min(cut, pieces); ++piece) {
        ASSERT_EQ(board.host.await(kFlashStatus), kOk);
        Bytes parameters = address_then(
            11 * piece,
            {static_cast<uint8_t>(std::min<size_t>(11, new_image.size() - 11 * piece))});
        parameters.insert(parameters.end(), &new_image[11 * piece],
                          &new_image[11 * piece] + parameters[4]);
        board.command(kFlashWrite, parameters);
      }
      board.chip->wait(cut <= pieces ? 100 * kMicrosecond : 20 * kMillisecond);
      board.memory->lose_power(board.chip->picoseconds());
      board.chip->reset();

      ASSERT_EQ(board.host.state(), State::kStreaming) << name << ", cut " << cut;
      const bool good = image_status(board) == Status::kGood;
      defaults += !good;
      EXPECT_EQ(board.host.get(var::kCamOutputWidth), good ? 32 : 1280);
      EXPECT_EQ(board.command(kInvokeSequence, {0, 20}), good ? kOk : kNoEntry);
      if (cut > pieces) EXPECT_EQ(board.host.get(var::kIfpUserData), 2);
    }
    EXPECT_GE(defaults, pieces - 1) << name;
  }
}

TEST(SpiMemoryModel, ANewImageServesAtOnceAndTheStreamGoesOnWhileItIsWritten) {
  Board board(Engine::kModel, {.memory = "M25P05A", .image = quick_image()});
  board.host.state();
  board.command(kFlashGetLock);
  ASSERT_EQ(board.command(kFlashEraseBlock, address_then(0)), kOk);
  board.chip->wait(kMillisecond);
  EXPECT_EQ(board.command(kInvokeSequence, {0, 20}), kBusy);
  ASSERT_EQ(board.host.await(kFlashStatus), kOk);
  const Bytes image = image_of("sequences: {20: {IFP_USER_DATA_0: 9}}");
  for (size_t at = 0; at < image.size(); at += 11)
    ASSERT_EQ(write_flash(board, at,
                          std::span(image).subspan(at, std::min<size_t>(11, image.size() - at))),
              kOk);
  EXPECT_EQ(board.command(kInvokeSequence, {0, 20}), kOk);
  EXPECT_EQ(board.host.get(var::kIfpUserData), 9);
  EXPECT_GE(board.chip->frames(), 2);
  EXPECT_EQ(board.host.get(var::kMonFrameCount), board.chip->frames());
}

TEST(SpiMemoryModel, AResetInMidEraseWaitsForTheMemory) {
  Board board(Engine::kModel, {.memory = "M25P16", .image = quick_image()});
  board.host.state();
  board.command(kFlashGetLock);
  ASSERT_EQ(board.command(kFlashEraseBlock, address_then(0x10000)), kOk);
  board.chip->wait(kMillisecond);
  board.chip->reset();
  EXPECT_EQ(board.host.state(), State::kStreaming);
  EXPECT_EQ(image_status(board), Status::kGood);
}

}  // namespace
}  // namespace ifp::test
