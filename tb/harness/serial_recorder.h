// Writes the serial buses and the pins around them as a VCD, which logic analysers' programs read.
#pragma once

#include <array>
#include <cstdint>
#include <ostream>

namespace ifp::tb {

class SerialRecorder {
 public:
  static constexpr std::array kWires = {"SCLK",          "SDATA",       "M_SCLK",  "M_SDATA",
                                        "SPI_CS_BAR",    "SPI_SCLK",    "SPI_SDO", "SPI_SDI",
                                        "RESET_BAR_OUT", "TRIGGER_OUT", "FV_IN",   "FV_OUT"};
  using Levels = std::array<uint8_t, kWires.size()>;

  explicit SerialRecorder(std::ostream& out);
  SerialRecorder(const SerialRecorder&) = delete;
  SerialRecorder& operator=(const SerialRecorder&) = delete;
  ~SerialRecorder();

  void sample(const Levels& levels, uint64_t picoseconds);

 private:
  std::ostream& out_;
  Levels last_;
  uint64_t now_ = 0;
};

}  // namespace ifp::tb
