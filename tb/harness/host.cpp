#include "tb/harness/host.h"

#include <algorithm>

#include "model/output/frame_crc.h"
#include "tb/harness/rtl_error.h"

namespace ifp::tb {
namespace {

// About a second of reads at 400 kHz.
constexpr int kMostPolls = 8000;

template <typename Condition>
void poll(const char* failure, Condition condition) {
  for (int n = 0; n < kMostPolls; ++n) {
    if (condition()) return;
  }
  throw RtlError(failure);
}

}  // namespace

uint32_t Host::read(uint16_t address, int bytes) {
  uint32_t value = 0;
  for (const uint8_t byte : chip_.read(address, bytes)) value = value << 8 | byte;
  return value;
}

void Host::write(uint16_t address, int bytes, uint32_t value) {
  std::vector<uint8_t> data;
  for (int n = bytes - 1; n >= 0; --n) data.push_back(value >> 8 * n);
  chip_.write(address, data);
}

Result Host::command(Command command) {
  write(kCommandRegister, 2, static_cast<uint16_t>(command));
  return wait_for_doorbell();
}

Result Host::wait_for_doorbell() {
  uint16_t result = 0;
  poll("the firmware did not answer a command", [&] {
    result = read(kCommandRegister, 2);
    return !(result & kDoorbell);
  });
  return static_cast<Result>(result);
}

bool Host::request(uint16_t bits) {
  write(as0260::kCommandRegister.address, 2, as0260::kCommandRegisterOk | bits);
  return wait_for_requests();
}

bool Host::wait_for_requests() {
  uint16_t bits = 0;
  poll("the firmware did not end a request", [&] {
    bits = read(as0260::kCommandRegister.address, 2);
    return (bits & 0xF) == 0;
  });
  return bits & as0260::kCommandRegisterOk;
}

Result Host::last_result() {
  return static_cast<Result>(get(is_as0260() ? as0260::kSysmgrCmdStatus : var::kSysmgrCmdStatus));
}

uint16_t Host::refused_variable() {
  return get(is_as0260() ? as0260::kIfpRefusedVariable : var::kSysmgrCmdCompFailureId);
}

State Host::state() {
  if (is_as0260()) {
    wait_for_requests();
    return static_cast<State>(get(as0260::kSysmgrCurrentState));
  }
  Result result = Result::kBusy;
  poll("the chip did not finish its start-up", [&] {
    result = command(Command::kGetState);
    return result != Result::kBusy;
  });
  if (result != Result::kOk) throw RtlError("Get State failed");
  return static_cast<State>(get(var::kCmdHandlerParamsPool) >> 8);
}

Result Host::command(Command command, std::span<const uint8_t> parameters) {
  chip_.write(var::kCmdHandlerParamsPool.address, parameters);
  return this->command(command);
}

Result Host::await(Command status) {
  Result result = Result::kBusy;
  poll("an asynchronous command did not end", [&] {
    result = command(status);
    return result != Result::kBusy;
  });
  return result;
}

std::vector<uint8_t> Host::response(size_t bytes) {
  return chip_.read(var::kCmdHandlerParamsPool.address, bytes);
}

Result Host::set_state(State request) {
  if (is_as0260()) {
    set(as0260::kSysmgrNextState, static_cast<uint8_t>(request));
    return this->request(as0260::kCommandRegisterSetState) ? Result::kOk : last_result();
  }
  set(var::kCmdHandlerParamsPool, static_cast<uint8_t>(request) << 8);
  return command(Command::kSetState);
}

Result Host::refresh() {
  if (is_as0260())
    return request(as0260::kCommandRegisterRefresh)
               ? Result::kOk
               : static_cast<Result>(get(as0260::kSeqErrorCode));
  const Result accepted = command(Command::kRefresh);
  return accepted == Result::kOk ? await(Command::kRefreshStatus) : accepted;
}

void Host::set_as0260_window(int width, int height) {
  const int left = 32 + (1920 - width) / 4 * 2, top = 32 + (1080 - height) / 4 * 2;
  set(as0260::kCamSensorCfgYAddrStart, top);
  set(as0260::kCamSensorCfgXAddrStart, left);
  set(as0260::kCamSensorCfgYAddrEnd, top + height + 7);
  set(as0260::kCamSensorCfgXAddrEnd, left + width + 7);
  set(as0260::kCamCropWindowWidth, width);
  set(as0260::kCamCropWindowHeight, height);
  set(as0260::kCamOutputWidth, width);
  set(as0260::kCamOutputHeight, height);
}

void Host::set_window(int width, int height) {
  if (is_as0260()) return set_as0260_window(width, height);
  const int left = 2 + (1280 - width) / 4 * 2;
  const int top = active_top + std::max(active_height - height, 0) / 4 * 2;
  set(var::kCamSensorCfgYAddrStart, top);
  set(var::kCamSensorCfgXAddrStart, left);
  set(var::kCamSensorCfgYAddrEnd, top + height - 1);
  set(var::kCamSensorCfgXAddrEnd, left + width - 1);
  set(var::kCamSensorCfgFrameLengthLines, std::max(750, height + 30));
  set(var::kCamCropWindowWidth, width);
  set(var::kCamCropWindowHeight, height);
  set(var::kCamOutputWidth, width);
  set(var::kCamOutputHeight, height);
}

void Host::wait_for_lock() {
  poll("the sensor did not lock to the raster",
       [&] { return (get(var::kIfpRaster) & var::kIfpRasterLocked) != 0; });
}

CapturedFrame Host::capture() {
  // The low byte alone: a read of both could straddle the firmware's write.
  const auto frame_count = [&] { return read(var::kMonFrameCount.address + 1, 1); };
  const uint32_t before = frame_count();
  CapturedFrame frame = {chip_.next_frame()};
  poll("the firmware did not count a frame", [&] { return frame_count() != before; });

  frame.crc = model::frame_crc(frame.words);
  frame.exposure_ms = get(var::kIfpFrameExposureTimeMs) / 128.0;
  frame.gain = get(var::kIfpFrameGain) / 128.0;
  frame.color_temperature = get(var::kIfpFrameKelvin);
  frame.settled = get(var::kIfpSettled) == var::kIfpSettledAll;
  return frame;
}

}  // namespace ifp::tb
