#include "tb/config/image_steps.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "model/common/tables.h"
#include "tb/config/text.h"

namespace ifp::cli {
namespace {

using image::Step;

constexpr int kFirstVariable = 0x8000;
constexpr int kAddresses = 0x10000;

Bytes bytes_of(uint32_t value, int size) {
  Bytes bytes;
  append_big_endian(bytes, value, size);
  return bytes;
}

class StepWriter {
 public:
  void add(Step step, uint16_t target, std::span<const uint8_t> data = {}) {
    last_ = body_.size();
    body_.push_back(static_cast<uint8_t>(step));
    append_big_endian(body_, target, 2);
    body_.push_back(0);
    extend(data);
  }

  // Adds to the last step instead, if this write carries on from it and fits whole.
  void join(Step step, uint16_t target, std::span<const uint8_t> data) {
    if (!body_.empty() && Step{body_[last_]} == step) {
      const size_t length = body_[last_ + 3];
      const size_t next =
          big_endian(std::span(body_).subspan(last_ + 1, 2)) + (step == Step::kWrite ? length : 0);
      if (target == next && length + data.size() <= image::kMostStepBytes) return extend(data);
    }
    add(step, target, data);
  }

  const Bytes& body() const { return body_; }

 private:
  void extend(std::span<const uint8_t> data) {
    body_[last_ + 3] += data.size();
    body_.insert(body_.end(), data.begin(), data.end());
  }

  Bytes body_;
  size_t last_ = 0;  // where the last step starts
};

void check_within_mask(const YamlEntry& step, uint32_t mask, uint32_t value) {
  if ((value & ~mask) == 0) return;
  step.fail(fmt::format("the value 0x{:X} has bits outside the mask 0x{:X}", value, mask),
            "give the bits in their places, not shifted down");
}

void check_reach(const YamlEntry& step, int address, size_t bytes) {
  if (bytes == 0) step.fail(step.name() + " has no bytes", "give at least one");
  if (address < kFirstVariable) {
    step.fail(fmt::format("steps cannot reach the hardware register at 0x{:04X}", address),
              "use only variables, from 0x8000 up, and leave this to the host");
  }
  if (address + bytes > kAddresses) step.fail(step.name() + " runs past 0xFFFF", "shorten it");
}

class StepReader {
 public:
  // With nowhere to note references, only the steps of a sensor table are allowed.
  explicit StepReader(std::vector<Reference>* references) : references_(references) {}

  Bytes read(const YamlEntry& steps) {
    for (const YamlEntry& item : steps.items()) {
      for (const YamlEntry& step : item.entries()) read_step(step);
    }
    return writer_.body();
  }

 private:
  static constexpr std::array kKeywords = {"write",         "update",   "command", "invoke",
                                           "load_patch",    "wait_for", "delay",   "sensor",
                                           "sensor_update", "show",     "hide",    "load_warp"};

  void read_step(const YamlEntry& step) {
    const std::string& name = step.name();
    if (name == "delay") return writer_.add(Step::kDelay, step.word());
    if (name == "sensor") return sensor(step);
    if (name == "sensor_update") return sensor_update(step);
    if (references_ == nullptr) {
      step.fail(fmt::format("a sensor table cannot hold '{}'", step.key().Scalar()),
                "use only sensor, sensor_update and delay");
    }
    if (name == "write") return write(step);
    if (name == "update") return update(step);
    if (name == "command") return command(step);
    if (name == "wait_for") return send(Command::kWaitForEvent, bytes_of(step.event(), 2));
    if (name == "invoke") {
      references_->push_back({image::RecordType::kSequence, step});
      return send(Command::kInvokeSequence, bytes_of(step.word(), 2));
    }
    if (name == "load_patch") {
      references_->push_back({image::RecordType::kPatch, step});
      return send(Command::kLoadPatch, bytes_of(step.word(), 2));
    }
    if (name == "load_warp") {
      references_->push_back({image::RecordType::kWarp, step});
      return send(Command::kLoadWarp, bytes_of(step.word(), 2));
    }
    if (name == "show") return show(step);
    if (name == "hide")
      return send(Command::kSetLayer, bytes_of(step.integer(0, kOverlayLayers - 1), 1));
    variable(step);
  }

  void show(const YamlEntry& step) {
    step.entries({"bitmap", "layer", "buffer"});
    references_->push_back({image::RecordType::kBitmap, step.at("bitmap")});
    const uint32_t layer = step.at("layer").integer(0, kOverlayLayers - 1);
    const std::optional<YamlEntry> given = step.find("buffer");
    const uint32_t buffer = given ? given->integer(0, kOverlayBuffers - 1) : layer;
    Bytes parameters = bytes_of(buffer << 24 | layer << 16 | step.at("bitmap").word(), 4);
    parameters.push_back(1);
    send(Command::kLoadBuffer, parameters);
  }

  void variable(const YamlEntry& step) {
    const size_t dot = step.name().find('.');
    const std::string name = step.name().substr(0, dot);
    const std::optional<Target> target = find_target(name);
    if (!target) {
      const std::string hint = tb::lower_case(nearest_variable(name));
      YamlEntry::Names names(kKeywords.begin(), kKeywords.end());
      names.push_back(hint);
      const std::string_view nearest = nearest_name(name, names);
      step.fail(fmt::format("no step or variable is called '{}'", step.key().Scalar()),
                fmt::format("did you mean {}?", nearest == hint ? to_upper(hint) : nearest));
    }
    check_reach(step, target->address(), target->variable->size);
    if (dot != std::string::npos)
      return field(step, *target, to_upper(step.name().substr(dot + 1)));
    for (const VariableWrite& one : step.file().variable_writes(step.key(), step.value())) {
      writer_.join(Step::kWrite, one.address, bytes_of(one.value, one.bytes));
    }
  }

  void field(const YamlEntry& step, const Target& target, const std::string& name) {
    const std::string_view variable = target.variable->name;
    if (target.variable->is_status)
      step.fail(fmt::format("{} is written by the chip", variable), "remove this line");
    YamlEntry::Names names;
    for (const var::Field& field : fields_of(*target.variable)) {
      names.push_back(field.name);
      if (field.name != name) continue;
      const auto [address, size, mask] = field_bytes(field, target);
      const int shift = std::countr_zero(mask);
      const uint32_t value = step.integer(0, mask >> shift) << shift;
      check_within_mask(step, mask, value);
      Bytes data = bytes_of(mask, size);
      append_big_endian(data, value, size);
      return writer_.add(Step::kUpdate, address, data);
    }
    step.fail(fmt::format("{} has no field '{}'", variable, name),
              names.empty() ? "write the whole variable, or use an update step"
                            : fmt::format("did you mean {}?", nearest_name(name, names)));
  }

  void write(const YamlEntry& step) {
    step.entries({"address", "bytes"});
    uint16_t address = step.at("address").word();
    const Bytes bytes = step.at("bytes").bytes();
    check_reach(step, address, bytes.size());
    for (const uint8_t& byte : bytes) writer_.join(Step::kWrite, address++, {&byte, 1});
  }

  void update(const YamlEntry& step) {
    step.entries({"address", "mask", "value"});
    const uint16_t address = step.at("address").word();
    const Bytes mask = step.at("mask").bytes(), value = step.at("value").bytes();
    if (mask.size() != value.size())
      step.fail("the mask and the value differ in length", "give as many bytes of each");
    check_reach(step, address, mask.size());
    for (size_t n = 0; n < mask.size(); ++n) check_within_mask(step, mask[n], value[n]);

    constexpr size_t kMost = image::kMostStepBytes / 2;
    for (size_t first = 0; first < mask.size(); first += kMost) {
      const size_t end = std::min(first + kMost, mask.size());
      Bytes data(mask.begin() + first, mask.begin() + end);
      data.insert(data.end(), value.begin() + first, value.begin() + end);
      writer_.add(Step::kUpdate, address + first, data);
    }
  }

  void command(const YamlEntry& step) {
    if (!step.value().IsMap()) {
      if (step.choice({"change_config", "refresh"}) == 1) return send(Command::kRefresh, {});
      return send(Command::kSetState, {static_cast<uint8_t>(State::kChangeConfig)});
    }
    step.entries({"code", "parameters"});
    const uint16_t code = step.at("code").word();
    if ((code & kDoorbell) == 0)
      step.fail(fmt::format("0x{:04X} is not a command", code), "give a code from 0x8000 up");
    const std::optional<YamlEntry> given = step.find("parameters");
    const Bytes parameters = given ? given->bytes() : Bytes();
    if (parameters.size() > kParameterBytes) {
      step.fail(fmt::format("the command has {} bytes of parameters", parameters.size()),
                fmt::format("give at most {}", kParameterBytes));
    }
    send(Command{code}, parameters);
  }

  void send(Command code, const Bytes& parameters) {
    writer_.add(Step::kCommand, static_cast<uint16_t>(code), parameters);
  }

  void sensor(const YamlEntry& step) {
    for (const YamlEntry& entry : step.entries()) {
      const uint16_t address = entry.key_as("a sensor register").word();
      for (const YamlEntry& item : entry.items()) {
        writer_.join(Step::kSensorWrite, address, bytes_of(item.word(), 2));
      }
    }
  }

  void sensor_update(const YamlEntry& step) {
    step.entries({"register", "mask", "value"});
    const uint32_t mask = step.at("mask").word(), value = step.at("value").word();
    check_within_mask(step, mask, value);
    writer_.add(Step::kSensorUpdate, step.at("register").word(), bytes_of(mask << 16 | value, 4));
  }

  std::vector<Reference>* references_;
  StepWriter writer_;
};

}  // namespace

Bytes read_steps(const YamlEntry& steps, std::vector<Reference>& references) {
  return StepReader(&references).read(steps);
}

Bytes read_sensor_steps(const YamlEntry& steps) { return StepReader(nullptr).read(steps); }

FieldBytes field_bytes(const var::Field& field, const Target& variable) {
  const int below = std::countr_zero(field.mask) / 8;
  const int up_to = (std::bit_width(field.mask) + 7) / 8;
  return {static_cast<uint16_t>(variable.address() + variable.variable->size - up_to),
          up_to - below, field.mask >> 8 * below};
}

}  // namespace ifp::cli
