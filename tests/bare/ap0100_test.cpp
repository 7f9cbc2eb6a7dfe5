// The AP0100's blocks in the whole chip, and the registers that only it has.

#include <fstream>

#include "model/common/output_format.h"
#include "regs/control_fields.h"
#include "tests/bare/bare_test.h"
#include "tests/support/hispi.h"
#include "tests/support/random_view.h"

namespace ifp::test {
namespace {

class BareAp0100Test : public testing::Test {
 protected:
  void TearDown() override { EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure(); }

  void write_tables(int page, int words) {
    for (int n = page * kPageWords; n < page * kPageWords + words; ++n)
      chip.access(BareAp0100::kStore, kTables + 4 * n, (*tables)[n]);
  }

  // The scaler gives it a source of 16 columns.
  Settings warped(int height, int lead) {
    Settings settings = settings_for(20, height);
    firmware::fit_view(settings, {0, 0, 20, height}, 16, height - 1);
    settings.warp = warp_between(16, height - 1, 22, height + 3);
    settings.warp.lead = lead;
    settings.warp.lines = lead + 4;
    settings.formatter.width = 22;
    settings.formatter.height = height + 3;
    fill_mesh(*tables, settings.warp, 60, random);
    write_tables(kMeshPage, 4 * mesh_nodes(height + 3, 3));
    return settings;
  }

  void wait_for_frames(int count) {
    chip.wait_until("no frame came out", [&] { return chip.video.frames() >= count; });
  }

  Random random{test_seed()};
  std::unique_ptr<Tables> tables = std::make_unique<Tables>();
  tb::Scoreboard scoreboard{test_seed()};
  BareAp0100 chip{scoreboard, test_seed()};
};

TEST_F(BareAp0100Test, HasTheseRegistersAndNoMore) {
  std::vector<Control> registers;
  for (const ControlField& field : kControlFields) {
    if (field.ap0100) registers.push_back(field.address);
  }
  EXPECT_EQ(registers, (std::vector{kLayers, kHispiErrors, kResync, kResynced, kWarpPixels}));
  for (const Control address : registers)
    EXPECT_EQ(chip.read(address), address == kWarpPixels ? 65'536 : 0);

  for (const uint32_t layers : {0x8F5AU, 0x70A5U, 0xFFFFFFFFU, 0U}) {
    chip.write(kLayers, layers);
    chip.host_write(reg::kOverlayLayerStatus.address, 2, 0x1234);
    EXPECT_EQ(chip.read(kLayers), layers & 0xFFFF);
    for (int layer = -1; layer < 5; ++layer) {
      const uint32_t state = layer >= 0 && layer < 4 ? layers >> 4 * layer & 15 : 0;
      EXPECT_EQ(chip.host_read(reg::kOverlayLayerStatus.address + 2 * layer, 2),
                state / 8 << 15 | state % 8);
    }
  }
}

TEST_F(BareAp0100Test, ItsRomHoldsTheExtensionAndCannotBeWritten) {
  std::vector<uint32_t> words(2048);
  std::ifstream(IFP_EXTENSION_BINARY, std::ios::binary)
      .read(reinterpret_cast<char*>(words.data()), 8192);
  ASSERT_NE(words[0], 0);
  for (int n = 0; n < 2048; n += 31) {
    chip.access(BareAp0100::kStore, kExtensionRom + 4 * n, ~words[n]);
    EXPECT_EQ(chip.access(BareAp0100::kLoad, kExtensionRom + 4 * n), words[n]);
    EXPECT_EQ(chip.access(BareAp0100::kLoad, kTables + 32 * n), 0);
  }
}

TEST_F(BareAp0100Test, FramesComeOverHispiInEachFormatAndErrorsAreCounted) {
  int frames = 0;
  for (const tb::HispiFormat& format : kHispiFormats) {
    Settings settings = settings_for(16, 16);
    settings.hispi = receiver_for(format, 16, 18);
    settings.capture.rows_before = settings.capture.rows_after = 1;
    settings.decompand.wide = format.bits == 14;
    settings.bars = {700'000, static_cast<uint16_t>(frames == 4 ? 3 : 0), 0, 5, 9};
    chip.hispi.emplace().start_frame(format, 1, 16, 1);
    chip.start(settings);
    chip.send(random.bayer(format.bits, 16, 18), 30);
    wait_for_frames(++frames);
    EXPECT_EQ(chip.read(kHispiErrors) + chip.read(kFaults), 0);
  }

  // Streaming-SP where Packetized-SP is due, and then checksums that never come.
  Settings settings = settings_for(16, 16);
  settings.hispi = receiver_for({}, 16, 16);
  chip.hispi.emplace();
  chip.start(settings);
  for (const tb::HispiFormat& format : {tb::HispiFormat{12, false}, {12, true, false}}) {
    chip.hispi->start_frame(format, 0, 16, 0);
    chip.send(random.bayer(12, 16, 16), 30);
    wait_for_frames(++frames);
    chip.wait(60 * kMicrosecond);
  }
  EXPECT_EQ(chip.read(kHispiErrors), 16 << 16 | 16);
}

TEST_F(BareAp0100Test, LayersChangeBetweenFrames) {
  for (int buffer = 0; buffer < kOverlayBuffers; ++buffer) {
    fill_buffer(*tables, buffer, 40, random, 100);
    write_tables(buffer, 100);
  }
  Settings settings = settings_for(16, 16);
  chip.start(settings);
  for (int frame = 1; frame <= kOverlayBuffers; ++frame) {
    settings.overlay = random_layers(16, 16, random);
    for (int layer = 0; layer < kOverlayLayers; ++layer)
      settings.overlay.buffer[layer] = (frame + layer) % kOverlayBuffers;
    settings.overlay.shown[0] = 1;
    settings.overlay.left[0] = settings.overlay.top[0] = frame;
    chip.commit(settings);
    chip.send(random.bayer(12, 16, 16), 12);
    chip.await_event(kFrameEnded);
    wait_for_frames(frame);
  }
  EXPECT_EQ(scoreboard.compared().at("overlay"), kOverlayBuffers * 16 * 16);
}

TEST_F(BareAp0100Test, AWarpedFrameStillLeavesAsTheNextEntersAndAStopWaitsForIt) {
  Settings settings = warped(80, 78);
  chip.start(settings);
  for (int frame = 0; frame < 2; ++frame) {
    chip.send(random.bayer(12, 20, 80), 90);
    chip.await_event(kFrameEnded);
    EXPECT_EQ(chip.video.frames(), frame);
  }
  chip.write(kRun, 0);
  chip.wait_until("the pipeline did not stop", [&] { return chip.read(kStopped); });
  EXPECT_EQ(chip.video.frames(), 2);
  EXPECT_EQ(scoreboard.compared().at("formatter"), 2 * 22 * 83);
  EXPECT_EQ(chip.read(kFaults), 0);
}

TEST_F(BareAp0100Test, AnOverrunWarpEndsInBlackAndIsReported) {
  Settings settings = warped(40, 2);
  settings.warp.spare = 3;
  chip.start(settings);
  chip.send(random.bayer(12, 20, 40), 10);
  chip.await_event(kFrameEnded);
  wait_for_frames(1);
  EXPECT_EQ(chip.read(kFaults), var::kIfpFaultsOutputMissed);
  EXPECT_EQ(chip.video.frame()(5, 42), 0x8010);

  chip.send(random.bayer(12, 20, 40), 90);
  wait_for_frames(2);
  EXPECT_EQ(scoreboard.compared().at("formatter"), 22 * 43);
}

TEST_F(BareAp0100Test, FrameSyncShowsInARegisterAndTheCpuEndsTheBlackFields) {
  Settings settings = settings_for(16, 16);
  FormatterSettings& port = settings.formatter;
  port.framing = k525Framing;
  port.bus_bits = 8;
  port.external_clock = port.composite = port.resyncs = 1;
  chip.start(settings);
  EXPECT_NE(chip.pins.dac_o, 0);

  chip.pins.frame_sync_i = 1;
  chip.wait(2 * kMicrosecond);
  EXPECT_EQ(chip.read(kResync) | chip.pins.dac_o << 2, firmware::kResyncHeld);
  chip.pins.frame_sync_i = 0;
  chip.wait(700 * kMicrosecond);
  EXPECT_EQ(chip.read(kResync), firmware::kResyncLocking);
  chip.write(kResynced, 1);
  chip.wait(kMicrosecond);
  EXPECT_EQ(chip.read(kResync), 0);
}

}  // namespace
}  // namespace ifp::test
