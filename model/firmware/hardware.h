// All that the firmware needs of the chip: the registers of rtl/regs/control.yaml, and its RAMs.
#pragma once

#include <cstdint>
#include <span>

#include "model/firmware/extension_maker.h"
#include "model/firmware/variables.h"
#include "regs/control.h"
#include "regs/settings.h"
#include "regs/statistics.h"

#ifdef __riscv
#include "model/firmware/cpu/cpu_hardware.h"
#endif

namespace ifp::firmware {

#ifdef __riscv
// The same members, inline: a register costs one instruction and not a virtual call.
using Hardware = CpuHardware;
#else
class Hardware {
 public:
  virtual uint32_t read(Control address) = 0;
  virtual void write(Control address, uint32_t value) = 0;

  virtual VariableRam& variable_ram() = 0;
  virtual std::span<uint8_t> patch_ram() = 0;
  // What follows the program in its RAM, where scripts/synth may have put an image.
  virtual std::span<const uint8_t> built_in_image() = 0;
  virtual void write_settings(const Settings& settings) = 0;
  virtual void read_statistics(Statistics& statistics) = 0;

  // The AP0100's. Other chips have no maker.
  virtual ExtensionMaker extension_maker() = 0;
  virtual void write_table(int index, uint32_t word) = 0;
  // Returns whether they were allowed before. They are not after a reset.
  virtual bool allow_interrupts(bool allowed) = 0;

  // Runs a patch's entry point, whose calls go to Firmware::serve_patch.
  virtual uint32_t call_patch(uint32_t address, uint32_t reason) = 0;

 protected:
  ~Hardware() = default;
};
#endif

// The bits of the events register.
enum Event : uint32_t {
  kFrameStarted = 1,
  kFrameEnded = 2,
  kFrameLost = 4,
  kCommandWaiting = 8,
  kSerialDone = 16,
  kPinsChanged = 32,
  kAlarm = 64,
  kPosted = 128,
};

// Those of serial_step, trigger and resync.
enum SerialStep : uint32_t { kSerialStart = 1, kSerialTransfer = 2, kSerialStop = 4 };
enum TriggerBit : uint32_t { kTriggerDriven = 1, kTriggerPassed = 2, kTriggerHeld = 4 };

enum ResyncBit : uint32_t { kResyncHeld = 1, kResyncLocking = 2 };
// The values of sensor_clock.
enum SensorClock : uint32_t { kClockWhileAwake, kClockAlways, kClockNever };

struct Build {
  uint32_t extclk_hz;
  uint32_t core_hz;
  int max_width;
  bool video_on_extclk = true;
};

// Holds the interrupt off for its lifetime. Keep that under 50 us: a host that does not wait may
// start to overwrite the pool 90 us after its command.
class Uninterrupted {
 public:
  explicit Uninterrupted(Hardware& hardware)
      : hardware_(hardware), was_allowed_(hardware.allow_interrupts(false)) {}
  Uninterrupted(const Uninterrupted&) = delete;
  Uninterrupted& operator=(const Uninterrupted&) = delete;
  ~Uninterrupted() { hardware_.allow_interrupts(was_allowed_); }

 private:
  Hardware& hardware_;
  bool was_allowed_;
};

}  // namespace ifp::firmware
