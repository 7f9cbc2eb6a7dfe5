#include "tb/config/image_build.h"

#include <fmt/core.h>

#include <algorithm>

#include "model/firmware/patch_interface.h"
#include "regs/variables.h"
#include "tb/config/image_bitmap.h"
#include "tb/config/image_sensor.h"
#include "tb/config/image_steps.h"
#include "tb/config/image_warp.h"
#include "tb/config/text_file.h"

namespace ifp::cli {
namespace {

using image::RecordType;

constexpr size_t kMostPinAssociations = 8;

Bytes patch_bytes(const YamlEntry& patch) {
  if (patch.value().IsMap()) {
    patch.entries({"hex"});
    return patch.at("hex").hex();
  }
  if (patch.value().Scalar().empty())
    patch.fail("the patch has no file", "name one that scripts/build-patch made");
  try {
    const tb::InputFile file(patch.file().path().parent_path() / patch.value().Scalar());
    return {file.bytes().begin(), file.bytes().end()};
  } catch (const tb::InputError& error) {
    patch.fail(error.what(), "a patch's path starts from this file's folder");
  }
}

void check_patch(const YamlEntry& patch, const Bytes& bytes) {
  const auto word = [&](int at) {
    return big_endian(Bytes{bytes[at + 3], bytes[at + 2], bytes[at + 1], bytes[at]});
  };
  const std::string name = "patch " + patch.name();
  if (bytes.size() < patch::kEntryOffset || word(0) != patch::kMagic)
    patch.fail(name + " is not an OpenIFP patch", "build it with scripts/build-patch");
  if (word(4) != patch::kVersion) {
    patch.fail(fmt::format("{} is of version {}, not {}", name, word(4), patch::kVersion),
               "build it with this release's scripts/build-patch");
  }
  if (bytes.size() < patch::kEntryOffset + 4) patch.fail(name + " has no code", "build it again");
  if (bytes.size() > patch::kRamBytes) {
    patch.fail(fmt::format("{} has {} bytes", name, bytes.size()),
               fmt::format("make it fit the {} of the patch RAM", patch::kRamBytes));
  }
}

// Reads the file that `name` gives, and blames the description's line for any fault.
template <typename Reader>
auto read_beside(const YamlEntry& name, Reader read) {
  if (!name.value().IsScalar() || name.value().Scalar().empty())
    name.fail("no file is named", "give a path that starts from this file's folder");
  try {
    return read(name.file().path().parent_path() / name.value().Scalar());
  } catch (const tb::InputError& error) {
    const std::string_view message = error.what();
    const size_t cure = message.rfind("; ");
    name.fail(message.substr(0, cure), message.substr(cure + 2));
  }
}

Bytes bitmap_bytes(const YamlEntry& entry) {
  if (!entry.value().IsMap()) return bitmap_body(read_beside(entry, read_bitmap));
  if (entry.find("hex")) return entry.entries({"hex"})[0].hex();
  entry.entries({"file", "left", "top"});
  StoredBitmap bitmap = read_beside(entry.at("file"), read_bitmap);
  if (const auto left = entry.find("left")) bitmap.left += static_cast<int>(left->integer(0, 2047));
  if (const auto top = entry.find("top")) bitmap.top += static_cast<int>(top->integer(0, 2047));
  return bitmap_body(bitmap);
}

Bytes warp_bytes(const YamlEntry& entry) {
  if (!entry.value().IsMap()) return warp_body(read_beside(entry, read_warp));
  entry.entries({"hex"});
  Bytes body = entry.at("hex").hex();
  if (!parse_warp(body)) entry.fail("this is not a warp", "name a file that 'ifp warp' made");
  return body;
}

class RecordReader {
 public:
  std::vector<ImageRecord> read(const YamlEntry& document) {
    for (const YamlEntry& section :
         document.entries({"settings", "sequences", "events", "pins", "patches", "sensor_tables",
                           "sensors", "bitmaps", "warps", "start", "records"})) {
      if (!section.value().IsNull() || section.name() == "start") read_section(section);
    }
    for (const Reference& reference : references_) check(reference);
    return records_;
  }

 private:
  void read_section(const YamlEntry& section) {
    const std::string& name = section.name();
    if (name == "settings") {
      const Bytes steps = read_steps(section, references_);
      if (!steps.empty()) add(section, {RecordType::kSettings, 0, steps});
    } else if (name == "sequences") {
      for (const YamlEntry& entry : section.entries()) sequence(entry);
    } else if (name == "events") {
      for (const YamlEntry& entry : section.entries()) event(entry);
    } else if (name == "pins") {
      for (const YamlEntry& item : section.items()) pins(item);
    } else if (name == "patches") {
      for (const YamlEntry& entry : section.entries()) patch(entry);
    } else if (name == "sensor_tables") {
      for (const YamlEntry& entry : section.entries()) sensor_table(entry);
    } else if (name == "sensors") {
      for (const YamlEntry& item : section.items())
        add_once(item, "sensor's ID", read_sensor(item));
    } else if (name == "bitmaps") {
      for (const YamlEntry& entry : section.entries()) {
        add_once(
            entry, "bitmap",
            {RecordType::kBitmap, entry.key_as("a bitmap's index").word(), bitmap_bytes(entry)});
      }
    } else if (name == "warps") {
      for (const YamlEntry& entry : section.entries()) {
        const uint16_t index = entry.key_as("a warp's index").integer(0, var::kIfpWarpIndex);
        add_once(entry, "warp", {RecordType::kWarp, index, warp_bytes(entry)});
      }
    } else if (name == "records") {
      for (const YamlEntry& item : section.items()) plain_record(item);
    } else if (section.choice({"host", "stream"}) == 1) {
      add(section, {RecordType::kStart, static_cast<uint16_t>(image::Start::kStream)});
    }
  }

  void sequence(const YamlEntry& entry) {
    const uint16_t index = entry.key_as("a sequence's index").integer(0, kNoSequence - 1);
    add_once(entry, "sequence", {RecordType::kSequence, index, read_steps(entry, references_)});
  }

  void event(const YamlEntry& entry) {
    ImageRecord record{RecordType::kEventAssociation, entry.key_as("an event").event()};
    append_big_endian(record.body, entry.word(), 2);
    references_.push_back({RecordType::kSequence, entry});
    add_once(entry, "event", record);
  }

  void pins(const YamlEntry& item) {
    uint8_t mask = 0, levels = 0;
    for (const YamlEntry& pin :
         item.entries({"gpio1", "gpio2", "gpio3", "gpio4", "gpio5", "sequence"})) {
      if (pin.name() == "sequence") continue;
      const int bit = pin.name().back() - '0';
      mask |= 1 << bit;
      levels |= pin.integer(0, 1) << bit;
    }
    if (mask == 0) item.fail("no pin is named", "add a level such as 'gpio2: 1'");
    const Bytes body = {mask, levels};
    if (std::ranges::count(pin_patterns_, body) > 0)
      item.fail("these levels are given twice", "let one sequence invoke the other");
    if (pin_patterns_.size() == kMostPinAssociations) {
      item.fail("there are too many pin associations",
                fmt::format("give at most {}", kMostPinAssociations));
    }
    pin_patterns_.push_back(body);
    references_.push_back({RecordType::kSequence, item.at("sequence")});
    add(item, {RecordType::kPinAssociation, item.at("sequence").word(), body});
  }

  void patch(const YamlEntry& entry) {
    const ImageRecord record{RecordType::kPatch, entry.key_as("a patch's ID").word(),
                             patch_bytes(entry)};
    check_patch(entry, record.body);
    add_once(entry, "patch", record);
  }

  void sensor_table(const YamlEntry& entry) {
    const uint16_t id = entry.name() == "any" ? image::kAnySensor
                                              : entry.key_as("a sensor's ID, unless 'any',").word();
    add_once(entry, "sensor's table", {RecordType::kSensorTable, id, read_sensor_steps(entry)});
  }

  void plain_record(const YamlEntry& item) {
    item.entries({"type", "index", "hex"});
    add(item, {static_cast<RecordType>(item.at("type").integer(0, UINT8_MAX)),
               item.at("index").word(), item.at("hex").hex()});
  }

  void add_once(const YamlEntry& source, std::string_view what, const ImageRecord& record) {
    if (has_record(records_, record.type, record.index))
      source.fail(fmt::format("this {} is given twice", what), "remove one");
    add(source, record);
  }

  void add(const YamlEntry& source, const ImageRecord& record) {
    bytes_ += record.stored_bytes();
    if (bytes_ > kMostImageBytes)
      source.fail("the image outgrows the 16 MiB that the chip can address", "leave something out");
    records_.push_back(record);
  }

  void check(const Reference& reference) const {
    const uint16_t index = reference.index.word();
    if (reference.type == RecordType::kSequence && !has_sequence(records_, index)) {
      reference.index.fail(fmt::format("neither the image nor the chip has a sequence {}", index),
                           "add it under 'sequences'");
    }
    for (const auto& [type, one, many] : {std::tuple(RecordType::kPatch, "patch", "patches"),
                                          std::tuple(RecordType::kBitmap, "bitmap", "bitmaps"),
                                          std::tuple(RecordType::kWarp, "warp", "warps")}) {
      if (reference.type == type && !has_record(records_, type, index)) {
        reference.index.fail(fmt::format("the image has no {} {}", one, index),
                             fmt::format("add it under '{}'", many));
      }
    }
  }

  std::vector<ImageRecord> records_;
  std::vector<Reference> references_;
  std::vector<Bytes> pin_patterns_;
  size_t bytes_ = image::kHeaderBytes;
};

}  // namespace

std::vector<ImageRecord> read_records(const YamlFile& file) {
  std::vector<YamlEntry> documents;
  for (const YAML::Node& document : file.documents()) {
    if (!document.IsNull()) documents.emplace_back(file, document, document, "an image");
  }
  if (documents.empty())
    throw tb::InputError(file.path(), "describes nothing", "add a key such as 'settings'");
  if (documents.size() > 1) documents[1].fail("a second document starts", "remove the '---'");
  return RecordReader().read(documents[0]);
}

std::vector<ImageRecord> read_records(const std::filesystem::path& yaml) {
  const tb::InputFile file(yaml, kMostTextBytes);
  if (file.text().starts_with("OIFP"))
    file.fail("is an image, not a description", "to list it, end its name in .bin");
  return read_records(YamlFile(yaml));
}

std::vector<uint8_t> build_image(const std::filesystem::path& yaml) {
  return pack_image(read_records(yaml));
}

}  // namespace ifp::cli
