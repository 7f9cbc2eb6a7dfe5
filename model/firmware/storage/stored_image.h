// The image in SPI memory, or failing that the one that is built in: checks all of it, and then
// finds its records and their steps.
#pragma once

#include <array>
#include <optional>

#include "model/firmware/image_format.h"
#include "model/firmware/storage/spi_memory.h"

namespace ifp::firmware {

struct Record {
  image::RecordType type{};
  uint16_t index = 0;
  uint32_t body = 0;                   // its address
  uint32_t end = image::kHeaderBytes;  // so a new Record lies just before the first
};

struct StoredStep {
  image::Step operation{};
  uint16_t target = 0;
  int count = 0;
  std::array<uint8_t, image::kMostStepBytes> data;
};

class StoredImage {
 public:
  StoredImage(SpiMemory& memory, std::span<const uint8_t> built_in, Variables& variables)
      : memory_(memory), built_in_(built_in), variables_(variables) {}

  // Reads every record, and publishes the SPI memory's verdict. Only a good image has any records
  // afterwards.
  image::Status check();
  void publish_status();
  bool usable() const { return end_ != 0; }

  bool is_built_in() const { return reads_built_in_; }

  // Call before the memory is changed at `address`. If that may matter, the next search checks
  // again.
  void will_change(uint32_t address);

  // Moves `record` to the next one of that type. False if there is none.
  bool next(image::RecordType type, Record& record);
  std::optional<Record> find(image::RecordType type, uint16_t index);

  // Takes bytes, or a step, from the start of what is left of the body. False if it is too short.
  bool take(Record& record, std::span<uint8_t> bytes);
  bool take(Record& record, StoredStep& step);

  // The flash manager sets this while the memory cannot be read.
  bool unavailable = false;

 private:
  void read(uint32_t address, std::span<uint8_t> bytes);
  image::Status verify_memory();
  image::Status verify(uint32_t capacity);
  bool verify_record(uint32_t end, Record& record, uint32_t& image_crc);

  SpiMemory& memory_;
  std::span<const uint8_t> built_in_;
  bool reads_built_in_ = false;
  Variables& variables_;
  image::Status status_ = image::Status::kNotRead;
  uint32_t fault_address_ = 0;
  uint32_t end_ = 0;
  bool stale_ = false;
};

}  // namespace ifp::firmware
