// Reads a bitmap or a warp, which start-up has not checked, and checks it on the way.
#pragma once

#include "model/firmware/extension.h"
#include "model/firmware/storage/stored_image.h"

namespace ifp::firmware {

class BulkReader {
 public:
  // With a `host`, frames go on while it reads.
  explicit BulkReader(StoredImage& image, SequenceHost* host = nullptr)
      : image_(image), host_(host) {}

  Result open(image::RecordType type, uint16_t index);
  uint32_t stored_crc() const { return stored_crc_; }
  int bytes_left() const { return static_cast<int>(record_.end - record_.body) + filled_ - next_; }
  // A big-endian number. Past the end, zeros.
  uint32_t take(int bytes);
  // Reads what is left. False if the record was too short, or is damaged.
  bool finish();

 private:
  void refill();

  StoredImage& image_;
  SequenceHost* host_;
  Record record_;
  uint32_t stored_crc_ = 0;
  uint32_t crc_ = 0;
  bool overran_ = false;
  int next_ = 0;
  int filled_ = 0;
  std::array<uint8_t, 64> buffer_;
};

}  // namespace ifp::firmware
