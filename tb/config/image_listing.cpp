#include "tb/config/image_listing.h"

#include <fmt/format.h>

#include "tb/config/image_build.h"
#include "tb/config/image_sensor.h"
#include "tb/config/image_step_listing.h"

namespace ifp::cli {
namespace {

using image::RecordType;
using Records = std::vector<ImageRecord>;

// A record's text, and the key that it goes under.
struct Listed {
  std::string_view section;
  std::string text;
};

std::string quoted_hex(std::span<const uint8_t> bytes) {
  constexpr size_t kLineBytes = 32;
  std::string text = "\"";
  for (size_t n = 0; n < bytes.size(); ++n) {
    if (n % kLineBytes == 0 && bytes.size() > kLineBytes) text += "\n      ";
    text += fmt::format("{:02X}", bytes[n]);
  }
  return text + '"';
}

Listed list_plainly(const ImageRecord& record) {
  return {"records",
          fmt::format("\n  - {{type: 0x{:02X}, index: {}, hex: {}}}", static_cast<int>(record.type),
                      record.index, quoted_hex(record.body))};
}

std::string list_pins(const ImageRecord& record) {
  std::string levels;
  for (int pin = 1; pin <= 5 && record.body.size() == 2; ++pin) {
    if (record.body[0] >> pin & 1)
      levels += fmt::format("gpio{}: {}, ", pin, record.body[1] >> pin & 1);
  }
  return fmt::format("\n  - {{{}sequence: {}}}", levels, record.index);
}

Listed list_by_name(const ImageRecord& record, const Records& records) {
  const auto steps = [&](std::string_view indent) {
    std::string text;
    for (const std::string& step : list_steps(record.body, records)) {
      text += fmt::format("\n{}- {}", indent, step);
    }
    return text.empty() ? " []" : text;
  };
  const uint16_t index = record.index;
  switch (record.type) {
    case RecordType::kSettings:
      return {"settings", steps("  ")};
    case RecordType::kSequence:
      return {"sequences", fmt::format("\n  {}:{}", index, steps("    "))};
    case RecordType::kEventAssociation:
      return {"events", fmt::format("\n  {}: {}", event_name(index), big_endian(record.body))};
    case RecordType::kPinAssociation:
      return {"pins", list_pins(record)};
    case RecordType::kPatch:
      return {"patches", fmt::format("\n  {}: {{hex: {}}}", index, quoted_hex(record.body))};
    case RecordType::kSensorTable: {
      const std::string id = index == image::kAnySensor ? "any" : fmt::format("0x{:04X}", index);
      return {"sensor_tables", fmt::format("\n  {}:{}", id, steps("    "))};
    }
    case RecordType::kSensorDescription:
      return {"sensors", fmt::format("\n  - {}", fmt::join(list_sensor(record), "\n    "))};
    case RecordType::kBitmap:
    case RecordType::kWarp:
      return {record.type == RecordType::kWarp ? "warps" : "bitmaps",
              fmt::format("\n  {}: {{hex: {}}}", index, quoted_hex(record.body))};
    case RecordType::kStart:
      return {"start", " stream"};
  }
  return list_plainly(record);
}

std::string list_records(const Records& records, bool by_name) {
  std::string text;
  std::string_view section;
  for (const ImageRecord& record : records) {
    const Listed listed = by_name ? list_by_name(record, records) : list_plainly(record);
    if (listed.section != section) text += fmt::format("\n{}:", listed.section);
    section = listed.section;
    text += listed.text;
  }
  return (records.empty() ? "\nstart: host" : text) + '\n';
}

bool builds(const std::string& yaml, const Records& records) {
  try {
    return read_records(YamlFile("listing", yaml)) == records;
  } catch (const tb::InputError&) {
    return false;
  }
}

}  // namespace

std::string list_image(const std::filesystem::path& image) {
  const Records records = unpack_image(tb::InputFile(image));
  const std::string title =
      fmt::format("# An OpenIFP image of {} bytes.", pack_image(records).size());
  // Trying the listing is surer than repeating each of the builder's rules here.
  const std::string by_name = list_records(records, true);
  if (builds(by_name, records)) return title + by_name;
  return title + " Names cannot describe it exactly, so here are its records." +
         list_records(records, false);
}

}  // namespace ifp::cli
