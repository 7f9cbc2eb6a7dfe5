// The input is a byte that chooses the sensor and the memory, and then what a host does: each
// Action is a byte, followed by its operands. It counts as refused if any command fails.

#include <algorithm>

#include "regs/variable_names.h"
#include "tests/fuzz/support/byte_reader.h"
#include "tests/fuzz/support/tiny_camera.h"
#include "tests/support/images.h"

namespace ifp::fuzz {
namespace {

using cli::Bytes;

enum Action : char {
  kCommand,  // the low digit of each byte of the code; a count; that many parameters
  kRing,     // the same, without waiting for the result
  kWrite,    // a variable's place in the table; an element; its bytes
  kFill,     // the same place; a count of variables; two bytes, repeated through them all
  kSendChangeConfig,
  kSendRefresh,
  kWait,   // milliseconds
  kPins,   // STANDBY in bit 0, and the GPIO
  kReset,  // rare unless it is the whole byte, as it undoes the rest
};

constexpr int kMostActions = 48;
constexpr int kMostFilled = 16;
constexpr int kLongestWaitMs = 64;

const Bytes& stored_image() {
  static const Bytes image = test::image_of(
      std::string("settings: {") + kTinyWindow +
      ", command: {code: 0x8901, parameters: [0, 0, 0, 40]}}\n"
      "sequences: {0: {delay: 1, command: refresh}, 1: {invoke: 12, wait_for: frame_end},\n"
      "            2: {invoke: 2}, 3: {load_patch: 1, sensor: {0x3012: 5}}}\n"
      "patches: {1: " +
      kIdlePatch + "}\n" + kTinyView + "start: stream");
  return image;
}

class Session {
 public:
  Session(TinyCamera& camera, ByteReader& input) : camera_(camera), input_(input) {}

  Outcome play() {
    for (int n = 0; n < kMostActions && !input_.empty(); ++n) {
      const uint8_t byte = input_.byte();
      act(byte == kReset ? kReset : static_cast<Action>(byte % kReset));
    }
    for (const Command status : {Command::kRefreshStatus, Command::kFlashStatus,
                                 Command::kPatchStatus, Command::kSensorStatus})
      note(camera_.await(status));
    return outcome_;
  }

 private:
  void act(Action action) {
    switch (action) {
      case kCommand:
      case kRing:
        return send(action == kCommand);
      case kWrite:
        return write();
      case kFill:
        return fill();
      case kSendChangeConfig:
        return note(camera_.command(Command::kSetState, Bytes{uint8_t(State::kChangeConfig)}));
      case kSendRefresh:
        return note(camera_.command(Command::kRefresh));
      case kWait:
        return camera_.chip().wait(input_.byte() % kLongestWaitMs * tb::kMillisecond);
      case kPins: {
        const uint8_t levels = input_.byte();
        camera_.chip().set_standby(levels & 1);
        return camera_.chip().set_gpio(levels & 0x3E);
      }
      case kReset:
        camera_.chip().reset();
        return camera_.check_state();
    }
  }

  void send(bool waits) {
    const uint8_t digits = input_.byte();
    const int code = kDoorbell | (digits & 0xF0) << 4 | (digits & 0x0F);
    const auto command = code == 0x8301 ? Command::kLoadWarp : static_cast<Command>(code);
    const Bytes parameters = input_.bytes(input_.byte() % (kParameterBytes + 1));
    // The time-out may also come from what the pool held before.
    if (command == Command::kConfigSequences && (parameters.size() < 3 || parameters[2] != 0))
      camera_.excuse_delays();
    waits ? note(camera_.command(command, parameters)) : camera_.ring(command, parameters);
  }

  void write() {
    const var::Description& variable = variable_at(input_.byte());
    const int element = input_.byte() % variable.count;
    store(variable, element, input_.number(variable.size));
  }

  void fill() {
    const int first = input_.byte();
    const int count = 1 + input_.byte() % kMostFilled;
    const uint32_t pattern = input_.number(2) * 0x10001;
    for (int n = 0; n < count; ++n) {
      const var::Description& variable = variable_at(first + n);
      for (int element = 0; element < variable.count; ++element) store(variable, element, pattern);
    }
  }

  void store(const var::Description& variable, int element, uint32_t value) {
    // The registers are the hardware's, and not the firmware's.
    if (variable.address < var::kPages[0].address) return;
    // Stopping the stream waits for a frame.
    const bool is_length = variable.address == var::kCamSensorCfgLineLengthPck.address ||
                           variable.address == var::kCamSensorCfgFrameLengthLines.address;
    if (is_length && static_cast<uint16_t>(value) > 2000) camera_.excuse_delays();
    camera_.host().write(variable.address + element * variable.size, variable.size, value);
  }

  static const var::Description& variable_at(int place) {
    return var::kDescriptions[place % var::kDescriptions.size()];
  }

  void note(Result result) {
    if (result != Result::kOk) outcome_ = Outcome::kRefused;
  }

  TinyCamera& camera_;
  ByteReader& input_;
  Outcome outcome_ = Outcome::kAccepted;
};

Outcome run(std::string_view input) {
  ByteReader reader(input);
  const uint8_t board = reader.byte();
  TinyCamera camera({.part = static_cast<tb::SensorPart>(board % 3)},
                    board & 4 ? "M25AA080" : "M25P05A", stored_image());
  return camera.run([&] { return Session(camera, reader).play(); });
}

std::string send(Command command, const Bytes& parameters = {}, Action action = kCommand) {
  const int code = static_cast<int>(command);
  return std::string{action, static_cast<char>((code >> 4 & 0xF0) | (code & 0x0F)),
                     static_cast<char>(parameters.size())} +
         std::string(parameters.begin(), parameters.end());
}

template <typename T, int Count>
char place_of(Variable<T, Count> variable) {
  return std::ranges::find(var::kDescriptions, variable.address, &var::Description::address) -
         var::kDescriptions.begin();
}

template <typename T, int Count>
std::string set(Variable<T, Count> variable, uint32_t value) {
  Bytes bytes;
  cli::append_big_endian(bytes, value, sizeof(T));
  return std::string{kWrite, place_of(variable), 0} + std::string(bytes.begin(), bytes.end());
}

std::vector<std::string> seeds() {
  using enum Command;
  const std::string flash(1, 0), eeprom(1, 4), frames = {kWait, 40};
  const std::string change = char{kSendChangeConfig} + frames,
                    refresh = char{kSendRefresh} + frames;
  const auto fill = [](auto first) { return std::string{kFill, place_of(first), 3, 0, 100}; };
  return {
      flash + send(kSetState, {0x50}) + send(kSetState, {0x54}, kRing) + send(kGetState) +
          std::string{kPins, 1, kWait, 5, kPins, 0, kReset},
      flash + send(kFlashGetLock) + send(kFlashWrite, {0, 0, 0x80, 0xFF, 2, 1, 2}) + frames +
          send(kFlashEraseBlock, {0, 0, 0x80, 0}) + send(kFlashConfig, {0, 16, 0, 0}),
      eeprom + send(kFlashConfigDevice, {2, 0, 2, 0, 0, 0, 4, 0}) + send(kFlashGetLock) +
          send(kFlashRead, {0, 0, 3, 0xF0, 16}),
      flash + send(kSensorGetLock) + send(kSensorRead, {0x30, 0, 24}) +
          send(kSensorWrite, {0x30, 0x12, 2, 0, 9}) + send(kDiscoverSensor) +
          send(kSensorWriteField, {0x30, 0x1A, 0, 4, 0, 4}),
      flash + send(kReservePatchRam, {0, 0, 1, 0}) + send(kInvokeSequence, {0, 3}) +
          send(kPatchInfo, {0}) + send(kApplyPatch, {0, 0, 0, 2, 0x49, 0x46, 0x50, 0, 0, 16}),
      flash + send(kSetEventAssociation, {0, 1, 0, 0}) + send(kConfigSequences, {1, 0, 0, 50}) +
          send(kInvokeSequence, {0, 1}) + send(kWaitForEvent, {0, 2}),
      flash + send(kSetGpiAssociation, {0, 0, 0, 2, 0, 0, 0, 2, 0, 11}) +
          send(kSetGpioProperty, {0, 0, 0, 4, 2, 1}) + std::string{kPins, 2} + frames,
      flash + set(var::kCamAetAemode, 0x20) + set(var::kCamAwbMode, 2) +
          set(var::kCamAetExposureTimeMs, 500) + set(var::kCamTempmonCtl, 1) + refresh,
      flash + set(var::kCamAetAemode, 0x30) + set(var::kCamAwbMode, 3) +
          fill(var::kIfpExposureRows) + refresh,
      flash + fill(var::kIfpToneBrightness) + fill(var::kIfpSensorNoise) + change,
      flash + fill(var::kIfpColorMatrixWarm) + fill(var::kUvcBrightnessControl) + frames,
      flash + set(var::kCamOutputWidth, 12) + set(var::kCamOutputHeight, 8) +
          set(var::kIfpZoom, 300) + set(var::kIfpOutputFormat, 2) + change,
      flash + set(var::kCamModeSelect, 2) + set(var::kCamModeTestPatternSelect, 1) + change,
      flash + set(var::kCamModeSelect, 3) + set(var::kCamSensorCfgPixclk, 60'000'000) +
          set(var::kCamSensorCfgLineLengthPck, 1400) + change,
      flash + set(var::kCamModeSelect, 1) + set(var::kCamSensorControlOperationMode, 0) + change,
      flash + set(var::kIfpOutputSync, 2) + set(var::kIfpEmbeddedRows, 1) + change,
      flash + send(kLoadBuffer, {3, 1, 0, 0, 1}) + send(kSetLayer, {0, 3, 1}) +
          send(kLoadWarp, {0, 0}) + fill(var::kIfpOverlayX) + set(var::kIfpSensorLink, 1) + change,
  };
}

}  // namespace

const Target kCommands = {"commands", seeds, run, 300};

}  // namespace ifp::fuzz
