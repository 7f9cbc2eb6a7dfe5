// The top level of a board that stands in for the real part, with a sensor and an SPI memory.
#pragma once

#include <utility>

#include "tb/devices/ar0132_pins.h"
#include "tb/devices/i2c_host.h"
#include "tb/harness/chip.h"
#include "tb/harness/firmware_image.h"
#include "tb/harness/simulation.h"
#include "tb/harness/video_watcher.h"
#include "tests/support/seed.h"

namespace ifp::test {

template <typename Module>
class DropIn : public tb::Chip, public tb::I2cWires {
  tb::Simulation simulation_{test_seed()};

 public:
  // It starts with its PLLs unlocked.
  DropIn(double system_hz, tb::Ar0132& sensor, tb::SpiMemory& memory)
      : system_period_(1e12 / system_hz), sensor_(sensor), memory_(memory) {
    tb::set_built_in_image({});
    pins.reset_button_ni = pins.reset_bar_i = pins.uart_rx_i = pins.sclk_i = pins.spi_sdi_i = 1;
    pins.standby_i = pins.frame_sync_i = pins.saddr_i = pins.sdata_low_i = pins.gpio_low_i = 0;
    pins.m_sdata_low_i = pins.fv_in_i = pins.lv_in_i = 0;
    // A simulator sees an asynchronous reset only at its edge, where an FPGA starts in it.
    for (const bool locked : {true, false, true, false}) {
      pins.locked_i = locked;
      wait(8 * tb::kMicrosecond);
    }
    simulation_.start_checking();
    powered_up_ = true;
  }

  void write(uint16_t address, std::span<const uint8_t> bytes) override {
    if (!host_.write(bus_address(), address, bytes)) throw tb::RtlError("no acknowledge");
  }
  std::vector<uint8_t> read(uint16_t address, size_t count) override {
    return host_.read(bus_address(), address, count).value();
  }
  void drive(bool scl, bool sda) override {
    pins.sclk_i = scl;
    pins.sdata_low_i = !sda;
  }
  bool sda() override { return pins.sdata_o; }

  uint64_t picoseconds() const override { return now_; }
  void wait(uint64_t picoseconds) override {
    for (const uint64_t end = now_ + picoseconds; now_ < end;) core_period();
  }

  tb::VideoFrame next_frame() override {
    const uint64_t deadline = now_ + 100 * tb::kMillisecond;
    for (const int before = video_.frames(); video_.frames() == before; core_period()) {
      if (now_ > deadline) throw tb::RtlError("no frame came out of the board");
    }
    return video_.frame();
  }

  tb::Instance<Module> pins{simulation_};
  bool extclk_runs = true;
  std::function<void()>
      watch_lanes;  // in place of the parallel port, after each edge of the core's clock

 private:
  static constexpr uint64_t kCorePeriod = 13'468, kExtclkPeriod = 37'037;

  uint8_t bus_address() const { return pins.saddr_i ? 0xBA : 0x90; }

  bool due(uint64_t& edge, uint64_t period) const {
    if (now_ < edge) return false;
    edge += period;
    return true;
  }

  // The other clocks' edges are moved to the nearest of the core's.
  void core_period() {
    now_ += kCorePeriod;
    pins.core_clk_i = 1;
    pins.sys_clk_i = due(system_edge_, system_period_);
    pins.extclk_i = due(extclk_edge_, kExtclkPeriod) && extclk_runs;
    pins.pixclk_in_i = sensor_.clock_running();
    if (pins.pixclk_in_i) {
      const auto [fv, lv, data] = sensor_.clock();
      std::tie(pins.fv_in_i, pins.lv_in_i, pins.din_i) = std::tie(fv, lv, data);
    }
    evaluate();
    if (pins.extclk_i) sensor_.set_extclk(pins.ext_clk_out_o, now_);
    pins.core_clk_i = pins.sys_clk_i = pins.extclk_i = pins.pixclk_in_i = 0;
    evaluate();
    if (!powered_up_) return;

    simulation_.check_assertions();
    sensor_.set_reset_bar(pins.reset_bar_out_o, now_);
    pins.m_sdata_low_i = sensor_.serial(pins.m_sclk_o, pins.m_sdata_o, now_);
    if (pins.floating_o != 0xFF)
      pins.spi_sdi_i = memory_.pins(pins.spi_o & 4, pins.spi_o & 2, pins.spi_o & 1, now_);
  }

  void evaluate() {
    pins.eval();
    const uint32_t video = pins.video_o;
    if (!powered_up_ || pins.floating_o == 0xFF) return video_.restart();
    if (watch_lanes) return watch_lanes();
    video_.observe(video >> 18,
                   {(video >> 17 & 1) != 0, (video >> 16 & 1) != 0, static_cast<uint16_t>(video)},
                   now_);
  }

  uint64_t system_period_;
  tb::Ar0132Pins sensor_;
  tb::SpiMemory& memory_;
  tb::I2cHost host_{*this};
  tb::VideoWatcher video_;
  uint64_t now_ = 0, system_edge_ = 0, extclk_edge_ = 0;
  bool powered_up_ = false;
};

}  // namespace ifp::test
