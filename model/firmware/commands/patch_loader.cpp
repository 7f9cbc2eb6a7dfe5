#include "model/firmware/commands/patch_loader.h"

namespace ifp::firmware {
namespace {

using patch::Service;

uint32_t little_endian_word(const uint8_t* bytes) {
  return bytes[0] | bytes[1] << 8 | bytes[2] << 16 | uint32_t{bytes[3]} << 24;
}

}  // namespace

Result PatchLoader::execute(Request& request) {
  switch (request.command) {
    case Command::kLoadPatch:
    case Command::kApplyPatch:
      return job_.accept(request);
    case Command::kPatchStatus:
      return job_.report(request);
    case Command::kPatchInfo:
      if (request.bytes[0] >= patch_count_) return Result::kOutOfRange;
      request.respond(4, 2, patches_[request.bytes[0]].id);
      request.respond(0, 4, patches_[request.bytes[0]].entry);
      return Result::kOk;
    case Command::kReservePatchRam:
      // A vendor's patch may ask for more than there is, so the range is judged when it is applied.
      if (request.get(2, 2) == 0) return Result::kInvalid;
      reserved_start_ = request.get(0, 2);
      reserved_end_ = reserved_start_ + request.get(2, 2);
      return Result::kOk;
    default:
      return Result::kNotSupported;
  }
}

void PatchLoader::work() {
  if (!job_.busy() || image_.unavailable) return;
  const Request& request = job_.request;
  const Result result =
      request.command == Command::kLoadPatch ? load(request.get(0, 2)) : apply(request);
  job_.finish(result == Result::kBusy ? Result::kTryAgain : result);
}

Result PatchLoader::admit(uint16_t id) const {
  for (int n = 0; n < patch_count_; ++n) {
    if (patches_[n].id == id && patches_[n].entry != 0) return Result::kAlready;
  }
  return patch_count_ < kMostPatches ? Result::kOk : Result::kNoSpace;
}

Result PatchLoader::load(uint16_t id) {
  std::optional<Record> record = image_.find(image::RecordType::kPatch, id);
  if (!record) return Result::kNoEntry;
  if (const Result result = admit(id); result != Result::kOk) return result;
  const uint32_t offset = hardware_.read(Control::kPatchBytesUsed);
  const uint32_t bytes = record->end - record->body;
  if (bytes > patch::kRamBytes - offset) return Result::kNoMemory;
  image_.take(*record, hardware_.patch_ram().subspan(offset, bytes));
  return start(id, offset, bytes);
}

Result PatchLoader::apply(const Request& request) {
  const uint16_t id = request.get(2, 2);
  if (request.get(4, 4) != patch::kFirmwareId) {
    variables_.set(var::kIfpPatchesIgnored, variables_.get(var::kIfpPatchesIgnored) + 1);
    // It is listed for hosts that look, while that leaves room for patches that run.
    if (patch_count_ < kMostPatches / 2) patches_[patch_count_++] = {id};
    return Result::kOk;
  }

  if (const Result result = admit(id); result != Result::kOk) return result;
  const uint32_t offset = request.get(0, 2), end = offset + request.get(8, 2);
  if (offset < reserved_start_ || end > reserved_end_) return Result::kDenied;
  if (offset < hardware_.read(Control::kPatchBytesUsed) || end > patch::kRamBytes)
    return Result::kNoMemory;
  return offset % 4 == 0 ? start(id, offset, end - offset) : Result::kInvalid;
}

Result PatchLoader::start(uint16_t id, uint32_t offset, uint32_t bytes) {
  const uint8_t* code = hardware_.patch_ram().data() + offset;
  if (bytes <= patch::kEntryOffset || little_endian_word(code) != patch::kMagic)
    return Result::kBadFile;
  if (little_endian_word(code + 4) != patch::kVersion) return Result::kNotSupported;

  Patch& patch = patches_[patch_count_];
  patch = {id, static_cast<uint16_t>(patch::kRamAddress + offset + patch::kEntryOffset)};
  const int commands_before = command_count_;
  const Result result = call(patch, patch::kApplied);
  const Uninterrupted guard(hardware_);
  if (result != Result::kOk) {
    command_count_ = commands_before;
    return result;
  }
  ++patch_count_;
  hardware_.write(Control::kPatchBytesUsed, (offset + bytes + 3) & ~3U);
  return Result::kOk;
}

Result PatchLoader::call(Patch& patch, uint32_t reason) {
  running_ = &patch;
  // A result with the doorbell's bit would never be seen.
  return static_cast<Result>(hardware_.call_patch(patch.entry, reason) & (kDoorbell - 1));
}

void PatchLoader::frame_ended() {
  for (int n = 0; n < patch_count_; ++n) {
    if (patches_[n].watches_frames) call(patches_[n], patch::kFrameEnded);
  }
}

// The latest patch wins.
PatchLoader::Patch* PatchLoader::owner(Command command) const {
  for (int n = command_count_ - 1; n >= 0; --n) {
    if (commands_[n].command == command) return commands_[n].patch;
  }
  return nullptr;
}

Result PatchLoader::run_command(Request& request) {
  request_ = &request;
  parameters_ = request.bytes;
  const Result result = call(*owner(request.command), static_cast<uint16_t>(request.command));
  request_ = nullptr;
  return result;
}

uint32_t PatchLoader::serve(Service service, uint32_t a, uint32_t b, uint32_t c) {
  const bool in_pool = request_ != nullptr && a < kParameterBytes;
  switch (service) {
    case Service::kAddCommand: {
      if (command_count_ == kMostCommands || a <= kDoorbell || a > 0xFFFF) break;
      const Uninterrupted guard(hardware_);
      commands_[command_count_++] = {static_cast<Command>(a), running_};
      return 0;
    }
    case Service::kWatchFrames:
      running_->watches_frames = true;
      return 0;
    case Service::kReadParameter:
      if (!in_pool) break;
      return parameters_[a];
    case Service::kWriteResponse:
      if (!in_pool) break;
      request_->respond(a, 1, b);
      return 0;
    case Service::kReadVariable:
    case Service::kWriteVariable:
      return access_variable(service == Service::kWriteVariable, a, b, c);
    case Service::kReadSensor:
      if (const std::optional<uint16_t> value = sensor_.read(a)) return *value;
      break;
    case Service::kWriteSensor:
      if (sensor_.write(a, b)) return 0;
      break;
  }
  return patch::kFailed;
}

uint32_t PatchLoader::access_variable(bool writes, uint32_t address, uint32_t bytes,
                                      uint32_t value) {
  const std::optional<int> offset = variable_offset(address, bytes);
  if (bytes < 1 || bytes > 4 || !offset) return patch::kFailed;
  if (!writes) return variables_.load(*offset, bytes);
  variables_.store(*offset, bytes, value);
  return 0;
}

}  // namespace ifp::firmware
