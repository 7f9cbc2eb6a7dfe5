// The input is a line with a section's name, which may be empty, and then a DevWare file.

#include "tb/config/ini_file.h"
#include "tests/fuzz/support/byte_reader.h"
#include "tests/fuzz/support/reader_checks.h"

namespace ifp::fuzz {
namespace {

constexpr const char* kByAddress = R"(
REG= 0xC80C, 0x046C
REG= 0xC80E, 0xF710 // the low half
VAR= 18, 0x8C, 2
REG_BURST= 0xC804, 8, 2, 0x03C7
BITFIELD= 0xC846, 0x0002, 1
POLL_REG= 0x0040, 0x8000, !=0, DELAY=10, TIMEOUT=100
DELAY= 0.5
)";

constexpr const char* kByName = R"(
[Only]
FIELD_WR= CAM_SENSOR_CONTROL_READ_MODE, VERT_FLIP_EN, 1
FIELD_WR= AE_RULE_AE_WEIGHT_TABLE_2_3, 100
FIELD_WR= UVC_HUE_CONTROL, -200
POLL_FIELD= IFP_LIGHT_LEVEL, <=-5
STATE= Gamma, 22
LOAD= Refresh
)";

constexpr const char* kWithLoads = R"(start
[Start] ; the first
REG= 0x001A, 0x0001
LOAD= Patch; 2 // a name with a semicolon
LOAD= Change-Config
[Hidden: Patch; 2]
REG= 0x098A, 0x7000
REG_BURST= 0xFFF8, 0x12345678, 0x9ABCDEF0
LOAD= "Last"
[Last]
REG= 0x0040, 0x8100
)";

std::vector<std::string> seeds() { return {kByAddress, kByName, kWithLoads}; }

Outcome run(std::string_view input) {
  ByteReader reader(input);
  const std::string section(reader.line());
  return read_as_file("host.ini", reader.rest(), [&](const std::filesystem::path& path) {
    check_script(cli::read_ini(path.string() + ':' + section), reader.rest());
  });
}

}  // namespace

const Target kIni = {"ini", seeds, run, 8000};

}  // namespace ifp::fuzz
