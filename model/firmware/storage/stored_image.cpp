#include "model/firmware/storage/stored_image.h"

#include <algorithm>

#include "model/firmware/big_endian.h"

namespace ifp::firmware {
namespace {

using image::Status;
using RecordHeader = std::array<uint8_t, image::kRecordHeaderBytes>;

Record parse(const RecordHeader& header, uint32_t address) {
  const uint32_t body = address + header.size();
  return {static_cast<image::RecordType>(header[0]),
          static_cast<uint16_t>(load_big_endian(&header[1], 2)), body,
          body + load_big_endian(&header[3], 3)};
}

}  // namespace

Status StoredImage::check() {
  stale_ = false;
  end_ = fault_address_ = 0;
  reads_built_in_ = false;
  status_ = verify_memory();
  if (status_ != Status::kGood && built_in_.size() >= image::kHeaderBytes) {
    const uint32_t memorys_fault = fault_address_;
    reads_built_in_ = true;
    verify(built_in_.size());
    fault_address_ = memorys_fault;
  }
  publish_status();
  return status_;
}

void StoredImage::publish_status() {
  variables_.set(var::kIfpImageStatus, static_cast<uint8_t>(status_));
  variables_.set(var::kIfpImageFaultAddress, fault_address_);
}

void StoredImage::read(uint32_t address, std::span<uint8_t> bytes) {
  if (!reads_built_in_) return memory_.read(address, bytes);
  for (uint8_t& byte : bytes) byte = address < built_in_.size() ? built_in_[address++] : 0xFF;
}

Status StoredImage::verify_memory() {
  const SpiDevice& device = memory_.device;
  if (device.kind == SpiDevice::kNone) return Status::kNoMemory;
  if (device.address_bytes == 0) return Status::kBlank;
  const uint32_t reach = device.address_bytes == 1 ? 512 : 1U << 8 * device.address_bytes;
  return verify(device.bytes != 0 ? device.bytes : reach);
}

Status StoredImage::verify(uint32_t capacity) {
  std::array<uint8_t, image::kHeaderBytes> header;
  read(0, header);
  const uint32_t magic = load_big_endian(&header[0], 4);
  if (magic != image::kMagic) return magic == 0xFFFFFFFF ? Status::kBlank : Status::kForeign;
  // 0xFF is a version that has yet to be written.
  if (header[4] > image::kVersion && header[4] != 0xFF) return Status::kNewer;
  const uint32_t end = header.size() + load_big_endian(&header[5], 3);
  if (header[4] != image::kVersion || end > capacity) return Status::kDamaged;

  uint32_t crc = image::crc32(std::span(header).first(8));
  for (Record record; record.end != end;) {
    fault_address_ = record.end;
    if (!verify_record(end, record, crc)) return Status::kDamaged;
  }
  fault_address_ = 0;
  if (crc != load_big_endian(&header[8], 4)) return Status::kDamaged;
  end_ = end;
  return Status::kGood;
}

bool StoredImage::verify_record(uint32_t end, Record& record, uint32_t& image_crc) {
  RecordHeader header;
  read(record.end, header);
  record = parse(header, record.end);
  if (record.end > end) return false;
  image_crc = image::crc32(std::span(header).last(4), image_crc);
  if (header[0] >= image::kFirstBulkType) return true;

  uint32_t crc = image::crc32(std::span(header).first(6));
  std::array<uint8_t, 64> buffer;
  while (record.body != record.end) {
    const std::span piece(buffer.data(),
                          std::min<uint32_t>(buffer.size(), record.end - record.body));
    take(record, piece);
    crc = image::crc32(piece, crc);
  }
  return crc == load_big_endian(&header[6], 4);
}

void StoredImage::will_change(uint32_t address) {
  // Hosts keep data of their own beyond the image.
  if (status_ != Status::kGood || address < end_) stale_ = true;
}

bool StoredImage::next(image::RecordType type, Record& record) {
  if (unavailable) return false;
  if (stale_) check();
  while (record.end < end_) {
    RecordHeader header;
    read(record.end, header);
    record = parse(header, record.end);
    if (record.type == type) return true;
  }
  return false;
}

std::optional<Record> StoredImage::find(image::RecordType type, uint16_t index) {
  for (Record record; next(type, record);) {
    if (record.index == index) return record;
  }
  return std::nullopt;
}

bool StoredImage::take(Record& record, std::span<uint8_t> bytes) {
  if (bytes.size() > record.end - record.body) return false;
  if (!bytes.empty()) read(record.body, bytes);
  record.body += bytes.size();
  return true;
}

bool StoredImage::take(Record& record, StoredStep& step) {
  std::array<uint8_t, image::kStepHeaderBytes> header;
  if (!take(record, header) || header[3] > step.data.size()) return false;
  step.operation = static_cast<image::Step>(header[0]);
  step.target = load_big_endian(&header[1], 2);
  step.count = header[3];
  return take(record, std::span(step.data).first(step.count));
}

}  // namespace ifp::firmware
