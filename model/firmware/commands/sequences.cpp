#include "model/firmware/commands/sequences.h"

#include "model/firmware/commands/built_in_sequences.h"

namespace ifp::firmware {
namespace {

// Bounds the stack, and ends a sequence that invokes itself.
constexpr int kDeepest = 4;

constexpr uint32_t kNoEvent = 0;

}  // namespace

Result Sequences::execute(Request& request) {
  switch (request.command) {
    case Command::kInvokeSequence:
      return invoke(request.get(0, 2));
    case Command::kConfigSequences:
      if (request.bytes[0] > 1) return Result::kInvalid;
      goes_on_after_failure_ = request.bytes[0];
      if (request.get(2, 2) != 0) timeout_ms_ = request.get(2, 2);
      return Result::kOk;
    case Command::kWaitForEvent:
      if (!EventMonitor::is_event(request.get(0, 2))) return Result::kInvalid;
      return wait(timeout_ms_, request.get(0, 2));
    default:
      return Result::kNotSupported;
  }
}

Result Sequences::invoke(uint16_t index) {
  if (image_.unavailable) return Result::kBusy;
  if (const std::optional<Record> steps = image_.find(image::RecordType::kSequence, index))
    return run(*steps);
  if (!prepare_built_in_sequence(index, sensor_.description(), hardware_.read(Control::kExtclkHz),
                                 variables_))
    return Result::kNoEntry;
  Request request = {.command = Command::kSetState,
                     .bytes = {static_cast<uint8_t>(State::kChangeConfig)}};
  return host_.complete(request);
}

Result Sequences::run(Record steps) {
  if (depth_ == kDeepest) return Result::kNoMemory;
  ++depth_;
  Result first_failure = Result::kOk;
  while (steps.body != steps.end) {
    StoredStep step;
    const bool whole = image_.take(steps, step);
    const Result result = whole ? run_step(step) : Result::kBadFile;
    if (first_failure == Result::kOk) first_failure = result;
    if (!whole || (result != Result::kOk && !goes_on_after_failure_)) break;
  }
  --depth_;
  return first_failure;
}

Result Sequences::run_step(const StoredStep& step) {
  switch (step.operation) {
    case image::Step::kWrite:
    case image::Step::kUpdate:
      return write_variables(step);
    case image::Step::kCommand: {
      if (step.count > kParameterBytes) return Result::kTooBig;
      Request request = {.command = static_cast<Command>(step.target)};
      std::copy_n(step.data.begin(), step.count, request.bytes.begin());
      // It must not rewrite the memory that it runs from, nor disturb the host's pass-through.
      const Module module = module_of(request.command);
      if (module == Module::kSensorBus ||
          (module == Module::kFlashManager && request.command != Command::kFlashConfig))
        return Result::kDenied;
      return host_.complete(request);
    }
    case image::Step::kDelay:
      return wait(step.target, kNoEvent);
    default: {
      const Result found = sensor_.find();
      return found == Result::kOk ? sensor_.run_step(step) : found;
    }
  }
}

Result Sequences::write_variables(const StoredStep& step) {
  const bool masked = step.operation == image::Step::kUpdate;
  const int count = masked ? step.count / 2 : step.count;
  const std::optional<int> offset = variable_offset(step.target, count);
  if (!offset) return Result::kOutOfRange;
  for (int n = 0; n < count; ++n) {
    const uint8_t mask = masked ? step.data[n] : 0xFF;
    const uint8_t value = step.data[masked ? count + n : n];
    variables_.store(*offset + n, 1, (variables_.load(*offset + n, 1) & ~mask) | (value & mask));
  }
  return Result::kOk;
}

Result Sequences::wait(uint32_t milliseconds, uint32_t event) {
  // What has happened already does not count.
  host_.keep_going(0);
  const uint8_t before = event != kNoEvent ? events_.count(event) : 0;
  const uint32_t start = scheduler_.now(), duration = 1000 * milliseconds;
  for (uint32_t passed = 0; passed < duration; passed = scheduler_.now() - start) {
    // No event can come in standby.
    if (event != kNoEvent && hardware_.read(Control::kStandby)) return Result::kInterrupted;
    host_.keep_going(duration - passed);
    if (event != kNoEvent && events_.count(event) != before) return Result::kOk;
  }
  return event != kNoEvent ? Result::kTryAgain : Result::kOk;
}

}  // namespace ifp::firmware
