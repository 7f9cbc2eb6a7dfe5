#include "model/firmware/sensor_bus.h"

#include <utility>

#include "model/firmware/big_endian.h"

namespace ifp::firmware {
namespace {

// The steps of a transfer. A write's data begins at kRestart.
enum Step { kStart, kDevice, kAddressHigh, kAddressLow, kRestart, kReadDevice, kFirstRead };

}  // namespace

void SensorBus::submit(SensorTransfer& transfer) {
  const Uninterrupted guard(hardware_);
  transfer.result = Result::kBusy;
  if (active_ == nullptr) return begin(&transfer);
  waiting_ = &transfer;
}

void SensorBus::begin(SensorTransfer* transfer) {
  active_ = transfer;
  step_ = kStart;
  ending_ = Result::kBusy;
  if (transfer != nullptr) send(kSerialStart);
}

void SensorBus::send(SerialStep step, uint32_t bits) {
  hardware_.write(Control::kSerialOut, bits);
  hardware_.write(Control::kSerialStep, step);
}

void SensorBus::step_done() {
  SensorTransfer& transfer = *active_;
  if (ending_ == Result::kOk && transfer.reads && transfer.update) {
    const auto [mask, value] = *transfer.update;
    const uint32_t old = load_big_endian(transfer.data.data(), 2);
    store_big_endian(transfer.data.data(), 2, (old & ~mask) | (value & mask));
    transfer.reads = false;
    return begin(&transfer);
  }
  if (ending_ != Result::kBusy) {
    transfer.result = ending_;
    scheduler_.post();
    return begin(std::exchange(waiting_, nullptr));
  }

  const uint32_t bits = hardware_.read(Control::kSerialIn);
  const int done = step_++;
  const bool was_start = done == kStart || (transfer.reads && done == kRestart);
  const bool was_read = transfer.reads && done >= kFirstRead;
  if (was_read) transfer.data[done - kFirstRead] = bits >> 1;

  const int index = step_ - (transfer.reads ? kFirstRead : kRestart);
  if (!was_start && !was_read && (bits & 1) != 0)
    ending_ = Result::kIoError;
  else if (index == transfer.count)
    ending_ = Result::kOk;
  if (ending_ != Result::kBusy) return send(kSerialStop);

  const auto send_byte = [this](uint8_t byte) { send(kSerialTransfer, byte << 1 | 1); };
  if (step_ == kDevice) return send_byte(transfer.device);
  if (step_ == kAddressHigh) return send_byte(transfer.address >> 8);
  if (step_ == kAddressLow) return send_byte(transfer.address);
  if (!transfer.reads) return send_byte(transfer.data[index]);
  if (step_ == kRestart) return send(kSerialStart);
  if (step_ == kReadDevice) return send_byte(transfer.device | 1);
  // Not acknowledging the last byte ends the read.
  send(kSerialTransfer, 0x1FE | (index == transfer.count - 1));
}

bool SensorBus::complete(SensorTransfer& transfer) {
  submit(transfer);
  while (transfer.result == Result::kBusy) scheduler_.sleep();
  return transfer.result == Result::kOk;
}

bool SensorBus::write(uint8_t device, uint16_t address, uint16_t value) {
  SensorTransfer transfer = {.device = device, .address = address, .count = 2};
  store_big_endian(transfer.data.data(), 2, value);
  return complete(transfer);
}

std::optional<uint16_t> SensorBus::read(uint8_t device, uint16_t address) {
  SensorTransfer transfer = {.device = device, .reads = true, .address = address, .count = 2};
  if (!complete(transfer)) return std::nullopt;
  return load_big_endian(transfer.data.data(), 2);
}

bool SensorBus::update(uint8_t device, uint16_t address, uint16_t mask, uint16_t value) {
  SensorTransfer transfer = {
      .device = device, .reads = true, .address = address, .count = 2, .update = {{mask, value}}};
  return complete(transfer);
}

}  // namespace ifp::firmware
