// An SPI image as a list of records, to and from the bytes that image_format.h lays out.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/firmware/image_format.h"
#include "tb/io/input_file.h"

namespace ifp::cli {

using Bytes = std::vector<uint8_t>;

// All that three address bytes reach.
inline constexpr size_t kMostImageBytes = 1 << 24;

struct ImageRecord {
  image::RecordType type;
  uint16_t index;
  Bytes body;

  size_t stored_bytes() const { return image::kRecordHeaderBytes + body.size(); }
  bool operator==(const ImageRecord&) const = default;
};

void append_big_endian(Bytes& bytes, uint32_t value, int size);
uint32_t big_endian(std::span<const uint8_t> bytes);

bool has_record(std::span<const ImageRecord> records, image::RecordType type, uint16_t index);

// In the image, or built into the chip.
bool has_sequence(std::span<const ImageRecord> records, uint16_t index);

Bytes pack_image(std::span<const ImageRecord> records);

// Ignores whatever follows the image. Throws InputError unless every check holds.
std::vector<ImageRecord> unpack_image(const tb::InputFile& file);

}  // namespace ifp::cli
