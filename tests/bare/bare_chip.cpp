#include "tests/bare/bare_chip.h"

#include <algorithm>
#include <fstream>
#include <random>

#include "Vtraced_ap0100/Vtraced_ap0100___024root.h"
#include "Vtraced_as0260/Vtraced_as0260___024root.h"
#include "Vtraced_chip/Vtraced_chip___024root.h"

namespace ifp::test {
namespace {

// As in bus_monitor.S.
constexpr uint32_t kRequest = 0xE000, kAddress = 0xE004, kData = 0xE008;

// The tone grid is cleared after a start.
constexpr int kWakingClocks = 3400;

}  // namespace

template <typename Module>
BareChipOf<Module>::BareChipOf(tb::Scoreboard& scoreboard, uint32_t seed, const Periods& periods,
                               const std::filesystem::path& wave)
    : simulation_(seed),
      clocks_{{{&pins.core_clk_i, periods.core},
               {&pins.sys_clk_i, periods.system},
               {&pins.pixclk_in_i, periods.pixel},
               {&pins.extclk_i, periods.external}}},
      monitor_(
          &scoreboard,
          [this](std::string_view stage, const Picture& output) {
            if (stage == "capture") captured = output;
          },
          kId) {
  if (!wave.empty()) wave_.emplace(pins, wave);
  std::mt19937 random(seed);
  for (Clock& clock : clocks_) {
    *clock.pin = 0;
    clock.edge = 1 + random() % clock.period;
  }
  pins.core_hz_i = tb::kSecond / periods.core;
  pins.sclk_i = pins.sdata_i = pins.m_sdata_i = pins.reset_bar_i = 1;
  pins.fv_in_i = pins.lv_in_i = pins.din_i = pins.hispi_clk_i = pins.hispi_valid_i = 0;
  pins.saddr_i = pins.spi_sdi_i = pins.standby_i = pins.frame_sync_i = pins.gpio_i = 0;
  pins.eval();

  std::ifstream program(IFP_BUS_MONITOR, std::ios::binary);
  if (!program) throw std::runtime_error("cannot read " IFP_BUS_MONITOR);
  program.read(reinterpret_cast<char*>(&ram(0)), kRequest);
  // A simulator sees an asynchronous reset only at its edge, which power-up can hide.
  reset();
  simulation_.start_checking();
  reset();
}

template <typename Module>
void BareChipOf<Module>::reset() {
  const bool checking = simulation_.assertOn();
  const uint64_t pulse = 24 * std::ranges::max(clocks_, {}, &Clock::period).period;
  simulation_.assertOn(false);
  in_reset_ = true;
  pins.reset_bar_i = 0;
  wait(pulse);
  ram(kRequest) = 0;
  video.restart();
  video.restart_link(pins.core_hz_i);
  monitor_.port_was_reset();
  host_address = pins.saddr_i ? 0xBA : 0x90;
  simulation_.assertOn(checking);
  in_reset_ = !checking;
  pins.reset_bar_i = 1;
  wait(pulse);
}

template <typename Module>
uint32_t& BareChipOf<Module>::ram(uint32_t address) const {
  return pins.rootp
      ->ifp_chip_dut__DOT__u_top__DOT__u_control__DOT__u_program__DOT__memory[address / 4];
}

template <typename Module>
void BareChipOf<Module>::begin(Access access, uint32_t address, uint32_t data) {
  ram(kAddress) = address;
  ram(kData) = data;
  ram(kRequest) = access;
}

template <typename Module>
bool BareChipOf<Module>::done() const {
  return ram(kRequest) == 0;
}

template <typename Module>
uint32_t BareChipOf<Module>::access(Access access, uint32_t address, uint32_t data) {
  begin(access, address, data);
  wait_until("the CPU hangs", [&] { return done(); });
  return ram(kData);
}

template <typename Module>
void BareChipOf<Module>::await_event(uint32_t events) {
  wait_until("the event did not come", [&] { return (read(Control::kEvents) & events) != 0; });
  write(Control::kClearEvents, events);
}

template <typename Module>
void BareChipOf<Module>::commit(const Settings& settings) {
  wait_until("the settings were not loaded", [&] { return !read(Control::kCommitPending); });
  const SettingsWords words = to_words(settings);
  for (int n = 0; n < (kId == ChipId::kAs0260 ? kSettingsWords : kAp0100SettingsWords); n += 2) {
    if (!in_ram_ || (*in_ram_)[n] != words[n] || (*in_ram_)[n + 1] != words[n + 1])
      access(kStore, kSettingsRam + 2 * n, words[n] | words[n + 1] << 16);
  }
  in_ram_ = words;
  write(Control::kCommit, 1);
}

template <typename Module>
void BareChipOf<Module>::start(const Settings& settings) {
  write(Control::kRun, 0);
  wait_until("the pipeline did not stop", [&] { return read(Control::kStopped); });
  commit(settings);
  wait_until("the settings were not loaded", [&] { return !read(Control::kCommitPending); });
  write(Control::kRun, 1);
  wait(kWakingClocks * clocks_[0].period);
}

template <typename Module>
void BareChipOf<Module>::send(const BayerImage& frame, int line_gap) {
  monitor_.sensor_sent(frame);
  sensor.insert(sensor.end(), 2, {.fv = true});
  for (int y = 0; y < frame.height; ++y) {
    for (int x = 0; x < frame.width; ++x)
      sensor.push_back({true, true, static_cast<uint16_t>(frame(x, y))});
    sensor.insert(sensor.end(), line_gap, {.fv = true, .data = 0xA5A});
  }
  sensor.emplace_back();
}

template <typename Module>
void BareChipOf<Module>::drive(bool scl, bool sda) {
  pins.sclk_i = scl;
  host_sda_ = sda;
}

template <typename Module>
void BareChipOf<Module>::host_write(uint16_t address, int bytes, uint32_t value) {
  std::vector<uint8_t> data;
  while (bytes-- > 0) data.push_back(value >> 8 * bytes);
  if (!host_.write(host_address, address, data)) throw tb::RtlError("a write was not acknowledged");
}

template <typename Module>
uint32_t BareChipOf<Module>::host_read(uint16_t address, int bytes) {
  const auto data = host_.read(host_address, address, bytes);
  if (!data) throw tb::RtlError("a read was not acknowledged");
  uint32_t value = 0;
  for (const uint8_t byte : *data) value = value << 8 | byte;
  return value;
}

template <typename Module>
void BareChipOf<Module>::wait(uint64_t picoseconds) {
  for (const uint64_t end = now_ + picoseconds; now_ < end;) step();
}

template <typename Module>
void BareChipOf<Module>::step() {
  Clock& clock = *std::ranges::min_element(clocks_, {}, &Clock::edge);
  now_ = clock.edge;
  *clock.pin = !*clock.pin;
  clock.edge += (clock.period + *clock.pin) / 2;
  if (clock.pin == &pins.pixclk_in_i && !*clock.pin) clock_sensor();
  pins.hispi_clk_i = pins.pixclk_in_i;
  pins.sdata_i = sda();
  pins.eval();
  if (wave_ && tracing_) wave_->dump(now_);
  if (!in_reset_) watch(clock);
}

template <typename Module>
void BareChipOf<Module>::clock_sensor() {
  const auto [fv, lv, data] = sensor.empty() ? tb::SensorPins() : sensor.front();
  const std::optional<tb::LaneBits> bits = hispi ? hispi->clock(lv, data) : std::nullopt;
  pins.hispi_valid_i = bits.has_value();
  if (bits) pins.hispi_data_i = (*bits)[1] << 8 | (*bits)[0];
  if (sensor.empty()) return;
  if (!hispi) std::tie(pins.fv_in_i, pins.lv_in_i, pins.din_i) = std::tie(fv, lv, data);
  sensor.pop_front();
}

template <typename Module>
void BareChipOf<Module>::watch(const Clock& clock) {
  simulation_.check_assertions();
  const tb::PortPins port = {pins.fv_out_o != 0, pins.lv_out_o != 0, pins.dout_o,
                             static_cast<uint8_t>((pins.gpio_o & pins.gpio_drive_o) >> 1)};
  if (pins.events_o & tb::ChipMonitor::kRasterHeld) raster_cut_until_ = now_ + tb::kMicrosecond;
  if (now_ < raster_cut_until_) video.restart();
  if (clock.pin == &pins.sys_clk_i && (pins.table_o & tb::kTableWriteValid))
    monitor_.table_written(pins.table_o);
  if (now_ >= raster_cut_until_ && video.observe(pins.pixclk_out_o, port, now_))
    monitor_.host_received(video.frame());
  if (clock.pin == &pins.core_clk_i && *clock.pin) {
    if (loaded_.observe(pins.settings_o)) video.expect(loaded_.settings());
    monitor_.clock(&pins.probes_o[0], pins.events_o, loaded_.settings());
    const tb::DphyPins lanes = {pins.mipi_lp_o, pins.mipi_hs_o, pins.mipi_bytes_o,
                                pins.mipi_toggles_o != 0};
    if (video.observe(lanes, now_)) monitor_.host_received(video.frame());
  }
  if (on_edge) on_edge();
}

template class BareChipOf<Vtraced_chip>;
template class BareChipOf<Vtraced_ap0100>;
template class BareChipOf<Vtraced_as0260>;

}  // namespace ifp::test
