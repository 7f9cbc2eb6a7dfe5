#include "tb/config/image_step_listing.h"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include "model/common/tables.h"
#include "tb/config/image_steps.h"

namespace ifp::cli {
namespace {

using image::Step;
using Data = std::span<const uint8_t>;

std::string byte_list(Data bytes) { return flow_list(hex_numbers(bytes, 1)); }

// The writable variable that starts at this address and fits in the bytes, or else such an element.
std::optional<Target> writable_at(int address, int bytes) {
  const std::optional<Target> element = target_at(address);
  if (!element || element->address() != address) return std::nullopt;
  const var::Description& variable = *element->variable;
  if (variable.is_status || variable.size > bytes) return std::nullopt;
  const bool whole = element->first == 0 && variable.size * variable.count <= bytes;
  return whole ? Target{&variable, 0, variable.count} : element;
}

std::string list_variable(const Target& target, Data data) {
  const var::Description& variable = *target.variable;
  const bool is_bits = !fields_of(variable).empty();
  std::vector<std::string> values = hex_numbers(data, variable.size);
  for (int n = 0; n < target.count && !is_bits; ++n) {
    const Data element = data.subspan(n * variable.size, variable.size);
    const bool negative = variable.is_signed && element[0] >= 0x80;
    values[n] = std::to_string(big_endian(element) - (int64_t{negative} << 8 * variable.size));
  }
  return fmt::format("{}{}: {}", variable.name,
                     target.count < variable.count ? fmt::format("_{}", target.first) : "",
                     target.count > 1 ? flow_list(values) : values[0]);
}

void list_write(int address, Data data, std::vector<std::string>& steps) {
  while (!data.empty()) {
    size_t size = 1;
    if (const std::optional<Target> target = writable_at(address, data.size())) {
      size = target->count * target->variable->size;
      steps.push_back(list_variable(*target, data.first(size)));
    } else {
      while (size < data.size() && !writable_at(address + size, data.size() - size)) ++size;
      steps.push_back(fmt::format("write: {{address: 0x{:04X}, bytes: {}}}", address,
                                  byte_list(data.first(size))));
    }
    address += size;
    data = data.subspan(size);
  }
}

std::string list_update(uint16_t address, Data mask, Data value) {
  for (const var::Field& field : var::kFields) {
    const std::optional<Target> target = find_target(field.variable);
    if (!target || target->variable->is_status) continue;
    const FieldBytes bytes = field_bytes(field, *target);
    if (bytes.address == address && bytes.size == std::ssize(mask) &&
        bytes.mask == big_endian(mask)) {
      return fmt::format("{}.{}: {}", field.variable, field.name,
                         big_endian(value) >> std::countr_zero(bytes.mask));
    }
  }
  return fmt::format("update: {{address: 0x{:04X}, mask: {}, value: {}}}", address, byte_list(mask),
                     byte_list(value));
}

std::string list_command(uint16_t code, Data parameters, std::span<const ImageRecord> records) {
  const auto is = [&](Command command, size_t size) {
    return Command{code} == command && parameters.size() == size;
  };
  const uint16_t word = big_endian(parameters);
  if (is(Command::kSetState, 1) && State{parameters[0]} == State::kChangeConfig)
    return "command: change_config";
  if (is(Command::kRefresh, 0)) return "command: refresh";
  if (is(Command::kInvokeSequence, 2) && has_sequence(records, word))
    return fmt::format("invoke: {}", word);
  if (is(Command::kLoadPatch, 2) && has_record(records, image::RecordType::kPatch, word))
    return fmt::format("load_patch: {}", word);
  if (is(Command::kLoadWarp, 2) && has_record(records, image::RecordType::kWarp, word))
    return fmt::format("load_warp: {}", word);
  if (is(Command::kSetLayer, 1) && word < kOverlayLayers) return fmt::format("hide: {}", word);
  if (is(Command::kLoadBuffer, 5) && parameters[0] < kOverlayBuffers &&
      parameters[1] < kOverlayLayers && parameters[4] == 1) {
    const uint16_t bitmap = big_endian(parameters.subspan(2, 2));
    if (has_record(records, image::RecordType::kBitmap, bitmap))
      return fmt::format("show: {{bitmap: {}, layer: {}, buffer: {}}}", bitmap, parameters[1],
                         parameters[0]);
  }
  if (is(Command::kWaitForEvent, 2) && word >= 1 && word <= kSystemEvents)
    return "wait_for: " + event_name(word);
  return fmt::format("command: {{code: 0x{:04X}{}}}", code,
                     parameters.empty() ? "" : ", parameters: " + byte_list(parameters));
}

}  // namespace

std::vector<std::string> list_steps(Data body, std::span<const ImageRecord> records) {
  std::vector<std::string> steps;
  while (std::ssize(body) >= image::kStepHeaderBytes &&
         std::ssize(body) >= image::kStepHeaderBytes + body[3]) {
    const Step step{body[0]};
    const uint16_t target = big_endian(body.subspan(1, 2));
    const Data data = body.subspan(image::kStepHeaderBytes, body[3]);
    const std::vector<std::string> words = hex_numbers(data, 2);
    body = body.subspan(image::kStepHeaderBytes + data.size());

    if (step == Step::kWrite) {
      list_write(target, data, steps);
    } else if (step == Step::kUpdate) {
      steps.push_back(list_update(target, data.first(data.size() / 2), data.last(data.size() / 2)));
    } else if (step == Step::kCommand) {
      steps.push_back(list_command(target, data, records));
    } else if (step == Step::kDelay) {
      steps.push_back(fmt::format("delay: {}", target));
    } else if (step == Step::kSensorWrite) {
      steps.push_back(fmt::format("sensor: {{0x{:04X}: {}}}", target,
                                  words.size() == 1 ? words[0] : flow_list(words)));
    } else if (step == Step::kSensorUpdate && words.size() == 2) {
      steps.push_back(fmt::format("sensor_update: {{register: 0x{:04X}, mask: {}, value: {}}}",
                                  target, words[0], words[1]));
    } else {
      break;
    }
  }
  return steps;
}

}  // namespace ifp::cli
