// Finds and drives an AR0132AT or MT9M034.
#pragma once

#include <initializer_list>

#include "model/firmware/exposure.h"

namespace ifp::firmware {

struct SensorPll {
  uint16_t multiplier = 0;
  uint16_t pre_divider = 0;
  uint16_t pixel_divider = 0;
  uint32_t pixel_hz = 0;  // 0 if the PLL cannot lock from this input
};

// The fastest clock that is not above `wanted_hz`.
SensorPll solve_pll(uint32_t extclk_hz, uint32_t wanted_hz);

class SensorDriver {
 public:
  explicit SensorDriver(Hardware& hardware) : hardware_(hardware) {}

  // The sensor's 8-bit bus address, or 0 if there is none. Only a success is remembered.
  uint8_t find();

  // These return false if the sensor did not acknowledge.
  bool start(const StreamMode& mode, const SensorPll& pll, const Exposure& exposure);
  bool stop();
  // Written during frame n, it shows in frame n + 2.
  bool set_exposure(const Exposure& exposure);

 private:
  struct Write {
    uint16_t address;
    int value;
  };

  bool write(std::initializer_list<Write> writes);

  Hardware& hardware_;
  uint8_t device_ = 0;
};

}  // namespace ifp::firmware
