#include "model/firmware/firmware.h"

namespace ifp::firmware {
namespace {

constexpr uint32_t kMainLoopEvents =
    kFrameStarted | kFrameEnded | kFrameLost | kPinsChanged | kPosted;

// How often a busy SPI memory or a bouncing pin is looked at.
constexpr uint32_t kPollMicroseconds = 250;

// One driver gives up after 50 ms of EBUSY but waits far longer for the doorbell. So if a sensor's
// microcode makes start-up last beyond this, commands are held until it ends.
constexpr uint32_t kLongestRefusalMicroseconds = 25'000;

// What a reset leaves in the command register.
constexpr auto kNoCommand = static_cast<Command>(kDoorbell);

using enum Module;

// The command that says when an asynchronous one has ended.
std::optional<Command> status_command(Command command) {
  if (command == Command::kRefresh) return Command::kRefreshStatus;
  if (command == Command::kLoadPatch || command == Command::kApplyPatch)
    return Command::kPatchStatus;

  return std::nullopt;
}

}  // namespace

Extension* Firmware::make_extension() {
  const ExtensionMaker make = hardware_.extension_maker();
  if (make == nullptr) return nullptr;
  return make(extension_memory_, {*this, hardware_, scheduler_, variables_, image_});
}

bool Firmware::is_extensions(Command command) const {
  return extension_ != nullptr && (module_of(command) == kOverlay || module_of(command) == kWarp);
}

void Firmware::run() {
  start_up();
  // The pins may have had their levels since before it ended.
  keep_going(0);
  for (;;) {
    const bool served_host = run_host_command();
    const bool served_association = run_association();
    keep_going(served_host || served_association ? 0 : Scheduler::kLongestSleep);
  }
}

void Firmware::keep_going(uint32_t longest_sleep) {
  if (flash_.busy() || gpio_.bouncing()) longest_sleep = std::min(longest_sleep, kPollMicroseconds);
  if (camera_.streaming()) longest_sleep = std::min(longest_sleep, Camera::kWatchMicroseconds);
  if (longest_sleep != 0) scheduler_.idle(kMainLoopEvents, longest_sleep);

  const uint32_t events = scheduler_.take(kMainLoopEvents);
  // Before the frame's work, so that a host that wrote a mode in time for it is not overwritten.
  system_.work();
  if (events & kFrameLost) camera_.frame_lost();
  if (events & kFrameEnded) {
    camera_.frame_ended();
    patches_.frame_ended();
  }
  if (events & kFrameStarted) camera_.frame_started();
  camera_.watch_for_faults();
  if (!locked_out_) system_.follow_standby_pin(hardware_.read(Control::kStandby));
  gpio_.watch();
  if (!sequences_.running()) flash_.work();
  patches_.work();
  if (!locked_out_) camera_.show_status();
}

void Firmware::interrupt() {
  const uint32_t events = hardware_.read(Control::kEvents);
  if (events & kSerialDone) {
    hardware_.write(Control::kClearEvents, kSerialDone);
    bus_.step_done();
  }
  if (events & kCommandWaiting) {
    queue_.take();
    scheduler_.post();
  }
  if (!serving_host_ && queue_.front() != nullptr) run_quick_commands();
}

void Firmware::run_quick_commands() {
  // A new command goes first: its parameters may not last.
  while (!(hardware_.read(Control::kEvents) & kCommandWaiting)) {
    Request* request = queue_.front();
    if (request == nullptr) return;
    if (request->command == kNoCommand) {
      queue_.finish(Result::kOk);
    } else if (locked_out_) {
      if (starting_stream_ && scheduler_.now() > kLongestRefusalMicroseconds) return;
      queue_.finish(Result::kBusy);
    } else if (blocks(request->command) || must_wait(request->command)) {
      return;
    } else {
      queue_.finish(execute(*request));
    }
  }
}

bool Firmware::run_host_command() {
  Request* request;
  {
    const Uninterrupted guard(hardware_);
    run_quick_commands();
    request = queue_.front();
    serving_host_ = request != nullptr && blocks(request->command) && !must_wait(request->command);
    if (!serving_host_) return false;
  }
  const Result result = execute(*request);
  const Uninterrupted guard(hardware_);
  queue_.finish(result);
  serving_host_ = false;
  run_quick_commands();
  return true;
}

bool Firmware::run_association() {
  if (flash_.busy()) return false;
  std::optional<uint16_t> sequence = gpio_.next_sequence();
  if (!sequence) sequence = events_.next_sequence();
  if (!sequence) return false;
  variables_.set(var::kIfpSequenceResult, static_cast<uint8_t>(sequences_.invoke(*sequence)));
  return true;
}

Result Firmware::complete(Request& request) {
  const auto run = [&] {
    if (blocks(request.command)) return execute(request);
    const Uninterrupted guard(hardware_);
    return execute(request);
  };
  const std::optional<Command> status = status_command(request.command);
  if (!status) return run();

  // The host's own command of this kind may have yet to end.
  for (const Command command : {request.command, *status}) {
    request.command = command;
    Result result;
    while ((result = run()) == Result::kBusy) keep_going(kPollMicroseconds);
    if (result != Result::kOk) return result;
  }
  return Result::kOk;
}

bool Firmware::blocks(Command command) const {
  const Module module = module_of(command);
  return command == Command::kSetState || command == Command::kFlashConfigDevice ||
         module == kSequences || module == kSensorManager || is_extensions(command) ||
         patches_.overrides(command) || (command == Command::kSensorGetLock && !sensor_.awake());
}

bool Firmware::must_wait(Command command) const {
  return module_of(command) == kSensorBus && pass_through_.busy();
}

Result Firmware::execute(Request& request) {
  if (patches_.overrides(request.command)) return patches_.run_command(request);
  if (is_extensions(request.command)) return extension_->execute(request);
  switch (module_of(request.command)) {
    case kSystemManager:
    case kSequencer:
      return system_.execute(request);
    case kGpio:
      return gpio_.execute(request);
    case kFlashManager:
      return flash_.execute(request);
    case kPatchLoader:
      return patches_.execute(request);
    case kSequences:
      return sequences_.execute(request);
    case kEventMonitor:
      return events_.execute(request);
    case kSensorBus:
    case kSensorManager:
      return pass_through_.execute(request);
    default:
      return Result::kNotSupported;
  }
}

}  // namespace ifp::firmware
