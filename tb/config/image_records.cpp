#include "tb/config/image_records.h"

#include <fmt/core.h>

#include <algorithm>

namespace ifp::cli {
namespace {

using image::RecordType;

constexpr int kBuiltInSequences = 14;
constexpr int kCrcBytes = 4;

std::string name_of(const ImageRecord& record) {
  switch (record.type) {
    case RecordType::kSettings:
      return "settings";
    case RecordType::kSequence:
      return fmt::format("sequence {}", record.index);
    case RecordType::kEventAssociation:
      return fmt::format("event {}", record.index);
    case RecordType::kPinAssociation:
      return fmt::format("pins of sequence {}", record.index);
    case RecordType::kPatch:
      return fmt::format("patch {}", record.index);
    case RecordType::kSensorTable:
      return fmt::format("sensor table 0x{:04X}", record.index);
    case RecordType::kSensorDescription:
      return fmt::format("sensor 0x{:04X}", record.index);
    case RecordType::kBitmap:
      return fmt::format("bitmap {}", record.index);
    case RecordType::kWarp:
      return fmt::format("warp {}", record.index);
    case RecordType::kStart:
      return "start";
  }
  return fmt::format("type 0x{:02X}", static_cast<int>(record.type));
}

[[noreturn]] void fail_damaged(const tb::InputFile& file, std::string_view detail) {
  file.fail(fmt::format("is damaged: {}", detail), "read the memory again, or rebuild the image");
}

// Returns the address at which the records end.
size_t check_header(const tb::InputFile& file) {
  const auto header =
      file.bytes().first(std::min<size_t>(file.bytes().size(), image::kHeaderBytes));
  for (const uint8_t erased : {0xFF, 0x00}) {
    if (std::ranges::count(header, erased) == std::ssize(header)) {
      file.fail(fmt::format("is blank: it starts with nothing but 0x{:02X}", erased),
                "program the memory, or check the connection to it");
    }
  }
  if (header.size() < 4 || big_endian(header.first(4)) != image::kMagic) {
    file.fail("is not an OpenIFP image",
              "give one that 'ifp flash' built, or a description whose name ends in .yaml");
  }
  if (header.size() < image::kHeaderBytes) fail_damaged(file, "it ends inside the header");
  if (header[4] == 0) fail_damaged(file, "the header gives version 0");
  if (header[4] > image::kVersion) {
    file.fail(fmt::format("is in a newer format, version {}, and this program reads up to {}",
                          header[4], image::kVersion),
              "use a later release");
  }
  return image::kHeaderBytes + big_endian(header.subspan(5, 3));
}

}  // namespace

void append_big_endian(Bytes& bytes, uint32_t value, int size) {
  while (size-- > 0) bytes.push_back(value >> 8 * size);
}

uint32_t big_endian(std::span<const uint8_t> bytes) {
  uint32_t value = 0;
  for (const uint8_t byte : bytes) value = value << 8 | byte;
  return value;
}

bool has_record(std::span<const ImageRecord> records, RecordType type, uint16_t index) {
  return std::ranges::any_of(records, [&](const ImageRecord& record) {
    return record.type == type && record.index == index;
  });
}

bool has_sequence(std::span<const ImageRecord> records, uint16_t index) {
  return index < kBuiltInSequences || has_record(records, RecordType::kSequence, index);
}

Bytes pack_image(std::span<const ImageRecord> records) {
  Bytes stored, crcs;
  for (const ImageRecord& record : records) {
    Bytes head = {static_cast<uint8_t>(record.type)};
    append_big_endian(head, record.index, 2);
    append_big_endian(head, record.body.size(), 3);
    const uint32_t crc = image::crc32(record.body, image::crc32(head));
    append_big_endian(head, crc, kCrcBytes);
    append_big_endian(crcs, crc, kCrcBytes);
    stored.insert(stored.end(), head.begin(), head.end());
    stored.insert(stored.end(), record.body.begin(), record.body.end());
  }
  Bytes bytes;
  append_big_endian(bytes, image::kMagic, 4);
  bytes.push_back(image::kVersion);
  append_big_endian(bytes, stored.size(), 3);
  append_big_endian(bytes, image::crc32(crcs, image::crc32(bytes)), kCrcBytes);
  bytes.insert(bytes.end(), stored.begin(), stored.end());
  return bytes;
}

std::vector<ImageRecord> unpack_image(const tb::InputFile& file) {
  const size_t end = check_header(file);
  const std::span<const uint8_t> bytes = file.bytes();
  const auto header = bytes.first(image::kHeaderBytes);
  uint32_t image_crc = image::crc32(header.first(header.size() - kCrcBytes));

  std::vector<ImageRecord> records;
  for (size_t address = image::kHeaderBytes; address < end;) {
    std::string which = fmt::format("the record at 0x{:06X}", address);
    const auto take = [&](size_t size) {
      if (address + size > end) fail_damaged(file, which + " runs past the end of the image");
      if (address + size > bytes.size()) {
        fail_damaged(file,
                     fmt::format("{} is cut short, at byte {} of {}", which, bytes.size(), end));
      }
      address += size;
      return bytes.subspan(address - size, size);
    };
    const auto head = take(image::kRecordHeaderBytes - kCrcBytes);
    ImageRecord record{RecordType{head[0]}, static_cast<uint16_t>(big_endian(head.subspan(1, 2)))};
    which += fmt::format(" ({})", name_of(record));
    const auto crc = take(kCrcBytes);
    const auto body = take(big_endian(head.subspan(3)));
    if (image::crc32(body, image::crc32(head)) != big_endian(crc))
      fail_damaged(file, which + " fails its CRC");
    image_crc = image::crc32(crc, image_crc);
    record.body.assign(body.begin(), body.end());
    records.push_back(std::move(record));
  }
  if (image_crc != big_endian(header.last(kCrcBytes)))
    fail_damaged(file, "the header at 0x000000 fails its CRC, or belongs to other records");
  return records;
}

}  // namespace ifp::cli
