// The ULX3S's top level in Verilator, with a pseudo-terminal for its serial port.
#pragma once

#include <fcntl.h>
#include <termios.h>
#include <unistd.h>

#include <functional>
#include <optional>

#include "Vulx3s/Vulx3s.h"
#include "tb/devices/ar0132_pins.h"
#include "tb/devices/pulse_train.h"
#include "tb/harness/firmware_image.h"
#include "tb/harness/simulation.h"
#include "tests/support/seed.h"

namespace ifp::test {

class Ulx3s {
 public:
  enum Led { kBooted = 1, kSensorFound = 2, kStreaming = 4, kError = 8 };

  // `monitor` gets each bit of the GPDI socket's lanes. Without one the fast clock, which is slow
  // to simulate, stands still.
  explicit Ulx3s(const std::vector<uint8_t>& settings, tb::Ar0132* sensor = nullptr,
                 std::function<void(int lanes)> monitor = {})
      : monitor_(std::move(monitor)) {
    if (sensor != nullptr) sensor_.emplace(*sensor);
    grantpt(terminal_);
    unlockpt(terminal_);
    tb::set_built_in_image(settings);
    pins_.reset_button_i = pins_.m_sdata_low_i = pins_.fv_in_i = pins_.lv_in_i = 0;
    pins_.uart_rx_i = 1;
    // A simulator sees an asynchronous reset only at its edge, where an FPGA starts in it.
    for (const bool locked : {true, false, true, false, true}) {
      pins_.locked_i = locked;
      wait(8 * tb::kMicrosecond);
    }
    simulation_.start_checking();
  }

  Ulx3s(const Ulx3s&) = delete;
  Ulx3s& operator=(const Ulx3s&) = delete;
  ~Ulx3s() { close(terminal_); }

  std::string port() const { return ptsname(terminal_); }
  int leds() const { return pins_.led_o; }
  uint64_t picoseconds() const { return now_; }

  void wait(uint64_t picoseconds) {
    for (const uint64_t end = now_ + picoseconds; now_ < end;) pixel_period();
  }

 private:
  static constexpr uint64_t kCorePeriod = 13'468, kSystemPeriod = 22'222, kExtclkPeriod = 37'037;
  static constexpr uint64_t kBitPeriod = tb::kSecond / 460'800;

  // The other clocks' edges are moved to the nearest of the core's.
  void pixel_period() {
    now_ += kCorePeriod;
    const auto due = [&](uint64_t& edge, uint64_t period) {
      if (now_ < edge) return false;
      edge += period;
      return true;
    };
    pins_.core_clk_i = 1;
    pins_.sys_clk_i = due(system_edge_, kSystemPeriod);
    pins_.extclk_i = due(extclk_edge_, kExtclkPeriod);
    pins_.pixclk_in_i = sensor_ && sensor_->clock_running();
    if (pins_.pixclk_in_i) {
      const tb::SensorPins video = sensor_->clock();
      std::tie(pins_.fv_in_i, pins_.lv_in_i, pins_.din_i) =
          std::tie(video.fv, video.lv, video.data);
    }
    for (int half = 0; half < (monitor_ ? 10 : 2); ++half) {
      pins_.fast_clk_i = monitor_ && half % 2 == 0;
      pins_.eval();
      if (monitor_) monitor_(pins_.gpdi_o);
      if (sensor_ && pins_.extclk_i) sensor_->set_extclk(pins_.ext_clk_out_o, now_);
      pins_.core_clk_i = pins_.sys_clk_i = pins_.extclk_i = pins_.pixclk_in_i = 0;
    }
    simulation_.check_assertions();
    if (sensor_) {
      sensor_->set_reset_bar(pins_.reset_bar_out_o, now_);
      pins_.m_sdata_low_i = sensor_->serial(pins_.m_sclk_o, pins_.m_sdata_o, now_);
    }
    if (due(sent_bit_edge_, kBitPeriod)) send_bit();
    receive_bit();
  }

  void send_bit() {
    if (uint8_t byte = 0; sending_ == 0 && read(terminal_, &byte, 1) == 1)
      sending_ = 0x200 | byte << 1;
    pins_.uart_rx_i = sending_ == 0 || (sending_ & 1);
    sending_ >>= 1;
  }

  void receive_bit() {
    if (received_bits_ == 0 && !pins_.uart_tx_o && (pins_.led_o & kBooted)) {
      received_bits_ = 1;
      sample_at_ = now_ + 3 * kBitPeriod / 2;
    } else if (received_bits_ != 0 && now_ >= sample_at_) {
      sample_at_ += kBitPeriod;
      if (received_bits_++ <= 8) {
        received_ = received_ >> 1 | pins_.uart_tx_o << 7;
        return;
      }
      received_bits_ = 0;
      if (!pins_.uart_tx_o || write(terminal_, &received_, 1) != 1)
        throw tb::RtlError("a reply has no stop bit, or no reader");
    }
  }

  std::function<void(int)> monitor_;
  tb::Simulation simulation_{test_seed()};
  tb::Instance<Vulx3s> pins_{simulation_};
  std::optional<tb::Ar0132Pins> sensor_;
  int terminal_ = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
  uint64_t now_ = 0, system_edge_ = 0, extclk_edge_ = 0, sent_bit_edge_ = 0, sample_at_ = 0;
  int sending_ = 0;
  int received_bits_ = 0;
  uint8_t received_ = 0;
};

}  // namespace ifp::test
