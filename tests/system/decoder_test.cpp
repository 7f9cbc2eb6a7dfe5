// An outside program, sigrok-cli, reads the serial buses off the pins.

#include <fstream>
#include <sstream>

#include "tests/support/files.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

using testing::HasSubstr;

class Sigrok : public testing::Test {
 protected:
  void record(const Fittings& fittings, const std::function<void(Board&)>& drive) {
    std::ofstream wave(folder_ / "pins.vcd");
    Board board(Engine::kRtl, fittings, {.serial_wave = &wave});
    drive(board);
  }

  // The annotations, without the decoder's name, joined by '|'.
  std::string decode(const std::string& options) {
    const std::string command = "sigrok-cli -I vcd -i pins.vcd " + options + " >decoded";
    EXPECT_EQ(folder_.run(command), 0) << command;
    std::string text;
    std::ifstream lines(folder_ / "decoded");
    for (std::string line; std::getline(lines, line);)
      text += line.substr(line.find(": ") + 2) + "|";
    return text;
  }

  // In short: "S W48 A 00 A ... P".
  std::string decode_i2c(const std::string& wires) {
    std::string text = decode("-P i2c:" + wires + " -A i2c=addr-data:warnings");
    for (const auto& [from, to] :
         std::initializer_list<std::pair<std::string_view, const char*>>{{"Start repeat", "Sr"},
                                                                         {"Start", "S"},
                                                                         {"Stop", "P"},
                                                                         {"Write|", ""},
                                                                         {"Read|", ""},
                                                                         {"Address write: ", "W"},
                                                                         {"Address read: ", "R"},
                                                                         {"Data write: ", ""},
                                                                         {"Data read: ", ""},
                                                                         {"NACK", "N"},
                                                                         {"|ACK", ""},
                                                                         {"|", " "}}) {
      for (size_t at = 0; (at = text.find(from, at)) != std::string::npos;)
        text.replace(at, from.size(), to);
    }
    return text;
  }

 private:
  ScratchFolder folder_;
};

TEST_F(Sigrok, DecodesAllSixFormsOfTransferFromTheHost) {
  record({.sensor = false}, [](Board& board) {
    board.chip->wait(3 * kMillisecond);
    tb::I2cHost bus(*board.rtl);
    bus.write(0x90, 0xFC01, Bytes{0x12, 0x34, 0x56, 0x78, 0x9A, 0xBC, 0xDE});
    bus.set_speed(100e3);
    bus.write(0x90, 0xFC00, Bytes{0xA5});
    bus.read(0x90, 0xFC00, 1);
    bus.read_current(0x90, 1);
    bus.read_current(0x90, 3);
    bus.read(0x90, 0x0000, 2);
    bus.write(0xBA, 0x0000, Bytes{0});
  });
  EXPECT_EQ(decode_i2c("scl=SCLK:sda=SDATA"),
            "S W48 FC 01 12 34 56 78 9A BC DE P S W48 FC 00 A5 P S W48 FC 00 Sr R48 A5 N P "
            "S R48 12 N P S R48 34 56 78 N P S W48 00 00 Sr R48 01 60 N P S W5D N P ");
}

TEST_F(Sigrok, DecodesTheTransfersToTheSensor) {
  record({}, [](Board& board) {
    board.command(Command::kSensorGetLock);
    board.complete(Command::kSensorWrite, {0x38, 0x04, 3, 0x12, 0x34, 0x56},
                   Command::kSensorStatus);
    board.complete(Command::kSensorRead, {0x38, 0x04, 2}, Command::kSensorStatus);
  });
  const std::string decoded = decode_i2c("scl=M_SCLK:sda=M_SDATA");
  EXPECT_THAT(decoded, testing::StartsWith("S W10 30 00 Sr R10 24 00 N P S W10 30 1A 10 D8 P "));
  EXPECT_THAT(decoded, testing::EndsWith("S W10 38 04 12 34 56 P S W10 38 04 Sr R10 12 34 N P "));
}

TEST_F(Sigrok, DecodesTheCommandsToTheFlash) {
  record({.sensor = false, .memory = "M25P16", .image = image_of("settings: {delay: 0}")},
         [](Board& board) {
           board.host.state();
           board.command(Command::kFlashGetLock);
           board.complete(Command::kFlashWrite, {0, 0x01, 0x23, 0x45, 2, 0xAB, 0xCD},
                          Command::kFlashStatus);
           board.command(Command::kFlashEraseBlock, {0, 0x02, 0x00, 0x10});
         });
  const std::string spi = "-P spi:cs=SPI_CS_BAR:clk=SPI_SCLK:mosi=SPI_SDO:miso=SPI_SDI";
  const std::string sent = decode(spi + " -A spi=mosi-transfer:warnings");
  EXPECT_THAT(sent, HasSubstr("|9F 00 00 00|03 00 00 00 00"));
  EXPECT_THAT(sent, HasSubstr("|06|02 01 23 45 AB CD|05 00|"));
  EXPECT_THAT(sent, HasSubstr("|03 01 23 45 00 00|06|D8 02 00 00|"));
  const std::string received = decode(spi + " -A spi=miso-transfer");
  EXPECT_THAT(received, HasSubstr("|FF 20 20 15|FF FF FF FF 4F 49 46 50 01"));
  EXPECT_THAT(received, HasSubstr("|FF FF FF FF AB CD|"));
  EXPECT_THAT(decode(spi + ",spiflash -A spiflash=commands"),
              HasSubstr("Page program (addr 0x012345, 2 bytes): ab cd"));
}

}  // namespace
}  // namespace ifp::test
