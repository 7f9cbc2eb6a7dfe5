#include "model/firmware/commands/flash_manager.h"

namespace ifp::firmware {
namespace {

constexpr uint32_t kMostBytes = 16;
constexpr int kDataOffset = 5;

// A large flash takes minutes to erase.
constexpr uint32_t kWriteMicroseconds = 100'000, kEraseMicroseconds = 400'000'000;

}  // namespace

Result FlashManager::execute(Request& request) {
  switch (request.command) {
    case Command::kFlashGetLock:
      locked_ = true;
      return Result::kOk;
    case Command::kFlashLockStatus:
      return locked_ ? Result::kOk : Result::kDenied;
    case Command::kFlashConfig:
      return memory_.set_clock(request.get(0, 4)) ? Result::kOk : Result::kOutOfRange;
    case Command::kFlashStatus:
      return job_.report(request);
    default:
      break;
  }
  if (request.command > Command::kFlashConfigDevice) return Result::kNotSupported;
  if (busy()) return Result::kBusy;
  switch (request.command) {
    case Command::kFlashReleaseLock:
      locked_ = false;
      return Result::kOk;

    case Command::kFlashConfigDevice:
      return configure_device(request);
    default:
      return locked_ ? job_.accept(request) : Result::kDenied;
  }
}

Result FlashManager::configure_device(const Request& request) {
  const int driver = request.bytes[0];
  const uint8_t address_bytes = request.bytes[2];
  const uint32_t bytes = request.get(4, 4);
  if (driver != 0) {
    if (address_bytes < 1 || address_bytes > 3) return Result::kInvalid;
    if (bytes == 0 || bytes > std::max(1U << 8 * address_bytes, 512U)) return Result::kOutOfRange;
  }

  SpiDevice& device = memory_.device;
  memory_.detect();
  if (device.kind == SpiDevice::kNone) return Result::kNoDevice;
  if (driver == 0) return Result::kOk;
  // A host names the part that its own module has. What the memory itself has shown is surer.
  if (device.address_bytes == 0) device.address_bytes = address_bytes;
  device.bytes = device.bytes != 0 ? std::min(device.bytes, bytes) : bytes;
  return Result::kOk;
}

void FlashManager::work() {
  if (!busy()) return;
  const Result result = started_ ? carry_on() : start();
  image_.unavailable = started_ = result == Result::kBusy;
  if (!started_) job_.finish(result);
}

Result FlashManager::start() {
  SpiDevice& device = memory_.device;
  // Start-up may have been told to leave the memory alone.
  if (device.kind == SpiDevice::kNone) memory_.detect();
  if (device.kind == SpiDevice::kNone) return Result::kNoDevice;

  Request& request = job_.request;
  if (request.command == Command::kFlashQueryDevice) {
    describe_device();
    return Result::kOk;
  }
  if (device.bytes == 0) return Result::kNoDevice;

  address_ = request.get(0, 4);
  uint32_t count = request.bytes[4];
  if (request.command == Command::kFlashEraseDevice) {
    address_ = 0;
    count = device.bytes;
  } else if (request.command == Command::kFlashEraseBlock) {
    address_ -= address_ % device.block_bytes();
    count = std::min(device.block_bytes(), device.bytes - address_);
  } else if (count == 0 || count > kMostBytes) {
    return count == 0 ? Result::kInvalid : Result::kTooBig;
  }
  if (address_ >= device.bytes || count > device.bytes - address_) return Result::kOutOfRange;

  if (request.command == Command::kFlashRead) {
    memory_.read(address_, std::span(request.bytes).first(count));
    request.response_bytes = count;
    return Result::kOk;
  }

  image_.will_change(address_);
  end_ = address_ + count;
  piece_.fill(0xFF);
  step_start_ = scheduler_.now();
  // An EEPROM has no erase, and is written full of ones.
  if (request.command == Command::kFlashWrite || device.kind == SpiDevice::kEeprom) {
    write_next_piece();
  } else {
    request.command == Command::kFlashEraseBlock ? memory_.erase_block(address_)
                                                 : memory_.erase_all();
    piece_bytes_ = piece_.size();
    end_ = address_ + piece_bytes_;
  }
  return Result::kBusy;
}

void FlashManager::write_next_piece() {
  const uint32_t page = memory_.device.page_bytes();
  piece_bytes_ = std::min({kMostBytes, end_ - address_, page - address_ % page});
  const Request& request = job_.request;
  if (request.command == Command::kFlashWrite) {
    std::copy_n(&request.bytes[kDataOffset + address_ - request.get(0, 4)], piece_bytes_,
                piece_.begin());
  }
  memory_.write(address_, std::span(piece_).first(piece_bytes_));
  step_start_ = scheduler_.now();
}

Result FlashManager::carry_on() {
  if (memory_.busy()) {
    const bool writes = job_.request.command == Command::kFlashWrite;
    const uint32_t patience = writes ? kWriteMicroseconds : kEraseMicroseconds;
    return scheduler_.now() - step_start_ < patience ? Result::kBusy : Result::kIoError;
  }

  // A protected part says nothing, and a flash cannot set a bit, so read the piece back.
  std::array<uint8_t, kMostBytes> stored;
  memory_.read(address_, std::span(stored).first(piece_bytes_));
  for (uint32_t n = 0; n < piece_bytes_; ++n) {
    if (stored[n] != piece_[n]) return Result::kIoError;
  }

  address_ += piece_bytes_;
  if (address_ == end_) return Result::kOk;
  write_next_piece();
  return Result::kBusy;
}

void FlashManager::describe_device() {
  const SpiDevice& device = memory_.device;
  Request& response = job_.request;
  response.respond(0, 2, (device.bytes + 1023) / 1024);
  response.respond(2, 2, (device.block_bytes() + 1023) / 1024);
  response.respond(4, 2, device.page_bytes());
  response.respond(6, 4, device.jedec_id << 8);
  response.respond(10, 2, device.kind << 8);
}

}  // namespace ifp::firmware
