// The whole RTL with no firmware: the test makes the CPU's accesses, and is the sensor too. So any
// setting, any clock and frames with next to no blanking can be tried.
#pragma once

#include <deque>

#include "Vtraced_ap0100/Vtraced_ap0100.h"
#include "Vtraced_as0260/Vtraced_as0260.h"
#include "Vtraced_chip/Vtraced_chip.h"
#include "regs/control.h"
#include "tb/devices/ar0132_pins.h"
#include "tb/devices/hispi_transmitter.h"
#include "tb/devices/i2c_host.h"
#include "tb/harness/chip_monitor.h"
#include "tb/harness/loaded_settings.h"
#include "tb/harness/simulation.h"
#include "tb/harness/video_watcher.h"
#include "tb/harness/waveform.h"

namespace ifp::test {

// The CPU's devices.
inline constexpr uint32_t kPatchRam = 0xF000, kVariableRam = 0x10000, kSettingsRam = 0x20000,
                          kStatisticsRam = 0x30000, kRegisters = 0x40000, kExtensionRom = 0x50000,
                          kTables = 0x60000;

// In picoseconds.
struct Periods {
  uint64_t core = 13'467;
  uint64_t system = 20'833;
  uint64_t pixel = 13'468;
  uint64_t external = 37'037;
};

// For tests that need only the system clock.
inline constexpr Periods kSlowVideo = {.core = 400'009, .pixel = 1'000'003, .external = 1'000'033};

template <typename Module>
class BareChipOf : public tb::I2cWires {
 public:
  enum Access { kLoad = 1, kStore, kStoreByte };

  // Every frame is compared with the model on `scoreboard`. A broken rule throws RtlError.
  BareChipOf(tb::Scoreboard& scoreboard, uint32_t seed, const Periods& periods = {},
             const std::filesystem::path& wave = {});

  void reset();
  void start_tracing() { tracing_ = true; }

  void begin(Access access, uint32_t address, uint32_t data = 0);
  bool done() const;
  uint32_t access(Access access, uint32_t address, uint32_t data = 0);
  uint32_t read(Control address) { return access(kLoad, address_of(address)); }
  void write(Control address, uint32_t data) { access(kStore, address_of(address), data); }
  static uint32_t address_of(Control word) { return kRegisters + 4 * static_cast<int>(word); }

  // Waits for any of these bits of the events register, and clears them.
  void await_event(uint32_t events);

  void commit(const Settings& settings);
  // Stops any stream, and returns when the pipeline is ready for a frame with these settings.
  void start(const Settings& settings);

  // Queues a frame for the sensor's pins.
  void send(const BayerImage& frame, int line_gap);

  // The host's port.
  void drive(bool scl, bool sda) override;
  bool sda() override { return host_sda_ && !pins.sdata_low_o; }
  void host_write(uint16_t address, int bytes, uint32_t value);
  uint32_t host_read(uint16_t address, int bytes);

  void wait(uint64_t picoseconds) override;
  template <typename Condition>
  void wait_until(const char* failure, Condition condition) {
    for (const uint64_t deadline = now_ + kPatience; !condition(); step()) {
      if (now_ > deadline) throw tb::RtlError(failure);
    }
  }
  uint64_t now() const { return now_; }

 private:
  static constexpr uint64_t kPatience = 20 * tb::kMillisecond;
  tb::Simulation simulation_;

 public:
  tb::Instance<Module> pins{simulation_};
  std::deque<tb::SensorPins> sensor;          // the levels for each pixel clock to come
  std::function<void()> on_edge;              // called after each edge of any clock
  std::optional<tb::HispiTransmitter> hispi;  // takes those levels in place of the parallel bus
  tb::VideoWatcher video;
  Picture captured;  // the last frame, as it entered the pipeline
  uint8_t host_address = 0x90;

 private:
  static constexpr ChipId kId = std::is_same_v<Module, Vtraced_ap0100>   ? ChipId::kAp0100
                                : std::is_same_v<Module, Vtraced_as0260> ? ChipId::kAs0260
                                                                         : ChipId::kAp0101;

  struct Clock {
    uint8_t* pin;
    uint64_t period;
    uint64_t edge = 0;
  };

  uint32_t& ram(uint32_t address) const;
  void step();
  void clock_sensor();
  void watch(const Clock& clock);

  std::array<Clock, 4> clocks_;
  std::optional<tb::Waveform> wave_;
  tb::ChipMonitor monitor_;
  tb::LoadedSettings loaded_{kId};
  tb::I2cHost host_{*this};
  std::optional<SettingsWords> in_ram_;
  uint64_t now_ = 0;
  uint64_t raster_cut_until_ = 0;
  bool tracing_ = false;
  bool in_reset_ = true;
  bool host_sda_ = true;
};

using BareChip = BareChipOf<Vtraced_chip>;
using BareAp0100 = BareChipOf<Vtraced_ap0100>;
using BareAs0260 = BareChipOf<Vtraced_as0260>;
extern template class BareChipOf<Vtraced_chip>;
extern template class BareChipOf<Vtraced_as0260>;
extern template class BareChipOf<Vtraced_ap0100>;

}  // namespace ifp::test
