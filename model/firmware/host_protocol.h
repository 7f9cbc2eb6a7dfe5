// The codes of the host command interface. docs/commands.md gives each command's layout.
#pragma once

#include <cstdint>

namespace ifp {

inline constexpr uint16_t kCommandRegister = 0x0040;
inline constexpr uint16_t kDoorbell = 0x8000;

// The bytes of the pool that a command can take or return.
inline constexpr int kParameterBytes = 24;

enum class ChipId : uint16_t { kAp0100 = 0x0062, kAp0101 = 0x0160, kAs0260 = 0x4581 };

enum class Command : uint16_t {
  kSetState = 0x8100,
  kGetState = 0x8101,
  kConfigurePower = 0x8102,

  kLoadBuffer = 0x8206,
  kLoadStatus = 0x8207,
  kSetLayer = 0x820A,
  kLoadWarp = 0x8311,
  kSetGpioProperty = 0x8400,
  kGetGpioProperty = 0x8401,
  kSetGpioState = 0x8402,
  kGetGpioState = 0x8403,
  kSetGpiAssociation = 0x8404,
  kGetGpiAssociation = 0x8405,

  kFlashGetLock = 0x8500,
  kFlashLockStatus = 0x8501,
  kFlashReleaseLock = 0x8502,
  kFlashConfig = 0x8503,
  kFlashRead = 0x8504,
  kFlashWrite = 0x8505,
  kFlashEraseBlock = 0x8506,
  kFlashEraseDevice = 0x8507,
  kFlashQueryDevice = 0x8508,
  kFlashStatus = 0x8509,
  kFlashConfigDevice = 0x850A,

  kRefresh = 0x8606,
  kRefreshStatus = 0x8607,

  kLoadPatch = 0x8700,
  kPatchStatus = 0x8701,
  kApplyPatch = 0x8702,
  kPatchInfo = 0x8704,
  kReservePatchRam = 0x8706,

  kInvokeSequence = 0x8900,
  kConfigSequences = 0x8901,
  kWaitForEvent = 0x8902,

  kSetEventAssociation = 0x8C00,
  kGetEventAssociation = 0x8C01,

  kSensorGetLock = 0x8D00,
  kSensorLockStatus = 0x8D01,
  kSensorReleaseLock = 0x8D02,
  kSensorBusConfig = 0x8D03,
  kSensorSetDevice = 0x8D04,
  kSensorRead = 0x8D05,
  kSensorWrite = 0x8D06,
  kSensorWriteField = 0x8D07,
  kSensorStatus = 0x8D08,

  kDiscoverSensor = 0x8E00,
  kInitialiseSensor = 0x8E01,
};

// The high byte of a command's code.
enum class Module : uint8_t {
  kSystemManager = 0x81,
  kOverlay = 0x82,
  kWarp = 0x83,
  kGpio = 0x84,
  kFlashManager = 0x85,
  kSequencer = 0x86,
  kPatchLoader = 0x87,
  kSequences = 0x89,
  kEventMonitor = 0x8C,
  kSensorBus = 0x8D,
  kSensorManager = 0x8E,
};

constexpr Module module_of(Command command) {
  return static_cast<Module>(static_cast<uint16_t>(command) >> 8);
}

enum class Result : uint16_t {
  kOk = 0,
  kNoEntry = 1,
  kInterrupted = 2,
  kIoError = 3,
  kTooBig = 4,
  kBadFile = 5,
  kTryAgain = 6,
  kNoMemory = 7,
  kDenied = 8,
  kBusy = 9,
  kExists = 10,
  kNoDevice = 11,
  kInvalid = 12,
  kNoSpace = 13,
  kOutOfRange = 14,
  kNotSupported = 15,
  kAlready = 16,
};

// The data sheet's mnemonics, by value.
inline constexpr const char* kResultNames[] = {
    "ENOERR", "ENOENT", "EINTR",  "EIO",    "E2BIG",  "EBADF",  "EAGAIN", "ENOMEM",  "EACCES",
    "EBUSY",  "EEXIST", "ENODEV", "EINVAL", "ENOSPC", "ERANGE", "ENOSYS", "EALREADY"};

// In byte 0 of the pool.
enum class State : uint8_t {
  // What Get State reports.
  kIdle = 0x20,
  kStreaming = 0x31,
  kSuspended = 0x41,
  kAs0260Standby = 0x52,
  kSoftStandby = 0x53,
  kHardStandby = 0x5B,
  // What Set State takes.
  kChangeConfig = 0x28,
  kEnterStreaming = 0x34,
  kEnterSuspend = 0x40,
  kEnterStandby = 0x50,
  kLeaveStandby = 0x54,
};

// For Wait for Event and the event monitor.
enum class SystemEvent : uint16_t {
  kFrameEnd = 1,
  kFrameStart,
  kFrameLost,
  kStreamStart,
  kStreamStop,
  kSettled,
  kNight,
  kDay,
  kFlickerChange,
};
inline constexpr int kSystemEvents = 9;

// As a sequence's index, it removes an association.
inline constexpr uint16_t kNoSequence = 0xFFFF;
// As a warp's index, it turns the warp off.
inline constexpr uint16_t kNoWarp = 0xFFFF;

}  // namespace ifp
