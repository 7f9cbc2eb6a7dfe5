#include "model/firmware/cpu/cpu_hardware.h"

#include "regs/control.h"

// link.ld places these at their devices' addresses.
extern "C" {
extern ifp::firmware::VariableRam ifp_variable_ram;
extern volatile uint32_t ifp_settings_ram[];
extern const volatile uint32_t ifp_statistics_ram[];
extern ifp::ControlRegisters ifp_registers;
}

namespace ifp::firmware {
namespace {

// Settings and statistics are copied as whole words, whatever their members are.
using Word [[gnu::may_alias]] = uint32_t;

constexpr uint32_t kFrameEvents = kFrameStarted | kFrameEnded | kFrameLost;

enum SerialStep : uint32_t { kStart = 1, kTransfer = 2, kStop = 4 };

template <typename Condition>
void wait_until(Condition condition) {
  while (!condition()) {
  }
}

uint32_t serial(SerialStep step, uint32_t bits = 0) {
  ifp_registers.serial_out = bits;
  ifp_registers.serial_step = step;
  wait_until([] { return !ifp_registers.serial_busy; });
  return ifp_registers.serial_in;
}

bool send(uint8_t byte) { return (serial(kTransfer, byte << 1 | 1) & 1) == 0; }

uint8_t receive(bool last) { return serial(kTransfer, 0x1FE | last) >> 1; }

bool send_address(uint8_t device, uint16_t address) {
  serial(kStart);
  return send(device) && send(address >> 8) && send(address);
}

}  // namespace

void CpuHardware::sleep() { ifp_registers.sleep = 1; }

Build CpuHardware::build() {
  return {ifp_registers.extclk_hz, ifp_registers.core_hz,
          static_cast<int>(ifp_registers.max_width)};
}

bool CpuHardware::auto_config() { return ifp_registers.auto_config; }

VariableRam& CpuHardware::variable_ram() { return ifp_variable_ram; }

void CpuHardware::delay(uint32_t microseconds) {
  const uint32_t start = ifp_registers.microseconds;
  wait_until([&] { return ifp_registers.microseconds - start > microseconds; });
}

uint32_t CpuHardware::take_events() {
  const uint32_t events = ifp_registers.events;
  ifp_registers.clear_events = events & kFrameEvents;
  return events;
}

uint16_t CpuHardware::command() { return ifp_registers.command; }

void CpuHardware::finish_command(uint16_t result) {
  ifp_registers.result = result;
  ifp_registers.finish = 1;
}

void CpuHardware::start_pipeline(const Settings& settings) {
  const auto loaded = [] { return !ifp_registers.commit_pending; };
  wait_until(loaded);
  commit(settings);
  wait_until(loaded);
  ifp_registers.clear_events = kFrameEvents;
  ifp_registers.run = 1;
}

void CpuHardware::stop_pipeline() {
  ifp_registers.run = 0;
  // This ends even if the sensor dies in mid-frame, as the capture block then gives the frame up.
  wait_until([] { return ifp_registers.stopped; });
}

void CpuHardware::commit(const Settings& settings) {
  if (ifp_registers.commit_pending) return;
  const auto* words = reinterpret_cast<const Word*>(&settings);
#pragma GCC unroll 8
  for (size_t n = 0; n < sizeof(Settings) / 4; ++n) ifp_settings_ram[n] = words[n];
  ifp_registers.commit = 1;
}

void CpuHardware::read_statistics(Statistics& statistics) {
  auto* words = reinterpret_cast<Word*>(&statistics);
#pragma GCC unroll 8
  for (size_t n = 0; n < sizeof(Statistics) / 4; ++n) words[n] = ifp_statistics_ram[n];
}

void CpuHardware::release_sensor_reset() { ifp_registers.sensor_awake = 1; }

bool CpuHardware::write_sensor(uint8_t device, uint16_t address, uint16_t value) {
  const bool acknowledged = send_address(device, address) && send(value >> 8) && send(value);
  serial(kStop);
  return acknowledged;
}

std::optional<uint16_t> CpuHardware::read_sensor(uint8_t device, uint16_t address) {
  std::optional<uint16_t> value;
  if (send_address(device, address)) {
    serial(kStart);
    if (send(device | 1)) {
      const uint8_t high = receive(false);
      value = high << 8 | receive(true);
    }
  }
  serial(kStop);
  return value;
}

}  // namespace ifp::firmware
