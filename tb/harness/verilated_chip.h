// The board around a verilated ifp_chip_dut: clocks, sensor, SPI memory, host wires and video
// receiver.
#pragma once

#include <cmath>
#include <optional>
#include <random>
#include <utility>

#include "regs/as0260.h"
#include "tb/harness/chip_monitor.h"
#include "tb/harness/composite_watcher.h"
#include "tb/harness/firmware_image.h"
#include "tb/harness/loaded_settings.h"
#include "tb/harness/rtl_chip.h"
#include "tb/harness/serial_recorder.h"
#include "tb/harness/simulation.h"
#include "tb/harness/video_watcher.h"
#include "tb/harness/waveform.h"

namespace ifp::tb {

template <typename Module>
class VerilatedChip final : public RtlChip {
 public:
  VerilatedChip(const BoardOptions& board, RtlOptions options)
      : options_(std::move(options)),
        simulation_(options_.seed),
        pins_(simulation_),
        memory_(board.memory),
        is_ap0100_(board.id == ChipId::kAp0100),
        is_as0260_(board.id == ChipId::kAs0260),
        core_hz_(board.core_hz),
        on_composite_(board.on_composite),
        loaded_(board.id) {
    if (options_.scoreboard != nullptr || board.observe)
      monitor_.emplace(options_.scoreboard, board.observe, board.id);
    if (board.sensor != nullptr) sensor_.emplace(*board.sensor, board.sensor_address);
    if (sensor_) {
      sensor_->on_frame = [this, sensor = board.sensor](const BayerImage& frame) {
        if (monitor_) monitor_->sensor_sent(frame);
        start_hispi_frame(*sensor);
      };
    }
    if constexpr (kTraced) wave_.emplace(pins_, options_.wave);
    if (options_.serial_wave != nullptr) recorder_.emplace(*options_.serial_wave);

    // A little fast, so that its phase drifts against the sensor's.
    clocks_[kCore].period = std::llround(1.0 * kSecond / board.core_hz) - 1;
    pins_.core_hz_i = board.core_hz;
    set_built_in_image(board.built_in_image);
    std::mt19937 random(options_.seed);
    for (Clock& clock : clocks_) {
      *clock.pin = 0;
      clock.edge = 1 + random() % clock.period;
    }
    clocks_[kPixel].edge = kNever;
    pins_.saddr_i = options_.saddr |= board.saddr;
    pins_.spi_sdi_i = board.auto_config || memory_ != nullptr;
    gpio_ = is_as0260_ && board.auto_config;
    pins_.sclk_i = pins_.sdata_i = pins_.m_sdata_i = pins_.reset_bar_i = 1;
    pins_.fv_in_i = pins_.lv_in_i = pins_.din_i = 0;
    pins_.hispi_clk_i = pins_.hispi_valid_i = 0;
    pins_.standby_i = pins_.frame_sync_i = pins_.gpio_i = 0;
    pins_.eval();
    // Twice, as a simulator sees an asynchronous reset only at its edge, and a soft reset that is
    // set at power-up hides the first from the sensor's domain, whose clock has yet to run.
    reset();
    simulation_.start_checking();
    powered_up_ = true;
    reset();
  }

  void reset() override {
    set_reset_bar(false);
    wait(kResetPulse);
    set_reset_bar(true);
    wait(2 * kResetPulse);
  }

  void set_reset_bar(bool level) override {
    pins_.reset_bar_i = level;
    follow_reset();
  }

  void write(uint16_t address, std::span<const uint8_t> bytes) override {
    if (!host_.write(device_address(), address, bytes))
      throw RtlError("the chip did not acknowledge a write");
    follow_new_address(address, bytes);
  }

  std::vector<uint8_t> read(uint16_t address, size_t count) override {
    std::optional<std::vector<uint8_t>> bytes = host_.read(device_address(), address, count);
    if (!bytes) throw RtlError("the chip did not acknowledge a read");
    return *std::move(bytes);
  }

  bool transfer(std::span<const I2cMessage> messages) override { return host_.transfer(messages); }

  VideoFrame next_frame() override {
    const uint64_t deadline = now_ + kSecond;
    for (const int before = frames(); frames() == before; step()) {
      if (now_ > deadline) throw RtlError("no frame came out of the chip in a second");
    }
    return video_.frame();
  }

  void drive(bool scl, bool sda) override {
    pins_.sclk_i = scl;
    host_sda_ = sda;
  }
  bool sda() override { return host_sda_ && !pins_.sdata_low_o; }
  void wait(uint64_t picoseconds) override {
    for (const uint64_t end = now_ + picoseconds; now_ < end;) step();
  }

  void set_standby(bool level) override {
    pins_.standby_i = level;
    if (is_as0260_) follow_reset();
  }
  void set_saddr(model::Edges edges) override { saddr_.assign(edges.rbegin(), edges.rend()); }
  model::Edges chain() const override { return chain_; }
  const Csi2Receiver& link() const override { return video_.link(); }
  void set_gpio(uint8_t levels) override { gpio_ = levels >> 1 & 31; }
  void set_frame_sync(const PulseTrain& pulses) override {
    frame_sync_ = pulses;
    frame_sync_edge_ = now_;
  }

  OutputPins outputs() const override {
    return {.gpio = static_cast<uint8_t>(pins_.gpio_o << 1),
            .gpio_driven = static_cast<uint8_t>(pins_.gpio_drive_o << 1),
            .trigger = pins_.trigger_out_o != 0,
            .trigger_driven = pins_.trigger_drive_o != 0,
            .sensor_awake = pins_.reset_bar_out_o != 0,
            .sensor_clocked = sensor_clocked_,
            .spi_selected = !pins_.spi_cs_bar_o};
  }

  OtherPins other_outputs() const override {
    return {.driven = pins_.drive_o != 0,
            .video_active = pins_.fv_out_o || pins_.lv_out_o || pins_.dout_o,
            .spi_active = pins_.spi_sclk_o || pins_.spi_sdo_o,
            .two_wire_pulled_low = pins_.sdata_low_o || pins_.m_sdata_low_o || !pins_.m_sclk_o};
  }

  uint64_t picoseconds() const override { return now_; }
  int frames() const override { return video_.frames(); }
  uint64_t frame_start() const override { return video_.frame_start(); }
  const Ar0132Pins* sensor_pins() const override { return sensor_ ? &*sensor_ : nullptr; }
  CpuUse cpu_use() const override { return {pins_.cpu_clocks_o, pins_.stack_bytes_o}; }
  void set_pixel_clock_rate(double rate) override { pixel_clock_rate_ = rate; }
  void slip_hispi(int bits) override { hispi_.slip(bits); }
  void set_sensor_bus_cut(bool cut) override { sensor_bus_cut_ = cut; }

 private:
  static constexpr bool kTraced = Module::traceCapable;
  static constexpr uint64_t kResetPulse = 1'852'000;  // 50 cycles of EXTCLK
  static constexpr int kSlowDown = 64;

  enum ClockIndex { kCore, kSystem, kPixel, kExternal };
  struct Clock {
    uint8_t* pin;
    uint64_t period;
    uint64_t edge = 0;  // time of the next
  };

  // Until a reset has taken hold, the video outputs and the probes mean nothing.
  void follow_reset() {
    in_reset_ = !pins_.reset_bar_i || (is_as0260_ && pins_.standby_i);
    simulation_.assertOn(!in_reset_ && powered_up_);
    if (in_reset_) {
      video_.restart();
      video_.restart_link(core_hz_);
    }
    if (monitor_) monitor_->port_was_reset();
    pins_.eval();
  }

  uint8_t device_address() const { return new_address_.value_or(options_.saddr ? 0xBA : 0x90); }

  // As a driver would, the host goes on at the address that it has just given the chip.
  void follow_new_address(uint16_t address, std::span<const uint8_t> bytes) {
    const uint16_t index =
        (is_as0260_ ? as0260::kUserDefinedDeviceAddressId : reg::kUserDefinedDeviceAddressId)
            .address +
        !options_.saddr - address;
    if (index < bytes.size()) new_address_ = bytes[index];
  }

  // Advances to the next clock edge. Nothing in the chip acts on a falling edge but EXTCLK's, so
  // without a waveform a clock simply falls when the next one rises, which halves the evaluations.
  void step() {
    Clock* next = &clocks_[0];
    for (Clock& clock : clocks_) {
      if (clock.edge < next->edge) next = &clock;
    }
    if (frame_sync_edge_ <= next->edge) return move_frame_sync();
    if (!kTraced && system_and_pixel_can_share()) return rise_system_and_pixel();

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
      // Drivers wait for long, and a stopped pipeline does not care how fast its clock is. Nor does
      // the sensor, which needs only to see EXTCLK run.
      const bool rests = next == &clocks_[kCore]
                             ? core_rests()
                             : next == &clocks_[kExternal] && !port_uses_extclk();
      next->edge += next->period * (rests ? kSlowDown : 1);
    }
  }

  // Only resets pass between these two domains. So if each has one edge before the core's next, one
  // evaluation serves for both.
  bool system_and_pixel_can_share() const {
    const Clock &system = clocks_[kSystem], &pixel = clocks_[kPixel];
    const uint64_t others =
        std::min({clocks_[kCore].edge, clocks_[kExternal].edge, frame_sync_edge_});
    return std::max(system.edge, pixel.edge) < others && system.edge < pixel.edge + pixel.period &&
           pixel.edge < system.edge + system.period && !*system.pin && !*pixel.pin;
  }

  void rise_system_and_pixel() {
    now_ = clocks_[kSystem].edge;
    pins_.core_clk_i = pins_.extclk_i = 0;
    clock_sensor();
    pins_.pixclk_in_i = 1;
    clocks_[kPixel].edge += clocks_[kPixel].period;
    rise(clocks_[kSystem]);
    clocks_[kSystem].edge += clocks_[kSystem].period;
  }

  bool core_rests() const { return pins_.core_stopped_o && !in_reset_; }

  bool port_uses_extclk() const { return loaded_.settings().formatter.external_clock; }

  void move_frame_sync() {
    now_ = frame_sync_edge_;
    frame_sync_edge_ = frame_sync_.next_edge(now_);
    pins_.frame_sync_i = frame_sync_.level(now_);
    evaluate();
  }

  void rise(Clock& clock) {
    if (&clock == &clocks_[kPixel]) clock_sensor();
    if (&clock == &clocks_[kSystem]) {
      pins_.sdata_i = sda();
      pins_.gpio_i = (gpio_ & ~pins_.gpio_drive_o) | (pins_.gpio_o & pins_.gpio_drive_o);
    }
    *clock.pin = 1;
    evaluate();
    if (&clock == &clocks_[kExternal]) {
      sensor_clocked_ = pins_.ext_clk_out_o;
      if (sensor_) sensor_->set_extclk(sensor_clocked_, now_);
      if (is_ap0100_) watch_dac();
    } else if (&clock == &clocks_[kCore]) {
      if (in_reset_) return;
      if (loaded_.observe(pins_.settings_o)) video_.expect(loaded_.settings());
      if (pins_.events_o & ChipMonitor::kRasterHeld) raster_cut_until_ = now_ + kMicrosecond;
      if (monitor_) monitor_->clock(&pins_.probes_o[0], pins_.events_o, loaded_.settings());
      if (is_as0260_) watch_link();
    } else if (&clock == &clocks_[kSystem]) {
      serve_devices();
    }
  }

  void watch_link() {
    const DphyPins lanes = {pins_.mipi_lp_o, pins_.mipi_hs_o, pins_.mipi_bytes_o,
                            pins_.mipi_toggles_o != 0};
    if (video_.observe(lanes, now_) && monitor_) monitor_->host_received(video_.frame());
  }

  void serve_chain() {
    for (; !saddr_.empty() && saddr_.back() <= now_; saddr_.pop_back()) pins_.saddr_i ^= 1;
    const bool level = (pins_.gpio_o & pins_.gpio_drive_o) >> 2 & 1;
    if (level != chain_.size() % 2 && !in_reset_) chain_.push_back(now_);
  }

  void watch_dac() {
    if (!composite_.clock(in_reset_ ? 0 : pins_.dac_o, loaded_.settings().formatter.framing))
      return;
    if (monitor_) monitor_->dac_sent(composite_.field());
    if (on_composite_) on_composite_(composite_.field());
  }

  void evaluate() {
    pins_.hispi_clk_i = pins_.pixclk_in_i;
    pins_.eval();
    if constexpr (kTraced) wave_->dump(now_);
    if (in_reset_) return;
    // FRAME_SYNC may stop a raster anywhere, and its last words are still in the FIFO.
    if (now_ < raster_cut_until_) return video_.restart();
    const PortPins port = {pins_.fv_out_o != 0, pins_.lv_out_o != 0, pins_.dout_o,
                           static_cast<uint8_t>((pins_.gpio_o & pins_.gpio_drive_o) >> 1)};
    if (video_.observe(pins_.pixclk_out_o, port, now_) && monitor_)
      monitor_->host_received(video_.frame());
  }

  void clock_sensor() {
    sensor_->set_trigger(pins_.trigger_out_o && pins_.trigger_drive_o);
    SensorPins sensor = sensor_->clock();
    if (options_.tamper) options_.tamper(sensor);
    if (is_serial_) clock_hispi(std::exchange(sensor, {}));
    pins_.fv_in_i = sensor.fv;
    pins_.lv_in_i = sensor.lv;
    pins_.din_i = sensor.data;
    clocks_[kPixel].period = sensor_->clock_period();
    if (pixel_clock_rate_ != 1) clocks_[kPixel].period /= std::max(pixel_clock_rate_, 0.01);
  }

  void start_hispi_frame(const Ar0132& sensor) {
    const std::optional<HispiFormat> format = sensor.hispi();
    is_serial_ = format.has_value();
    pins_.hispi_valid_i = 0;
    const SensorTiming timing = sensor.timing();
    if (format)
      hispi_.start_frame(*format, timing.register_rows, timing.height, timing.statistics_rows);
  }

  // The deserialiser runs on the pixel clock, and has a byte for most of its edges.
  void clock_hispi(const SensorPins& sensor) {
    std::optional<LaneBits> bits = hispi_.clock(sensor.lv, sensor.data);
    pins_.hispi_valid_i = bits.has_value();
    if (!bits) return;
    if (options_.tamper_hispi) options_.tamper_hispi(*bits);
    pins_.hispi_data_i = (*bits)[1] << 8 | (*bits)[0];
  }

  void serve_devices() {
    if (monitor_ && (pins_.table_o & kTableWriteValid)) monitor_->table_written(pins_.table_o);
    if (in_reset_)
      new_address_.reset();
    else
      simulation_.check_assertions();
    if (!kTraced && !core_rests())
      clocks_[kCore].edge = std::min(clocks_[kCore].edge, now_ + clocks_[kCore].period);

    if (sensor_) serve_sensor();
    if (is_as0260_) serve_chain();
    const int spi = pins_.spi_cs_bar_o << 2 | pins_.spi_sclk_o << 1 | pins_.spi_sdo_o;
    if (memory_ != nullptr && spi != std::exchange(spi_wires_, spi))
      pins_.spi_sdi_i = memory_->pins(pins_.spi_cs_bar_o, pins_.spi_sclk_o, pins_.spi_sdo_o, now_);
    if (recorder_ && !in_reset_) {
      recorder_->sample(
          {pins_.sclk_i, sda(), pins_.m_sclk_o, !pins_.m_sdata_low_o && !sensor_pulls_sda_,
           pins_.spi_cs_bar_o, pins_.spi_sclk_o, pins_.spi_sdo_o, pins_.spi_sdi_i,
           pins_.reset_bar_out_o, pins_.trigger_out_o, pins_.fv_in_i, pins_.fv_out_o},
          now_);
    }
  }

  void serve_sensor() {
    const bool scl = pins_.m_sclk_o || sensor_bus_cut_;
    const int wires = pins_.reset_bar_out_o << 2 | scl << 1 | pins_.m_sdata_low_o;
    if (wires != std::exchange(sensor_wires_, wires)) {
      sensor_->set_reset_bar(pins_.reset_bar_out_o, now_);
      // The second pass shows the sensor what its own answer did to the wire.
      for (int pass = 0; pass < 2; ++pass) {
        pins_.m_sdata_i = !pins_.m_sdata_low_o && !sensor_pulls_sda_;
        sensor_pulls_sda_ = sensor_->serial(scl, pins_.m_sdata_i || sensor_bus_cut_, now_);
      }
    }
    Clock& pixel = clocks_[kPixel];
    if ((sensor_->clock_running() && pixel_clock_rate_ != 0) != (pixel.edge != kNever))
      pixel.edge = pixel.edge == kNever ? now_ + pixel.period : kNever;
  }

  RtlOptions options_;
  Simulation simulation_;
  Instance<Module> pins_;
  SpiMemory* memory_;
  bool is_ap0100_;
  bool is_as0260_;
  uint32_t core_hz_;
  decltype(BoardOptions::on_composite) on_composite_;
  std::optional<Waveform> wave_;
  std::optional<SerialRecorder> recorder_;
  std::optional<ChipMonitor> monitor_;
  std::optional<Ar0132Pins> sensor_;
  I2cHost host_{*this};
  LoadedSettings loaded_;
  HispiTransmitter hispi_;
  CompositeWatcher composite_;
  VideoWatcher video_{options_.progress, options_.tap};

  std::array<Clock, 4> clocks_ = {{{&pins_.core_clk_i, 0},
                                   {&pins_.sys_clk_i, 20'833},
                                   {&pins_.pixclk_in_i, 13'468},
                                   {&pins_.extclk_i, 37'037}}};
  uint64_t now_ = 0;
  uint64_t raster_cut_until_ = 0;
  bool is_serial_ = false;
  bool in_reset_ = true;
  bool powered_up_ = false;

  bool host_sda_ = true;
  std::optional<uint8_t> new_address_;
  uint8_t gpio_ = 0;
  model::Edges saddr_;  // to come, the next one last
  model::Edges chain_;
  PulseTrain frame_sync_;
  uint64_t frame_sync_edge_ = kNever;

  bool sensor_pulls_sda_ = false;
  bool sensor_clocked_ = false;
  int sensor_wires_ = -1;
  int spi_wires_ = -1;
  double pixel_clock_rate_ = 1;
  bool sensor_bus_cut_ = false;
};

}  // namespace ifp::tb
