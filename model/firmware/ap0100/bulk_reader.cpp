#include "model/firmware/ap0100/bulk_reader.h"

#include "model/firmware/commands/sequences.h"

namespace ifp::firmware {

Result BulkReader::open(image::RecordType type, uint16_t index) {
  if (image_.unavailable) return Result::kBusy;
  const std::optional<Record> found = image_.find(type, index);
  if (!found) return Result::kNoEntry;
  record_ = *found;
  record_.body -= image::kRecordHeaderBytes;
  const auto header = std::span(buffer_).first(image::kRecordHeaderBytes);
  image_.take(record_, header);
  stored_crc_ = load_big_endian(&header[6], 4);
  crc_ = image::crc32(header.first(6));
  return Result::kOk;
}

void BulkReader::refill() {
  if (host_ != nullptr) host_->keep_going(0);
  next_ = 0;
  filled_ = std::min<uint32_t>(buffer_.size(), record_.end - record_.body);
  const auto piece = std::span(buffer_).first(filled_);
  image_.take(record_, piece);
  crc_ = image::crc32(piece, crc_);
}

uint32_t BulkReader::take(int bytes) {
  overran_ |= bytes > bytes_left();
  uint32_t value = 0;
  for (; bytes > 0 && !overran_; --bytes) {
    if (next_ == filled_) refill();
    value = value << 8 | buffer_[next_++];
  }
  return value;
}

bool BulkReader::finish() {
  while (record_.body != record_.end) refill();
  return !overran_ && crc_ == stored_crc_;
}

}  // namespace ifp::firmware
