// The model of the system clock's domain: the CPU's registers, with the firmware running behind
// them.
#pragma once

#include "model/control/host_port.h"
#include "model/firmware/as0260/firmware.h"
#include "model/firmware/firmware.h"
#include "tb/harness/fiber.h"
#include "tb/harness/model_chain.h"
#include "tb/harness/model_core.h"
#include "tb/harness/model_sensor_link.h"

namespace ifp::tb {

// What a reset of the chip does not make anew.
struct ModelSurroundings {
  BoardOptions board;
  model::HostPort port{board.id};
  std::optional<ModelSensorLink> sensor;
  bool sensor_bus_cut = false;
  bool standby = false;
  uint8_t gpio = 0;
  PulseTrain frame_sync;
  ModelChain chain;
  uint64_t now = 0;
};

// A new one has just left reset.
class ModelControl final : private firmware::Hardware {
 public:
  ModelControl(ModelSurroundings& around, ModelCore& core);

  void signal(uint32_t events);

  // Lets the timers, the pins and the firmware catch up with the present.
  void act();
  uint64_t next_event() const {
    return std::min({wakes_at_, alarm_at_, serial_ends_at_, around_.chain.next_event(around_.now)});
  }

  OutputPins outputs() const;
  uint8_t status_pins() const { return stored(Control::kIndicators); }

 private:
  uint32_t read(Control address) override;
  void write(Control address, uint32_t value) override;
  firmware::VariableRam& variable_ram() override { return around_.port.variables; }
  std::span<uint8_t> patch_ram() override { return around_.port.patch_ram; }
  std::span<const uint8_t> built_in_image() override { return around_.board.built_in_image; }
  void write_settings(const Settings& settings) override { settings_ram_ = settings; }
  void read_statistics(Statistics& statistics) override { statistics = core_.statistics(); }
  firmware::ExtensionMaker extension_maker() override {
    return around_.board.id == ChipId::kAp0100 ? firmware::make_ap0100 : nullptr;
  }
  void write_table(int index, uint32_t word) override { core_.tables.at(index) = word; }
  bool allow_interrupts(bool allowed) override;
  uint32_t call_patch(uint32_t address, uint32_t reason) override;

  uint32_t stored(Control address) const { return registers_[static_cast<int>(address)]; }
  uint32_t events() const;
  uint32_t microseconds() const { return (around_.now - reset_at_) / kMicrosecond; }
  void take_interrupts();
  void drive_sensor_pins();
  void serial_step(uint32_t step);
  void exchange_spi_byte();

  ModelSurroundings& around_;
  ModelCore& core_;
  std::array<uint32_t, kControlWords> registers_;
  Settings settings_ram_;
  uint32_t events_ = 0;
  bool asleep_ = false;
  bool interrupts_allowed_ = false;
  bool trigger_held_ = false;

  uint64_t reset_at_ = around_.now;
  uint64_t wakes_at_ = around_.now;
  uint64_t alarm_at_ = kNever;
  uint64_t serial_ends_at_ = kNever;

  // One or the other.
  std::optional<firmware::Firmware> firmware_;
  std::optional<firmware::As0260Firmware> as0260_;
  Fiber main_loop_{[this] { as0260_ ? as0260_->run() : firmware_->run(); }};
};

}  // namespace ifp::tb
