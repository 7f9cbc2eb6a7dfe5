#include <random>

#include "regs/variables.h"
#include "tests/bench/image_files.h"

namespace ifp::test {
namespace {

using cli::Bytes;
using image::RecordType;
using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

// Every record type and step of version 1. Users have such images, so never change this one.
constexpr std::string_view kVersion1 =
    "4f494650010000c78bb6a672010000000027b516d19301c804040008000401cc1002ff9c02c8bc02702002e4"
    "00040ff001200387000200010381000128020014000014d50c444d03890202000104000a0003890002000303"
    "860600030007000002eff6e8210014040014000002d173ce650c0405000100000c642ccb9749465050010000"
    "006780000006ffff0000162ad7aef2053088028000053086040025505006301a040004000407240600001622"
    "1ef1c72406300000200030050803c800020008050003c00002080001000000e52d44ab";

constexpr std::string_view kVersion1Source = R"(
settings:
  - CAM_SENSOR_CFG_Y_ADDR_START: 8
    CAM_SENSOR_CFG_X_ADDR_START: 4
    UVC_HUE_CONTROL: -100
    CAM_AET_AEMODE.EXPOSURE_MODE: 2
  - update: {address: 0xE400, mask: [0x0F, 0xF0], value: [0x01, 0x20]}
  - load_patch: 1
  - command: change_config
sequences:
  20: [{wait_for: frame_end}, {delay: 10}, {invoke: 3}, {command: refresh}]
events: {night: 20}
pins: [{gpio2: 1, gpio3: 0, sequence: 20}]
patches: {1: {hex: "49465050 01000000 67800000"}}
sensor_tables:
  any:
    sensor: {0x3088: 0x8000, 0x3086: [0x0025, 0x5050]}
    sensor_update: {register: 0x301A, mask: 0x0004, value: 0x0004}
sensors: [{id: 0x2406, exposures: 2}]
start: stream
)";

Bytes version_1() {
  Bytes bytes;
  for (size_t n = 0; n < kVersion1.size(); n += 2) {
    bytes.push_back(std::stoi(std::string(kVersion1.substr(n, 2)), nullptr, 16));
  }
  return bytes;
}

class ImageListing : public ImageFiles {
 protected:
  // Returns the listing.
  std::string round_trip(const Bytes& bytes) const {
    std::string listing = list(bytes);
    EXPECT_EQ(hex_of(build(listing)), hex_of(bytes)) << listing;
    return listing;
  }

  std::string refusal(const Bytes& bytes) const {
    return error_of(image_file(bytes), cli::list_image);
  }

  std::string refusal_with(size_t address, uint8_t byte) const {
    Bytes bytes = version_1();
    bytes.at(address) = byte;
    return refusal(bytes);
  }
};

TEST_F(ImageListing, AVersion1ImageKeepsItsMeaning) {
  EXPECT_EQ(hex_of(build(kVersion1Source)), kVersion1);
  EXPECT_THAT(round_trip(version_1()),
              AllOf(HasSubstr("UVC_HUE_CONTROL: -100"), HasSubstr("AEMODE.EXPOSURE_MODE: 2"),
                    HasSubstr("command: change_config"), HasSubstr("night: 20"),
                    HasSubstr("{gpio2: 1, gpio3: 0, sequence: 20}"), Not(HasSubstr("records"))));
}

TEST_F(ImageListing, IgnoresTheRestOfADump) {
  Bytes dump = version_1();
  dump.resize(4096, 0xFF);
  dump[2000] = 1;
  EXPECT_EQ(list(dump), list(version_1()));
}

TEST_F(ImageListing, NamesWhateverTheBuilderMakes) {
  std::mt19937 random(1);
  std::string writes = "settings:";
  for (const VariablePage& page : var::kPages) {
    for (int offset = 0; offset < page.bytes;) {
      Bytes bytes(1 + random() % 90);
      for (uint8_t& byte : bytes) byte = random();
      writes += fmt::format("\n- write: {{address: {}, bytes: [{}]}}", page.address + offset,
                            fmt::join(bytes, ", "));
      offset += bytes.size() + random() % 2;
    }
  }
  for (const std::string& yaml : std::initializer_list<std::string>{
           writes, "{}", "sequences: {0: []}",
           fmt::format("patches: {{9: '{}'}}", IFP_EXAMPLE_PATCH),
           "sensor_tables: {0x2400: {sensor: {0x3086: [" + repeated("1, 2, 3, ", 50) + "]}}}",
           "settings: [command: {code: 0x8900, parameters: [0, 99]}, command: {code: 0x8F00}]",
           "sensors: [{like: ar0132}, {like: ar0130}, {like: ar0140, id: 1, gains: [[256, 9]]}]",
           "sensors: [{id: 1, start_up: [[0, 0], [1, 2]], thermometer_start: [3, 4]}]"}) {
    EXPECT_THAT(round_trip(build(yaml)), Not(HasSubstr("records")));
  }
}

TEST_F(ImageListing, KeepsRecordsOfUnknownTypes) {
  const std::vector<cli::ImageRecord> records = {{RecordType::kStart, 1},
                                                 {RecordType{0x80}, 2, {0xAB}}};
  EXPECT_THAT(round_trip(cli::pack_image(records)),
              AllOf(HasSubstr("start: stream"), HasSubstr("{type: 0x80, index: 2, hex: \"AB\"}")));
}

// As another program might write them: good CRCs around contents that ours never makes.
TEST_F(ImageListing, KeepsOddContentsExactly) {
  const std::vector<cli::ImageRecord> good =
      cli::unpack_image(tb::InputFile(image_file(version_1())));
  std::mt19937 random(1);
  for (int trial = 0; trial < 400; ++trial) {
    std::vector<cli::ImageRecord> records = good;
    cli::ImageRecord& record = records[random() % records.size()];
    if (trial % 4 == 0) record.type = static_cast<RecordType>(random() % 10);
    if (trial % 4 == 1) record.index = random() % 16;
    if (trial % 4 == 2) record.body.resize(random() % 40);
    if (trial % 4 == 3 && !record.body.empty())
      record.body[random() % record.body.size()] = random() % 8;
    round_trip(cli::pack_image(records));
  }
}

TEST_F(ImageListing, SaysWhatIsWrongWithAnImage) {
  EXPECT_THAT(refusal(Bytes(128, 0xFF)), HasSubstr("is blank"));
  EXPECT_THAT(refusal(Bytes(128, 0)), HasSubstr("is blank"));
  EXPECT_THAT(refusal_with(0, 'A'), HasSubstr("is not an OpenIFP image"));
  EXPECT_THAT(refusal_with(4, 2), HasSubstr("newer format, version 2"));
  EXPECT_THAT(refusal_with(9, 0), HasSubstr("damaged: the header"));
  EXPECT_THAT(refusal_with(0x50, 0xFF),
              HasSubstr("record at 0x00003D (sequence 20) fails its CRC"));
  EXPECT_THAT(refusal_with(0x76, 1), HasSubstr("record at 0x000073 (patch 1) runs past the end"));
}

TEST_F(ImageListing, NoticesAnyChangedOrMissingByte) {
  const Bytes good = version_1();
  for (size_t n = 5; n < good.size(); ++n) {
    EXPECT_THAT(refusal_with(n, good[n] ^ 1 << n % 8), HasSubstr("is damaged")) << n;
    EXPECT_THAT(refusal({good.begin(), good.begin() + n}), HasSubstr("is damaged")) << n;
  }
}

TEST_F(ImageListing, NoticesAMixtureOfTwoGoodImages) {
  Bytes mixture = build("events: {day: 1}");
  std::copy_n(build("events: {day: 2}").begin(), image::kHeaderBytes, mixture.begin());
  EXPECT_THAT(refusal(mixture), HasSubstr("belongs to other records"));
}

}  // namespace
}  // namespace ifp::test
