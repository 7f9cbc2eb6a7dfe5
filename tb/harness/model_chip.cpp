#include "tb/harness/model_chip.h"

#include <utility>

#include "tb/harness/model_control.h"
#include "tb/harness/rtl_error.h"

namespace ifp::tb {
namespace {

constexpr uint64_t kHostByte = 22'500'000;  // at 400 kHz

class NativeChip final : public ModelChip {
 public:
  explicit NativeChip(const BoardOptions& board) : around_{board} {
    if (board.sensor != nullptr) {
      around_.sensor.emplace(*board.sensor, board.sensor_address);
      around_.sensor->pins.on_frame = [this](const BayerImage& frame) {
        control_->signal(
            core_->sensor_frame_starts(frame, around_.board.sensor->hispi(), around_.now));
      };
    }
    if (is_as0260() && board.auto_config) around_.gpio = 1 << 1;
    reset();
    // A host finds the model listening, as it would find the chip once the doorbell had cleared.
    while (around_.port.command_waiting()) wait(kHostByte);
  }

  void write(uint16_t address, std::span<const uint8_t> bytes) override {
    start_transfer(3, address);
    take(bytes);
  }

  std::vector<uint8_t> read(uint16_t address, size_t count) override {
    start_transfer(4, address);
    std::vector<uint8_t> bytes(count);
    give(bytes);
    return bytes;
  }

  bool transfer(std::span<const I2cMessage> messages) override {
    for (const auto& [address7, is_read, bytes] : messages) {
      wait(kHostByte);
      if (is_shut_down() || address7 != around_.port.address7(around_.board.saddr)) return false;
      if (is_read) {
        uint8_t unwanted = 0;
        give(bytes.empty() ? std::span(&unwanted, 1) : bytes);
        continue;
      }
      wait(std::min<size_t>(bytes.size(), 2) * kHostByte);
      if (bytes.size() < 2) continue;
      pointer_ = bytes[0] << 8 | bytes[1];
      take(bytes.subspan(2));
    }
    return true;
  }

  void wait(uint64_t picoseconds) override {
    for (const uint64_t end = around_.now + picoseconds; around_.now < end;) step(end, nullptr);
  }

  uint64_t picoseconds() const override { return around_.now; }

  VideoFrame next_frame() override {
    VideoFrame frame;
    const uint64_t deadline = around_.now + kSecond;
    for (const int before = frames_; frames_ == before; step(deadline, &frame)) {
      if (around_.now >= deadline) throw RtlError("no frame came out of the chip in a second");
    }
    return frame;
  }

  void reset() override {
    around_.port.hard_reset();
    pointer_ = 0;
    restart();
  }

  void set_standby(bool level) override {
    if (is_as0260() && level != around_.standby) reset();
    set_pin(around_.standby, level);
  }
  void set_saddr(model::Edges edges) override { around_.chain.in = std::move(edges); }
  model::Edges chain() const override { return around_.chain.out; }
  void set_gpio(uint8_t levels) override { set_pin(around_.gpio, levels); }
  void set_frame_sync(const PulseTrain& pulses) override { around_.frame_sync = pulses; }
  void set_sensor_bus_cut(bool cut) override { around_.sensor_bus_cut = cut; }
  OutputPins outputs() const override { return control_->outputs(); }
  const Settings& settings() const override { return core_->settings(); }
  uint8_t status_pins() const override { return control_->status_pins(); }

  int frames() const override { return frames_; }
  uint64_t frame_start() const override { return core_->frame_start(); }

 private:
  bool is_as0260() const { return around_.board.id == ChipId::kAs0260; }

  bool is_shut_down() const { return is_as0260() && around_.standby; }

  void start_transfer(int bytes, uint16_t address) {
    wait(bytes * kHostByte);
    if (is_shut_down()) throw RtlError("the chip did not acknowledge");
    pointer_ = address;
  }

  void take(std::span<const uint8_t> bytes) {
    for (const uint8_t byte : bytes) {
      wait(kHostByte);
      if (around_.port.write(pointer_++, byte)) restart();
    }
    control_->act();
  }

  void give(std::span<uint8_t> bytes) {
    for (uint8_t& byte : bytes) {
      byte = around_.port.read(pointer_++);
      wait(kHostByte);
    }
  }

  void restart() {
    around_.port.soft_reset();
    core_.emplace(around_.board);
    control_.emplace(around_, *core_);
  }

  // Lets the firmware act on the present, and then moves to the next thing that happens.
  void step(uint64_t limit, VideoFrame* video) {
    control_->act();
    std::optional<ModelSensorLink>& sensor = around_.sensor;
    uint64_t& now = around_.now;
    now = std::max(
        now, std::min({limit, is_shut_down() ? kNever : control_->next_event(), core_->next_event(),
                       around_.frame_sync.next_edge(now), sensor ? sensor->next_event() : kNever}));
    if (sensor && sensor->catch_up(now)) core_->sensor_frame_ends(now);
    core_->set_frame_sync(around_.frame_sync.level(now), now);
    const uint32_t events = core_->advance(now, video);
    frames_ += (events & firmware::kFrameEnded) && core_->sends_frames();
    control_->signal(events);
    control_->act();
  }

  template <typename Level>
  void set_pin(Level& pin, Level level) {
    if (std::exchange(pin, level) != level) control_->signal(firmware::kPinsChanged);
  }

  ModelSurroundings around_;
  std::optional<ModelCore> core_;
  std::optional<ModelControl> control_;
  int frames_ = 0;
  uint16_t pointer_ = 0;
};

}  // namespace

std::unique_ptr<ModelChip> make_model_chip(const BoardOptions& board) {
  return std::make_unique<NativeChip>(board);
}

}  // namespace ifp::tb
