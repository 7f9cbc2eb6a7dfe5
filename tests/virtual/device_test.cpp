#include "ifp/device.h"

#include <gmock/gmock.h>

#include "regs/variables.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

using Bytes = std::vector<uint8_t>;
using testing::HasSubstr;

constexpr uint64_t kMillisecond = 1'000'000;

struct Device {
  explicit Device(const ifp_options& options) : chip(ifp_open(&options)) {
    if (chip == nullptr) throw std::runtime_error(ifp_error());
    wait(3);
  }
  Device(const Device&) = delete;
  ~Device() { ifp_close(chip); }

  void wait(int milliseconds) const {
    EXPECT_EQ(ifp_wait(chip, milliseconds * kMillisecond), IFP_OK);
  }
  void set(ifp_pin pin, int level) const { EXPECT_EQ(ifp_set_pin(chip, pin, level), IFP_OK); }

  void write(int address, Bytes bytes) const {
    bytes.insert(bytes.begin(),
                 {static_cast<uint8_t>(address >> 8), static_cast<uint8_t>(address)});
    const ifp_message message = {0x48, 0, bytes.size(), bytes.data()};
    EXPECT_EQ(ifp_transfer(chip, &message, 1), IFP_OK) << ifp_error();
  }
  void write16(int address, int value) const {
    write(address, {static_cast<uint8_t>(value >> 8), static_cast<uint8_t>(value)});
  }

  // Negative if it is not acknowledged.
  int read16(int address) const {
    uint8_t out[] = {static_cast<uint8_t>(address >> 8), static_cast<uint8_t>(address)}, in[2];
    const ifp_message messages[] = {{0x48, 0, 2, out}, {0x48, 1, 2, in}};
    return ifp_transfer(chip, messages, 2) == IFP_OK ? in[0] << 8 | in[1] : -1;
  }

  void command(int code, const Bytes& parameters) const {
    write(0xFC00, parameters);
    write16(0x0040, code);
    while (read16(0x0040) & 0x8000) wait(1);
    EXPECT_EQ(read16(0x0040), 0);
  }

  void start_32x32() const {
    write16(var::kCamSensorCfgYAddrEnd.address, 159);
    write16(var::kCamSensorCfgXAddrEnd.address, 33);
    write16(var::kCamSensorCfgFrameLengthLines.address, 362);
    for (const auto size : {var::kCamCropWindowWidth, var::kCamCropWindowHeight,
                            var::kCamOutputWidth, var::kCamOutputHeight})
      write16(size.address, 32);
    command(0x8100, {0x28});
  }

  ifp_frame frame() const {
    ifp_frame next = {};
    EXPECT_EQ(ifp_next_frame(chip, &next), IFP_OK) << ifp_error();
    return next;
  }

  ifp_device* chip;
};

TEST(VirtualDevice, BothEnginesGiveTheSameFramesAtTheirRate) {
  const Device model({}), rtl({.engine = "Both"});
  model.start_32x32();
  rtl.start_32x32();
  uint64_t last = 0;
  for (int n = 0; n < 2; ++n) {
    const ifp_frame ours = model.frame(), theirs = rtl.frame();
    ASSERT_THAT(std::tuple(ours.width, ours.height, ours.field, ours.length),
                testing::FieldsAre(32, 32, -1, 2 * 32 * 32));
    EXPECT_EQ(Bytes(ours.bytes, ours.bytes + ours.length),
              Bytes(theirs.bytes, theirs.bytes + theirs.length));
    EXPECT_EQ(Bytes(ours.rgb, ours.rgb + 3 * 32 * 32), Bytes(theirs.rgb, theirs.rgb + 3 * 32 * 32));
    if (n == 1) EXPECT_NEAR(theirs.nanoseconds - last, 8'044'444, 100);
    last = theirs.nanoseconds;
  }
}

TEST(VirtualDevice, BothEnginesAnswerAnyMessagesAlike) {
  const Device model({.saddr = 1}), rtl({.engine = "rtl", .saddr = 1});
  Random random(test_seed());
  for (int n = 0; n < 200; ++n) {
    std::vector<Bytes> ours(random.uniform(1, 3));
    std::vector<ifp_message> messages;
    for (Bytes& bytes : ours) {
      bytes = {0xFC, static_cast<uint8_t>(random.uniform(0, 8)), static_cast<uint8_t>(n), 0x5A};
      bytes.resize(random.uniform(0, 4));
      messages.push_back({static_cast<uint8_t>(random.chance(0.9) ? 0x5D : 0x48),
                          random.chance(0.5), bytes.size(), bytes.data()});
    }
    std::vector<Bytes> theirs = ours;
    const ifp_status status = ifp_transfer(model.chip, messages.data(), messages.size());
    for (size_t m = 0; m < messages.size(); ++m) messages[m].bytes = theirs[m].data();
    ASSERT_EQ(ifp_transfer(rtl.chip, messages.data(), messages.size()), status) << n;
    ASSERT_EQ(ours, theirs) << n;
  }
}

TEST(VirtualDevice, EachPinDoesItsJob) {
  const Device device({});
  ifp_frame frame;
  device.write(var::kCamModeSelect.address, {3});
  device.start_32x32();
  EXPECT_EQ(ifp_next_frame(device.chip, &frame), IFP_NO_FRAME);
  for (const int level : {1, 0}) {
    device.set(IFP_FRAME_SYNC, level);
    ifp_wait(device.chip, 1000);
  }
  EXPECT_EQ(device.frame().width, 32);

  device.set(IFP_GPIO2, 1);
  device.command(0x8403, {0, 0, 0, 0x3E});
  EXPECT_EQ(device.read16(0xFC02), 1 << 2);
  device.command(0x8402, {0, 0, 0, 1 << 4, 1});
  device.command(0x8400, {0, 0, 0, 1 << 4, 1, 0});
  device.command(0x8400, {0, 0, 0, 1 << 4, 2, 1});
  EXPECT_EQ(ifp_get_pin(device.chip, IFP_GPIO4), 1);
  EXPECT_EQ(ifp_get_pin(device.chip, IFP_GPIO5), 0);

  device.set(IFP_STANDBY, 1);
  device.wait(30);
  device.command(0x8101, {});
  EXPECT_EQ(device.read16(0xFC00) >> 8, 0x5B);

  device.set(IFP_RESET_BAR, 0);
  const uint64_t before = ifp_nanoseconds(device.chip);
  device.wait(5);
  EXPECT_EQ(ifp_nanoseconds(device.chip) - before, 5 * kMillisecond);
  EXPECT_EQ(device.read16(0), -1);
  device.set(IFP_RESET_BAR, 1);
  device.wait(3);
  EXPECT_EQ(device.read16(var::kCamOutputWidth.address), 1280);
}

TEST(VirtualDevice, TheAs0260GivesAJpegFileAndItsPicture) {
  const Device device({.chip = "as0260", .auto_start = 1});
  const ifp_frame frame = device.frame();
  EXPECT_EQ(std::pair(frame.width, frame.height), std::pair(1920, 1080));
  EXPECT_THAT(Bytes({frame.bytes[0], frame.bytes[1], frame.bytes[frame.length - 1]}),
              testing::ElementsAre(0xFF, 0xD8, 0xD9));
  const uint8_t* red_tile = frame.rgb + 3 * (100 * 1920 + 1320);
  EXPECT_GT(red_tile[0], red_tile[1] + 40);
}

TEST(VirtualDevice, BadArgumentsAreNamed) {
  for (const auto& [options, cause] :
       {std::pair{ifp_options{.chip = "ap0102"}, "ap0101, ap0100, as0260"},
        {{.engine = "fast"}, "no such engine"},
        {{.sensor = "imx219"}, "ar0132"},
        {{.scene = "missing.png"}, "missing.png"},
        {{.flash_part = "M1"}, "M25P16"}}) {
    EXPECT_EQ(ifp_open(&options), nullptr);
    EXPECT_THAT(ifp_error(), HasSubstr(cause));
  }
  const Device device({});
  ifp_message message = {0x90};
  EXPECT_EQ(ifp_transfer(device.chip, &message, 1), IFP_BAD_ARGUMENT);
  EXPECT_THAT(ifp_error(), HasSubstr("give 0x48"));
  message = {0x48, 1, 2, nullptr};
  EXPECT_EQ(ifp_transfer(device.chip, &message, 1), IFP_BAD_ARGUMENT);
  EXPECT_EQ(ifp_transfer(nullptr, nullptr, 0), IFP_BAD_ARGUMENT);
  EXPECT_EQ(ifp_wait(device.chip, UINT64_MAX), IFP_BAD_ARGUMENT);
  EXPECT_EQ(ifp_next_frame(device.chip, nullptr), IFP_BAD_ARGUMENT);
  EXPECT_EQ(ifp_set_pin(nullptr, IFP_STANDBY, 1), IFP_BAD_ARGUMENT);
  EXPECT_EQ(ifp_get_pin(nullptr, IFP_STANDBY), -1);
  ifp_close(nullptr);
}

}  // namespace
}  // namespace ifp::test
