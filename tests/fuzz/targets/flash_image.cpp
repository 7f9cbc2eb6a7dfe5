// The input is a byte, and then an image that is both listed and booted. Unless that byte is a
// multiple of 4, the image's lengths and CRCs are first made right, so that its contents are read.

#include <algorithm>

#include "tb/config/image_listing.h"
#include "tb/harness/stream.h"
#include "tests/fuzz/support/byte_reader.h"
#include "tests/fuzz/support/reader_checks.h"
#include "tests/fuzz/support/tiny_camera.h"
#include "tests/support/images.h"

namespace ifp::fuzz {
namespace {

using cli::Bytes;
using cli::ImageRecord;
using image::RecordType;
using image::Step;

constexpr const char* kMemory = "M25AA080";
constexpr size_t kMemoryBytes = 1024;

// Believes no CRC, and cuts a body short at the end of the bytes.
std::vector<ImageRecord> salvage_records(std::string_view image) {
  ByteReader reader(image);
  reader.take(image::kHeaderBytes);
  std::vector<ImageRecord> records;
  while (reader.rest().size() >= image::kRecordHeaderBytes) {
    const RecordType type{reader.byte()};
    const uint16_t index = reader.number(2);
    const uint32_t length = reader.number(3);
    reader.take(4);
    const std::string_view body = reader.take(length);
    records.push_back({type, index, {body.begin(), body.end()}});
  }
  return records;
}

// What an image may do by design, and the checks must then allow.
struct Liberties {
  bool takes_long = false;
  bool writes_boot_status = false;
  bool has_bulk_data = false;  // whose CRC the lister checks, and start-up does not

  explicit Liberties(const std::vector<ImageRecord>& records) {
    for (const ImageRecord& record : records) {
      has_bulk_data |= static_cast<int>(record.type) >= image::kFirstBulkType;
      if (record.type == RecordType::kSettings || record.type == RecordType::kSequence ||
          record.type == RecordType::kSensorTable)
        note_steps(record);
    }
  }

  void note_steps(const ImageRecord& record) {
    const std::string body(record.body.begin(), record.body.end());
    for (ByteReader reader(body); !reader.empty();) {
      const Step step{reader.byte()};
      const int target = reader.number(2);
      const int count = reader.take(reader.byte()).size();
      const auto writes = [&](int first, int last) {
        return (step == Step::kWrite || step == Step::kUpdate) && target <= last &&
               target + count > first;
      };
      // Waits, loops of sequences, and slow frames.
      takes_long |= step == Step::kDelay && target > 20;
      takes_long |=
          step == Step::kCommand && module_of(static_cast<Command>(target)) == Module::kSequences;
      takes_long |= writes(var::kCamSensorCfgFrameLengthLines.address,
                           var::kCamSensorCfgLineLengthPck.address);
      writes_boot_status |= writes(var::kIfpImageStatus.address, var::kIfpBootResult.address);
    }
  }
};

Outcome list(const Bytes& memory) {
  const std::string dump(memory.begin(), memory.end());
  std::string listing;
  const Outcome outcome = read_as_file("image.bin", dump, [&](const std::filesystem::path& path) {
    listing = cli::list_image(path);
  });
  if (outcome != Outcome::kAccepted) return outcome;
  const Bytes rebuilt = test::image_of(listing);
  require(dump.starts_with(std::string(rebuilt.begin(), rebuilt.end())),
          "the listing builds other bytes");
  return outcome;
}

Outcome boot(const Bytes& memory, const Liberties& liberties, Outcome listed) {
  TinyCamera camera({}, kMemory, memory);
  if (liberties.takes_long) camera.excuse_delays();
  return camera.run([&] {
    const auto status = image::Status{camera.host().get(var::kIfpImageStatus)};
    const bool good = status == image::Status::kGood;
    require(good == (listed == Outcome::kAccepted) || (good && liberties.has_bulk_data) ||
                liberties.writes_boot_status,
            "the firmware and the lister disagree on whether the image is good");
    if (!good) return listed;

    // What start-up has not used yet.
    camera.command(Command::kSetState, Bytes{static_cast<uint8_t>(State::kChangeConfig)});
    camera.command(Command::kInvokeSequence, Bytes{0, 20});
    camera.chip().set_gpio(0x04);
    camera.chip().wait(35 * tb::kMillisecond);
    return listed;
  });
}

Outcome run(std::string_view input) {
  ByteReader reader(input);
  const bool repairs = reader.byte() % 4 != 0;
  const std::string_view given = reader.take(kMemoryBytes);
  const std::vector<ImageRecord> records = salvage_records(given);
  Bytes memory = repairs ? cli::pack_image(records) : Bytes(given.begin(), given.end());
  memory.resize(kMemoryBytes, 0xFF);

  const Outcome listed = list(memory);
  try {
    return boot(memory, Liberties(records), listed);
  } catch (const tb::RtlError& error) {
    if (!std::string_view(error.what()).starts_with("patch at")) throw;
    return Outcome::kAbandoned;
  }
}

std::string seed(char repairs, const std::string& settings, const std::string& rest) {
  const Bytes image =
      test::image_of(std::string("settings: {") + kTinyWindow + ", " + settings + "}\n" + rest);
  return repairs + std::string(image.begin(), image.end());
}

std::vector<std::string> seeds() {
  return {
      seed(0, "UVC_HUE_CONTROL: -5", "start: stream"),
      seed(1, "CAM_SENSOR_CONTROL_READ_MODE.VERT_FLIP_EN: 1, IFP_AE_TIME_LIMITS: [1, 900]",
           "sequences: {20: {command: refresh, delay: 1, write: {address: 0xC8F0, bytes: 1}}}\n"
           "events: {frame_end: 20}\npins: {gpio2: 1, sequence: 11}\nstart: stream"),
      seed(1, "load_patch: 1, command: change_config",
           std::string("patches: {1: ") + kIdlePatch +
               "}\nsequences: {20: {wait_for: frame_start, invoke: 12}}"),
      seed(1, "CAM_TEMPMON_CTL: 1, IFP_EMBEDDED_ROWS: 1",
           "sensors: {like: ar0132, shortest_line: 1400}\nstart: stream"),
      seed(1, "sensor_update: {register: 0x3040, mask: 0x4000, value: 0}",
           "sensor_tables: {any: {sensor: {0x3088: 0x8000, 0x3086: [1, 2]}, delay: 1}}\n"
           "records: {type: 0x80, index: 1, hex: '0102'}"),
      seed(1, "IFP_SENSOR_LINK: 5, load_warp: 0, show: {bitmap: 0, layer: 2}",
           std::string(kTinyView) + "start: stream"),
  };
}

}  // namespace

const Target kFlashImage = {"flash_image", seeds, run, 300};

}  // namespace ifp::fuzz
