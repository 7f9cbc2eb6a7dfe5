// Every command with every result that docs/commands.md gives it.

#include "model/firmware/patch_interface.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

using enum Command;
using enum Result;

using Action = std::function<void(Board&)>;

struct Exchange {
  Command command;
  Bytes parameters;
  Result result;
  Bytes response;  // how the pool starts afterwards
};

// Each line finds the chip as the lines before have left it.
using Script = std::vector<std::variant<Exchange, Action>>;

Exchange ask(Command command, Bytes parameters, Result result, Bytes response = {}) {
  return {command, std::move(parameters), result, std::move(response)};
}

void exchange(Board& board, const Exchange& line) {
  const bool polls =
      line.result != kBusy && (line.command == kRefreshStatus || line.command == kFlashStatus ||
                               line.command == kPatchStatus);
  EXPECT_EQ(polls ? board.host.await(line.command) : board.command(line.command, line.parameters),
            line.result);
  if (!line.response.empty()) EXPECT_EQ(board.host.response(line.response.size()), line.response);
}

void play(Engine engine, const Fittings& fittings, const Script& script) {
  Board board(engine, fittings);
  board.host.state();
  for (int number = 0; const auto& line : script) {
    SCOPED_TRACE(testing::Message() << "line " << number++ << " of the script");
    if (const Action* action = std::get_if<Action>(&line)) {
      (*action)(board);
    } else {
      SCOPED_TRACE(testing::Message()
                   << "command " << std::hex << static_cast<int>(std::get<Exchange>(line).command));
      exchange(board, std::get<Exchange>(line));
    }
  }
}

template <typename T>
Action set(Variable<T, 1> variable, std::type_identity_t<T> value) {
  return [=](Board& board) { board.host.set(variable, value); };
}

template <typename T, int Count>
Action expect(Variable<T, Count> variable, std::type_identity_t<T> value) {
  return [=](Board& board) { EXPECT_EQ(board.host.get(variable), value); };
}

Action expect_in_sensor(uint16_t address, uint16_t value) {
  return [=](Board& board) { EXPECT_EQ(board.sensor.read(address), value); };
}

Action expect_in_memory(uint32_t address, uint8_t value) {
  return [=](Board& board) { EXPECT_EQ(board.memory->contents()[address], value); };
}

Action cut_sensor_bus(bool cut) {
  return [=](Board& board) { board.chip->set_sensor_bus_cut(cut); };
}

Action standby(bool level) {
  return [=](Board& board) {
    board.chip->set_standby(level);
    board.chip->wait(kMillisecond);
  };
}

// Holds these commands and the next line's in the queue, so that they run with no pause between.
Action queue(const std::vector<Command>& commands) {
  return [=](Board& board) {
    ASSERT_EQ(board.command(kConfigSequences, {0, 0, 0, 3}), kOk);
    board.host.write(var::kCmdHandlerParamsPool.address, 2, static_cast<int>(SystemEvent::kNight));
    board.ring(kWaitForEvent);
    for (const Command command : commands) board.ring(command);
  };
}

void set_small_window(Board& board) { set_slowest_window(board.host); }

constexpr uint8_t kChangeConfig = 0x28, kSuspend = 0x40;
constexpr uint16_t kSpareRegister = 0x3804;

ON_BOTH_ENGINES(CommandResults);

TEST_P(CommandResults, Refusals) {
  const Action restart = [](Board& board) {
    board.chip->reset();
    board.host.wait_for_doorbell();
  };
  play(GetParam(), {.sensor = false, .auto_config = true},
       {ask(static_cast<Command>(0x8F7F), {}, kNotSupported),
        queue(std::vector(6, kConfigurePower)), ask(kGetState, {}, kOk, {0x20}),
        queue(std::vector(7, kConfigurePower)), ask(kGetState, {}, kBusy),
        ask(kGetState, {}, kOk, {0x20}), restart, ask(kGetState, {}, kBusy)});
}

TEST_P(CommandResults, System) {
  play(GetParam(), {.core_hz = kSlowestHz},
       {set_small_window,
        ask(kConfigurePower, {}, kOk),
        ask(kSetState, {0x99}, kInvalid),
        set(var::kCamOutputWidth, 18),
        ask(kSetState, {kChangeConfig}, kOutOfRange),
        expect(var::kSysmgrCmdCompFailureId, var::kCamOutputWidth.address),
        set(var::kCamOutputWidth, 16),
        set(var::kIfpOutputSync, k720p60Framing),
        ask(kSetState, {kChangeConfig}, kNotSupported),
        expect(var::kSysmgrCmdCompFailureId, var::kIfpOutputSync.address),
        standby(true),
        ask(kSetState, {kSuspend}, kDenied),
        standby(false),
        ask(kGetState, {}, kOk, {0x20}),
        ask(kSetState, {kSuspend}, kOk),
        ask(kGetState, {}, kOk, {0x41}),

        set(var::kCamAetFlickerFreqHz, 50),
        queue({kRefresh}),
        ask(kRefreshStatus, {}, kBusy),
        ask(kRefreshStatus, {}, kOk),
        set(var::kCamAetFlickerFreqHz, 55),
        ask(kRefresh, {}, kOk),
        ask(kRefreshStatus, {}, kInvalid),
        expect(var::kIfpFlickerHz, 50)});
}

constexpr Command kSearchers[] = {kSetState, kDiscoverSensor, kInitialiseSensor};

Action each_search(Result result) {
  return [=](Board& board) {
    for (const Command command : kSearchers) {
      EXPECT_EQ(board.command(command, {kChangeConfig}), result)
          << std::hex << static_cast<int>(command);
      EXPECT_EQ(board.host.get(var::kIfpSensorId), 0);
    }
  };
}

TEST_P(CommandResults, OfASearchThatFindsNoSensor) {
  play(GetParam(), {.sensor = false, .memory = "M25P05A", .image = image_of("start: host")},
       {each_search(kNoDevice), standby(true), each_search(kDenied), standby(false),
        ask(kFlashGetLock, {}, kOk), ask(kFlashEraseDevice, {}, kOk), each_search(kBusy)});
}

TEST_P(CommandResults, OfASearchThatFailsInTheSensorsTable) {
  const Bytes image = image_of(R"(
sensor_tables: {any: [{sensor: {0x3804: 1}}, {delay: 1}, {sensor: {0x3804: 2}}]}
records: [{type: 6, index: 0xFFFF, hex: '05'}]  # half a step
)");
  const Action lose_sensor_in_the_delay = [](Board& board) {
    for (const Command command : kSearchers) {
      board.sensor.write(kSpareRegister, 0);
      board.host.write(var::kCmdHandlerParamsPool.address, 1, kChangeConfig);
      board.ring(command);
      for (int n = 0; n < 200 && board.sensor.read(kSpareRegister) != 1; ++n)
        board.chip->wait(200 * kMicrosecond);
      board.chip->wait(200 * kMicrosecond);
      board.chip->set_sensor_bus_cut(true);
      EXPECT_EQ(board.host.wait_for_doorbell(), kIoError) << std::hex << static_cast<int>(command);
      board.chip->set_sensor_bus_cut(false);
    }
  };
  // This sensor has few registers to set, so that each search is short.
  play(GetParam(),
       {.sensor_options = {.part = tb::SensorPart::kAr0130}, .memory = "M25P05A", .image = image},
       {lose_sensor_in_the_delay, each_search(kBadFile)});
}

TEST_P(CommandResults, SensorPassThrough) {
  const Bytes read = {0x38, 0x04, 2}, write = {0x38, 0x04, 2, 0x12, 0x34};
  const Bytes field = {0x38, 0x04, 0x0F, 0xF0, 0xFA, 0xBF};
  play(GetParam(), {},
       {ask(kSensorLockStatus, {}, kDenied),
        ask(kSensorRead, read, kDenied),
        ask(kSensorWrite, write, kDenied),
        ask(kSensorWriteField, field, kDenied),

        cut_sensor_bus(true),
        ask(kSensorGetLock, {}, kOk),
        ask(kSensorLockStatus, {}, kOk),
        ask(kSensorRead, read, kNoDevice),
        ask(kSensorWrite, write, kNoDevice),
        ask(kSensorWriteField, field, kNoDevice),
        cut_sensor_bus(false),
        ask(kInitialiseSensor, {}, kOk),
        expect(var::kIfpSensorId, 0x2400),
        ask(kDiscoverSensor, {}, kOk, {0x20, 0, 0x24, 0}),

        ask(kSensorRead, {0x38, 0x04, 0}, kInvalid),
        ask(kSensorWrite, {0x38, 0x04, 0}, kInvalid),
        ask(kSensorRead, {0x38, 0x04, 25}, kTooBig),
        ask(kSensorWrite, {0x38, 0x04, 22}, kTooBig),
        ask(kSensorWrite, write, kOk),
        ask(kSensorWriteField, field, kOk),
        ask(kSensorRead, {0x38, 0x04, 24}, kOk),
        ask(kSensorStatus, {}, kOk, {0x1A, 0xB4}),
        expect_in_sensor(kSpareRegister, 0x1AB4),

        ask(kSensorBusConfig, {0, 0x01, 0x38, 0x7F}, kOutOfRange),
        ask(kSensorBusConfig, {0, 0x01, 0x38, 0x80}, kOk),  // 80 kHz
        ask(kSensorSetDevice, {0x55}, kInvalid),
        ask(kSensorSetDevice, {0x54}, kOk),
        ask(kSensorRead, read, kOk),
        ask(kSensorStatus, {}, kIoError),
        ask(kSensorReleaseLock, {}, kOk),
        ask(kSensorLockStatus, {}, kDenied)});
}

TEST_P(CommandResults, FlashManager) {
  const Bytes read = {0, 0, 0x80, 0, 2}, write = {0, 0, 0x80, 0, 2, 0x12, 0x34};
  const auto each_operation = [&](Result result) -> Action {
    return [=](Board& board) {
      for (const Command command :
           {kFlashRead, kFlashWrite, kFlashEraseBlock, kFlashEraseDevice, kFlashQueryDevice})
        EXPECT_EQ(board.command(command, write), result) << std::hex << static_cast<int>(command);
    };
  };
  play(GetParam(), {.memory = "M25P05A", .image = image_of("start: host")},
       {ask(kFlashLockStatus, {}, kDenied),
        each_operation(kDenied),
        ask(kFlashGetLock, {}, kOk),
        ask(kFlashLockStatus, {}, kOk),
        ask(kFlashConfig, {0, 0, 0, 0}, kOutOfRange),
        ask(kFlashConfig, {0, 0x80, 0, 0}, kOk),
        ask(kFlashQueryDevice, {}, kOk),
        ask(kFlashStatus, {}, kOk, {0, 64, 0, 32, 1, 0, 0x20, 0x20, 0x10, 0, 4}),

        ask(kFlashWrite, write, kOk),
        ask(kFlashStatus, {}, kOk),
        ask(kFlashRead, read, kOk),
        ask(kFlashStatus, {}, kOk, {0x12, 0x34}),
        ask(kFlashWrite, {0, 0, 0x80, 0, 1, 0xFF}, kOk),
        ask(kFlashStatus, {}, kIoError),
        ask(kFlashRead, {0, 0, 0, 0, 0}, kOk),
        ask(kFlashStatus, {}, kInvalid),
        ask(kFlashRead, {0, 0, 0, 0, 17}, kOk),
        ask(kFlashStatus, {}, kTooBig),

        ask(kFlashEraseBlock, read, kOk),
        each_operation(kBusy),
        ask(kFlashConfigDevice, {0}, kBusy),
        ask(kFlashReleaseLock, {}, kBusy),
        ask(kInvokeSequence, {0, 0}, kBusy),
        ask(kFlashStatus, {}, kBusy),
        ask(kFlashStatus, {}, kOk),
        expect_in_memory(0x8000, 0xFF),
        expect_in_memory(0, 'O'),

        ask(kFlashConfigDevice, {4, 0, 4, 0, 0, 0, 0x80, 0}, kInvalid),
        ask(kFlashConfigDevice, {4, 0, 3, 0, 0, 0, 0, 0}, kOutOfRange),
        ask(kFlashConfigDevice, {4, 0, 3, 0, 0, 0, 0x80, 0}, kOk),
        ask(kFlashRead, read, kOk),
        ask(kFlashStatus, {}, kOutOfRange),
        ask(kFlashReleaseLock, {}, kOk),
        ask(kFlashLockStatus, {}, kDenied),
        ask(kFlashGetLock, {}, kOk),
        ask(kFlashEraseDevice, {}, kOk),
        ask(kFlashStatus, {}, kBusy),
        expect_in_memory(0, 0xFF)});
  play(GetParam(), {},
       {ask(kFlashConfigDevice, {0}, kNoDevice), ask(kFlashGetLock, {}, kOk),
        ask(kFlashRead, read, kOk), ask(kFlashStatus, {}, kNoDevice)});
}

// One that only returns a result.
cli::ImageRecord patch_record(uint16_t id, Result result, uint32_t version = patch::kVersion,
                              uint32_t magic = patch::kMagic) {
  constexpr uint32_t kLoadA0 = 0x00000513, kReturn = 0x00008067;
  cli::ImageRecord record = {image::RecordType::kPatch, id};
  for (const uint32_t word :
       {magic, version, kLoadA0 | static_cast<uint32_t>(result) << 20, kReturn}) {
    for (int n = 0; n < 4; ++n) record.body.push_back(word >> 8 * n);
  }
  return record;
}

TEST_P(CommandResults, PatchLoader) {
  std::vector records = {patch_record(20, kOk, patch::kVersion, 0),
                         patch_record(21, kOk, patch::kVersion + 1), patch_record(22, kBusy),
                         patch_record(23, kIoError)};
  for (int id = 1; id <= 9; ++id) records.push_back(patch_record(id, kOk));
  const auto load = [](uint8_t id, Result result) -> Action {
    return [=](Board& board) {
      EXPECT_EQ(board.complete(kLoadPatch, {0, id}, kPatchStatus), result) << int{id};
    };
  };
  const auto apply_at = [](uint8_t offset) {
    Bytes parameters = {0, offset, 0, 30};
    cli::append_big_endian(parameters, patch::kFirmwareId, 4);
    cli::append_big_endian(parameters, 16, 2);
    return ask(kApplyPatch, parameters, kOk);
  };
  Script script = {load(1, kOk),
                   ask(kPatchInfo, {0}, kOk, {0, 0, 0xF0, 0x08, 0, 1}),
                   load(1, kAlready),
                   load(19, kNoEntry),
                   load(20, kBadFile),
                   load(21, kNotSupported),
                   load(22, kTryAgain),
                   load(23, kIoError),

                   ask(kReservePatchRam, {0, 0, 0, 0}, kInvalid),
                   ask(kReservePatchRam, {0, 0, 0, 64}, kOk),
                   apply_at(52),
                   ask(kPatchStatus, {}, kDenied),
                   apply_at(12),
                   ask(kPatchStatus, {}, kNoMemory),
                   apply_at(18),
                   ask(kPatchStatus, {}, kInvalid),
                   ask(kPatchInfo, {1}, kOutOfRange),

                   queue({kLoadPatch}),
                   ask(kLoadPatch, {}, kBusy),
                   queue({kLoadPatch}),
                   ask(kApplyPatch, {}, kBusy),
                   queue({kLoadPatch}),
                   ask(kPatchStatus, {}, kBusy),
                   ask(kPatchStatus, {}, kAlready)};
  // Patch 7 is in already: the queued commands found the number of an event in the pool.
  for (const int id : {2, 3, 4, 5, 6, 8}) script.emplace_back(load(id, kOk));
  script.emplace_back(load(9, kNoSpace));
  play(GetParam(), {.sensor = false, .memory = "M25P05A", .image = cli::pack_image(records)},
       script);
}

TEST_P(CommandResults, InvokeSequenceGivesThatOfItsFailingStep) {
  const Bytes image = image_of(R"(
sequences:
  20: {IFP_USER_DATA_0: 7}
  21: {wait_for: night}
  22: {sensor: {0x3804: 1}}
  23: {invoke: 23}
  24: {command: {code: 0x8D00}}
  25: {command: {code: 0x8100, parameters: [0x99]}}
  26: {command: {code: 0x8503, parameters: [0, 0, 0, 1]}}
  27: {command: {code: 0x8F7F}}
  28: {command: {code: 0x8404, parameters: [0, 0, 0, 2, 0, 0, 0, 2, 0, 20]}}
  29: {command: {code: 0x8404, parameters: [0, 0, 0, 2, 0, 0, 0, 2, 0, 21]}}
  30: {command: {code: 0x8404, parameters: [0, 0, 0, 4, 0, 0, 0, 4, 0, 20]}}
records:
  - {type: 2, index: 31, hex: '01'}  # half a step
  - {type: 2, index: 32, hex: '03810119)" +
                               std::string(50, '0') + "'}  # 25 parameters");
  const auto invoke = [](uint8_t index, Result result) {
    return ask(kInvokeSequence, {0, index}, result);
  };
  const Action fill_associations = [](Board& board) {
    for (uint8_t levels = 2; levels <= 14; levels += 2)
      EXPECT_EQ(board.command(kSetGpiAssociation, {0, 0, 0, 14, 0, 0, 0, levels, 0, 20}), kOk);
  };
  play(GetParam(), {.memory = "M25P05A", .image = image},
       {invoke(19, kNoEntry),
        invoke(20, kOk),
        expect(var::kIfpUserData, 7),
        ask(kConfigSequences, {0, 0, 0, 1}, kOk),
        invoke(21, kTryAgain),
        standby(true),
        invoke(21, kInterrupted),
        standby(false),
        cut_sensor_bus(true),
        invoke(22, kNoDevice),
        cut_sensor_bus(false),
        invoke(22, kOk),
        cut_sensor_bus(true),
        invoke(22, kIoError),
        invoke(23, kNoMemory),
        invoke(24, kDenied),
        invoke(25, kInvalid),
        invoke(26, kOutOfRange),
        invoke(27, kNotSupported),
        invoke(28, kOk),
        invoke(28, kAlready),
        invoke(29, kExists),
        fill_associations,
        invoke(30, kNoSpace),
        invoke(31, kBadFile),
        invoke(32, kTooBig)});
}

TEST_P(CommandResults, Events) {
  constexpr uint8_t kFrameEnd = 1, kNight = 7;
  play(GetParam(), {.sensor = false, .core_hz = kSlowestHz},
       {ask(kSetEventAssociation, {0, 10, 0, 20}, kInvalid),
        ask(kGetEventAssociation, {0, 0}, kInvalid),
        ask(kGetEventAssociation, {0, kNight}, kNoEntry),
        ask(kSetEventAssociation, {0, kNight, 0, 20}, kOk),
        ask(kGetEventAssociation, {0, kNight, 0, 0}, kOk, {0, kNight, 0, 20}),

        ask(kConfigSequences, {2, 0, 0, 0}, kInvalid), ask(kConfigSequences, {0, 0, 0, 1}, kOk),
        ask(kWaitForEvent, {0, 10}, kInvalid), ask(kWaitForEvent, {0, kFrameEnd}, kTryAgain),
        standby(true), ask(kWaitForEvent, {0, kFrameEnd}, kInterrupted), standby(false),
        set_small_window, set(var::kCamModeSelect, 2), ask(kSetState, {kChangeConfig}, kOk),
        ask(kConfigSequences, {0, 0, 0, 20}, kOk), ask(kWaitForEvent, {0, kFrameEnd}, kOk),
        expect(var::kMonFrameCount, 1)});
}

TEST_P(CommandResults, Gpio) {
  constexpr uint8_t kDirection = 1, kEnable = 2;
  const auto associate = [](uint8_t levels, uint16_t sequence, Result result) {
    Bytes parameters = {0, 0, 0, 0x3E, 0, 0, 0, levels};
    cli::append_big_endian(parameters, sequence, 2);
    return ask(kSetGpiAssociation, parameters, result);
  };
  const Action expect_gpio2_high = [](Board& board) {
    EXPECT_EQ(board.chip->outputs(), (tb::OutputPins{.gpio = 4, .gpio_driven = 4}));
  };
  Script script = {ask(kSetGpioProperty, {0, 0, 0, 4, 3, 0}, kInvalid),
                   ask(kSetGpioProperty, {0, 0, 0, 4, kDirection, 0}, kOk),
                   ask(kSetGpioProperty, {0, 0, 0, 4, kEnable, 1}, kOk),
                   ask(kGetGpioProperty, {0, 0, 0, 6, kEnable}, kInvalid),
                   ask(kGetGpioProperty, {0, 0, 0, 4, kEnable}, kOk, {1}),
                   ask(kSetGpioState, {0, 0, 0, 4, 2}, kInvalid),
                   ask(kSetGpioState, {0, 0, 0, 4, 1}, kOk),
                   expect_gpio2_high,
                   ask(kGetGpioState, {0, 0, 0, 1}, kInvalid),
                   ask(kGetGpioState, {0, 0, 0, 0x3E}, kOk, {0, 0, 0, 4}),

                   associate(1, 20, kInvalid),
                   associate(0x20, kNoSequence, kNoEntry),
                   ask(kGetGpiAssociation, {0, 0, 0, 0, 0, 0, 0, 0}, kInvalid),
                   ask(kGetGpiAssociation, {0, 0, 0, 0x3E, 0, 0, 0, 0x20}, kNoEntry),
                   associate(0x20, 20, kOk),
                   associate(0x20, 20, kAlready),
                   associate(0x20, 21, kExists),
                   ask(kGetGpiAssociation, {0, 0, 0, 0x3E, 0, 0, 0, 0x20, 0, 0}, kOk,
                       {0, 0, 0, 0x3E, 0, 0, 0, 0x20, 0, 20})};
  for (int levels = 0x22; levels <= 0x30; levels += 2)
    script.emplace_back(associate(levels, 20, levels < 0x30 ? kOk : kNoSpace));
  play(GetParam(), {.sensor = false}, script);
}

}  // namespace
}  // namespace ifp::test
