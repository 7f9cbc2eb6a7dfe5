// The board around a verilated ifp_chip_dut: clocks, sensor, host wires and video receiver.
#pragma once

#include <fmt/core.h>

#include <optional>
#include <random>
#include <utility>

#include "tb/devices/parallel_receiver.h"
#include "tb/harness/chip_monitor.h"
#include "tb/harness/rtl_chip.h"
#include "tb/harness/simulation.h"
#include "tb/harness/waveform.h"

namespace ifp::tb {

template <typename Module>
class VerilatedChip final : public RtlChip {
 public:
  VerilatedChip(const BoardOptions& board, RtlOptions options)
      : options_(std::move(options)), simulation_(options_.seed), pins_(&simulation_) {
    if (options_.scoreboard != nullptr || board.observe)
      monitor_.emplace(options_.scoreboard, board.observe);
    if (board.sensor != nullptr) sensor_.emplace(*board.sensor, board.sensor_address);
    if (sensor_ && monitor_)
      sensor_->on_frame = [this](const BayerImage& frame) { monitor_->sensor_sent(frame); };
    if constexpr (kTraced) wave_.emplace(pins_, options_.wave);

    std::mt19937 random(options_.seed);
    for (Clock& clock : clocks_) {
      *clock.pin = 0;
      clock.edge = 1 + random() % clock.period;
    }
    clocks_[kPixel].edge = kNever;
    // EXTCLK only passes through the chip, so it is worth simulating only for a waveform.
    if (!kTraced) clocks_[kExternal].edge = kNever;

    pins_.saddr_i = options_.saddr;
    pins_.spi_sdi_i = board.auto_config;
    pins_.sclk_i = pins_.sdata_i = pins_.m_sdata_i = pins_.reset_bar_i = 1;
    pins_.fv_in_i = pins_.lv_in_i = pins_.din_i = 0;
    pins_.eval();
    reset();
  }

  void reset() override {
    // Until the reset has taken hold, the outputs mean nothing.
    in_reset_ = true;
    simulation_.assertOn(false);
    pins_.reset_bar_i = 0;
    wait(kResetPulse);
    simulation_.assertOn(true);
    in_reset_ = false;
    receiver_ = {};
    pins_.reset_bar_i = 1;
    wait(2 * kResetPulse);
  }

  void write(uint16_t address, std::span<const uint8_t> bytes) override {
    if (!host_.write(device_address(), address, bytes))
      throw RtlError("the chip did not acknowledge a write");
  }

  std::vector<uint8_t> read(uint16_t address, size_t count) override {
    std::optional<std::vector<uint8_t>> bytes = host_.read(device_address(), address, count);
    if (!bytes) throw RtlError("the chip did not acknowledge a read");
    return *std::move(bytes);
  }

  VideoFrame next_frame() override {
    const uint64_t deadline = now_ + kFrameTimeout;
    for (frame_received_ = false; !frame_received_; step()) {
      if (now_ > deadline) throw RtlError("no frame came out of the chip in a second");
    }
    return receiver_.frame();
  }

  void drive(bool scl, bool sda) override {
    pins_.sclk_i = scl;
    host_sda_ = sda;
  }
  bool sda() override { return host_sda_ && !pins_.sdata_low_o; }
  void wait(uint64_t picoseconds) override {
    for (const uint64_t end = now_ + picoseconds; now_ < end;) step();
  }

  uint64_t picoseconds() const override { return now_; }
  const Ar0132Pins* sensor_pins() const override { return sensor_ ? &*sensor_ : nullptr; }

 private:
  static constexpr bool kTraced = Module::traceCapable;
  static constexpr uint64_t kNever = UINT64_MAX;
  static constexpr uint64_t kResetPulse = 1'852'000;  // 50 cycles of EXTCLK
  static constexpr uint64_t kFrameTimeout = 1'000'000'000'000;

  enum ClockIndex { kCore, kSystem, kPixel, kExternal };
  struct Clock {
    uint8_t* pin;
    uint64_t period;
    uint64_t edge = 0;  // time of the next
  };

  uint8_t device_address() const { return options_.saddr ? 0xBA : 0x90; }

  // Advances to the next clock edge. Nothing in the chip acts on a falling edge, so without a
  // waveform a clock simply falls when the next one rises, which halves the evaluations.
  void step() {
    Clock* next = &clocks_[0];
    for (Clock& clock : clocks_) {
      if (clock.edge < next->edge) next = &clock;
    }
    now_ = next->edge;
    if (*next->pin) {
      *next->pin = 0;
      evaluate();
    } else if (kTraced) {
      rise(*next);
    }
    if constexpr (kTraced) {
      next->edge += (next->period + *next->pin) / 2;
    } else {
      for (Clock& clock : clocks_) *clock.pin = 0;
      rise(*next);
      next->edge += next->period;
    }
  }

  void rise(Clock& clock) {
    if (&clock == &clocks_[kPixel]) clock_sensor();
    if (&clock == &clocks_[kSystem]) pins_.sdata_i = sda();
    *clock.pin = 1;
    evaluate();
    if (in_reset_) {
      if (sensor_) sensor_->set_reset_bar(false, now_);
    } else if (&clock == &clocks_[kCore]) {
      if (monitor_) monitor_->clock(&pins_.probes_o[0], pins_.settings_o, pins_.pipeline_rst_o);
    } else if (&clock == &clocks_[kSystem]) {
      simulation_.check_assertions();
      if (sensor_) serve_sensor();
    }
  }

  void evaluate() {
    pins_.eval();
    if constexpr (kTraced) wave_->dump(now_);
    if (std::exchange(pixclk_out_, pins_.pixclk_out_o) || !pixclk_out_ || in_reset_) return;

    frame_received_ |= receive();
    if (!pins_.fv_out_o) pixels_out_ = 0;
    if (pins_.lv_out_o && ++pixels_out_ % 16384 == 0 && options_.progress)
      options_.progress(pixels_out_);
  }

  bool receive() {
    try {
      if (!receiver_.clock(pins_.fv_out_o, pins_.lv_out_o, pins_.dout_o)) return false;
    } catch (const std::runtime_error& error) {
      throw RtlError(fmt::format("at the output pins: {}", error.what()));
    }
    if (monitor_) monitor_->host_received(receiver_.frame());
    return true;
  }

  void clock_sensor() {
    SensorPins sensor = sensor_->clock();
    if (options_.tamper) options_.tamper(sensor);
    pins_.fv_in_i = sensor.fv;
    pins_.lv_in_i = sensor.lv;
    pins_.din_i = sensor.data;
    clocks_[kPixel].period = sensor_->clock_period();
  }

  void serve_sensor() {
    const int wires = pins_.reset_bar_out_o << 2 | pins_.m_sclk_o << 1 | pins_.m_sdata_low_o;
    if (wires != std::exchange(sensor_wires_, wires)) {
      sensor_->set_reset_bar(pins_.reset_bar_out_o, now_);
      // The second pass shows the sensor what its own answer did to the wire.
      for (int pass = 0; pass < 2; ++pass) {
        pins_.m_sdata_i = !pins_.m_sdata_low_o && !sensor_pulls_sda_;
        sensor_pulls_sda_ = sensor_->serial(pins_.m_sclk_o, pins_.m_sdata_i, now_);
      }
    }
    Clock& pixel = clocks_[kPixel];
    if (sensor_->clock_running() != (pixel.edge != kNever))
      pixel.edge = pixel.edge == kNever ? now_ + pixel.period : kNever;
  }

  RtlOptions options_;
  Simulation simulation_;
  Module pins_;
  std::optional<Waveform> wave_;
  std::optional<ChipMonitor> monitor_;
  std::optional<Ar0132Pins> sensor_;
  I2cHost host_{*this};
  ParallelReceiver receiver_;

  // The core clock is 75 parts in a million faster than the sensor's, so their phases drift.
  std::array<Clock, 4> clocks_ = {{{&pins_.core_clk_i, 13'467},
                                   {&pins_.sys_clk_i, 20'833},
                                   {&pins_.pixclk_in_i, 13'468},
                                   {&pins_.extclk_i, 37'037}}};
  uint64_t now_ = 0;
  bool in_reset_ = true;
  bool host_sda_ = true;
  bool sensor_pulls_sda_ = false;
  int sensor_wires_ = -1;
  bool pixclk_out_ = true;
  bool frame_received_ = false;
  int64_t pixels_out_ = 0;
};

}  // namespace ifp::tb
