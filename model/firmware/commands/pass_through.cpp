#include "model/firmware/commands/pass_through.h"

namespace ifp::firmware {
namespace {

constexpr int kDataOffset = 3;
constexpr uint32_t kFastHz = 400'000, kSlowHz = 80'000;

}  // namespace

Result PassThrough::execute(Request& request) {
  switch (request.command) {
    case Command::kSensorGetLock:
      // Before the first stream, the sensor is still in reset.
      if (!sensor_.awake()) sensor_.find();
      locked_ = true;
      return Result::kOk;
    case Command::kSensorLockStatus:
      return locked_ ? Result::kOk : Result::kDenied;
    case Command::kSensorReleaseLock:
      locked_ = false;
      return Result::kOk;
    case Command::kSensorBusConfig:
      if (request.get(0, 4) < kSlowHz) return Result::kOutOfRange;
      hardware_.write(Control::kSerialSlow, request.get(0, 4) < kFastHz);
      return Result::kOk;
    case Command::kSensorSetDevice:
      if (request.bytes[0] & 1) return Result::kInvalid;
      device_ = request.bytes[0];
      return Result::kOk;
    case Command::kSensorRead:
    case Command::kSensorWrite:
    case Command::kSensorWriteField:
      return start_transfer(request);
    case Command::kSensorStatus:
      if (transfer_.reads && transfer_.result == Result::kOk) {
        request.bytes = transfer_.data;
        request.response_bytes = transfer_.count;
      }
      return transfer_.result;
    case Command::kDiscoverSensor:
    case Command::kInitialiseSensor:
      return discover(request);
    default:
      return Result::kNotSupported;
  }
}

Result PassThrough::start_transfer(const Request& request) {
  if (!locked_) return Result::kDenied;
  if (device() == 0) return Result::kNoDevice;

  const bool updates = request.command == Command::kSensorWriteField;
  const bool writes = request.command == Command::kSensorWrite;
  const int count = updates ? 2 : request.bytes[2];
  if (count == 0) return Result::kInvalid;
  if (count > kParameterBytes - (writes ? kDataOffset : 0)) return Result::kTooBig;
  transfer_.device = device();
  transfer_.reads = !writes;
  transfer_.address = request.get(0, 2);
  transfer_.count = count;
  transfer_.update.reset();
  if (updates)
    transfer_.update = {static_cast<uint16_t>(request.get(2, 2)),
                        static_cast<uint16_t>(request.get(4, 2))};
  for (int n = 0; n < count && writes; ++n) transfer_.data[n] = request.bytes[kDataOffset + n];
  bus_.submit(transfer_);
  return Result::kOk;
}

Result PassThrough::discover(Request& request) {
  if (const Result result = sensor_.find(); result != Result::kOk) return result;
  if (request.command == Command::kDiscoverSensor) {
    request.respond(0, 2, sensor_.device() << 8);
    request.respond(2, 2, sensor_.description().id);
  }
  return Result::kOk;
}

}  // namespace ifp::firmware
