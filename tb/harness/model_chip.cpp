#include "tb/harness/model_chip.h"

#include <utility>

#include "model/firmware/firmware.h"
#include "model/output/formatter.h"
#include "model/pipeline/capture.h"
#include "model/pipeline/pipeline.h"
#include "tb/harness/stream.h"

namespace ifp::tb {
namespace {

constexpr uint16_t kChipId = 0x0160;

// As ifp_top's default parameters.
constexpr firmware::Build kBuild = {27'000'000, 74'250'000, 1280};

class ModelChip final : public Chip, private firmware::Hardware {
 public:
  explicit ModelChip(BoardOptions board) : board_(std::move(board)) { firmware_.boot(); }

  void write(uint16_t address, std::span<const uint8_t> bytes) override {
    for (const uint8_t byte : bytes) {
      if (uint32_t* variable = find_variable(address)) *variable = byte;
      if (address == kCommandRegister) command_high_ = byte;
      if (address == kCommandRegister + 1) command_ = command_high_ << 8 | byte;
      ++address;
    }
    firmware_.service();
  }

  std::vector<uint8_t> read(uint16_t address, size_t count) override {
    std::vector<uint8_t> bytes(count);
    for (uint8_t& byte : bytes) {
      const int word_address = address & ~1;
      const uint16_t word = word_address == 0                  ? kChipId
                            : word_address == kCommandRegister ? command_
                                                               : 0;
      const uint32_t* variable = find_variable(address);
      byte = variable != nullptr ? *variable : address % 2 == 0 ? word >> 8 : word;
      ++address;
    }
    return bytes;
  }

  void wait(uint64_t picoseconds) override { now_ += picoseconds; }
  uint64_t picoseconds() const override { return now_; }

  VideoFrame next_frame() override {
    const bool free_run = settings_.capture.free_run;
    if (!running_ || (!free_run && !board_.sensor->streaming()))
      throw RtlError("the chip is not streaming");
    const Picture codes =
        model::capture(free_run ? BayerImage() : board_.sensor->next_frame(), settings_.capture);
    signal(firmware::kFrameStarted);

    observe("capture", codes);
    const model::PipelineResult result = model::pipeline(
        std::get<BayerImage>(codes), settings_, state_,
        [&](const model::Stage& stage, const Picture& output) { observe(stage.name, output); });
    statistics_ = result.statistics;
    if (pending_) settings_ = *std::exchange(pending_, std::nullopt);
    signal(firmware::kFrameEnded);
    return model::formatter(result.video);
  }

 private:
  uint32_t* find_variable(uint16_t address) {
    for (const VariablePage& page : var::kPages) {
      if (address >= page.address && address < page.address + page.bytes)
        return &variables_[page.offset + address - page.address];
    }
    return nullptr;
  }

  void observe(std::string_view stage, const Picture& output) const {
    if (board_.observe) board_.observe(stage, output);
  }

  void signal(firmware::Event event) {
    events_ |= event;
    firmware_.service();
  }

  bool sensor_answers(uint8_t device) const {
    return board_.sensor != nullptr && sensor_awake_ && device == board_.sensor_address << 1;
  }

  firmware::Build build() override { return kBuild; }
  bool auto_config() override { return board_.auto_config; }
  firmware::VariableRam& variable_ram() override { return variables_; }
  void delay(uint32_t /*microseconds*/) override {}

  uint32_t take_events() override {
    return std::exchange(events_, 0) | (command_ & kDoorbell ? firmware::kCommandWaiting : 0);
  }
  uint16_t command() override { return command_; }
  void finish_command(uint16_t result) override { command_ = result; }

  void start_pipeline(const Settings& settings) override {
    settings_ = settings;
    pending_.reset();
    state_ = {};
    running_ = true;
  }
  void stop_pipeline() override { running_ = false; }
  void commit(const Settings& settings) override {
    if (!pending_) pending_ = settings;
  }
  void read_statistics(Statistics& statistics) override { statistics = statistics_; }

  void release_sensor_reset() override { sensor_awake_ = true; }
  bool write_sensor(uint8_t device, uint16_t address, uint16_t value) override {
    if (sensor_answers(device)) board_.sensor->write(address, value);
    return sensor_answers(device);
  }
  std::optional<uint16_t> read_sensor(uint8_t device, uint16_t address) override {
    if (!sensor_answers(device)) return std::nullopt;
    return board_.sensor->read(address);
  }

  BoardOptions board_;
  uint64_t now_ = 0;
  firmware::VariableRam variables_{};
  uint16_t command_ = 0;
  uint8_t command_high_ = 0;
  uint32_t events_ = 0;
  bool running_ = false;
  bool sensor_awake_ = false;
  Settings settings_;
  std::optional<Settings> pending_;
  model::PipelineState state_;
  Statistics statistics_;
  firmware::Firmware firmware_{*this};
};

}  // namespace

std::unique_ptr<Chip> make_model_chip(const BoardOptions& board) {
  return std::make_unique<ModelChip>(board);
}

}  // namespace ifp::tb
