// All that the firmware knows of a sensor. docs/sensors.md tells how to describe another.
//
// An image in SPI memory holds these words in this order, so add members only at the end. Those
// that a shorter record leaves out keep the defaults here, which are the AR01xx family's.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace ifp {

// An address of 0 is no write.
struct SensorWrite {
  uint16_t address = 0;
  uint16_t value = 0;
};

struct SensorGainStep {
  uint16_t factor = 0;               // U8.8; 0 ends the list
  std::array<uint16_t, 2> values{};  // for the two gain registers
};

struct SensorDescription {
  uint16_t id = 0;
  uint16_t id_register = 0x3000;
  std::array<uint16_t, 2> bus_addresses = {0x20, 0x30};  // 8-bit

  // The window may lie anywhere in the array; the active area is where it is centred.
  uint16_t array_width = 1288;
  uint16_t array_height = 968;
  uint16_t active_left = 2;
  uint16_t active_top = 8;
  uint16_t active_width = 1280;
  uint16_t active_height = 960;

  uint16_t exposures = 1;          // 1, or 2 or 3 for a sensor with HDR
  uint16_t hdr_buffer_rows = 42;   // the longest second exposure
  uint16_t hdr_frame_margin = 45;  // rows of a frame that the first cannot use

  // A register of 0 is one that the sensor does not have.
  std::array<uint16_t, 4> window_registers = {0x3002, 0x3004, 0x3006, 0x3008};  // top, left, ...
  uint16_t frame_length_register = 0x300A;
  uint16_t line_length_register = 0x300C;
  uint16_t coarse_time_register = 0x3012;
  uint16_t pedestal_register = 0x301E;
  std::array<uint16_t, 4> pll_registers = {0x302A, 0x302C, 0x302E, 0x3030};  // P2, P1, N, M

  uint16_t control_register = 0x301A;
  uint16_t control_unlocked = 0x10D0;  // lets the pedestal be written
  uint16_t control_idle = 0x10D8;
  uint16_t control_streaming = 0x10DC;
  uint16_t control_triggered = 0x19D8;

  uint16_t read_mode_register = 0x3040;
  uint16_t mirror_bits = 0x4000;
  uint16_t flip_bits = 0x8000;
  uint16_t reversal_moves_bayer = 0;  // bit 0: mirroring changes the order; bit 1: flipping does

  // In HDR, each ratio is a two-bit code in this register: 0, 1 and 2 for 4, 8 and 16.
  uint16_t mode_register = 0x3082;
  uint16_t mode_linear = 0x0029;
  uint16_t mode_hdr = 0x0000;
  std::array<uint16_t, 2> ratio_bits = {2, 4};  // the lowest of each code
  uint16_t companding_register = 0x31D0;
  uint16_t companding_linear = 0;
  uint16_t companding_hdr = 1;

  // Rising from 1. Conversion gain adds less noise than column gain, so it comes in early.
  std::array<uint16_t, 2> gain_registers = {0x30B0, 0x3100};
  std::array<SensorGainStep, 8> gains = {{{256, {0x1300, 0}},
                                          {512, {0x1310, 0}},
                                          {717, {0x1300, 4}},
                                          {1434, {0x1310, 4}},
                                          {2867, {0x1320, 4}},
                                          {5734, {0x1330, 4}}}};

  // The reading, and what it was at the two calibration temperatures.
  std::array<uint16_t, 3> thermometer_registers = {0x30B2, 0x30C8, 0x30C6};
  std::array<uint16_t, 2> thermometer_celsius = {55, 70};
  SensorWrite thermometer_start = {0x30B4, 0x0011};

  // Written once, before any table from SPI memory. The first turns the embedded rows off.
  std::array<SensorWrite, 16> start_up = {{{0x3064, 0x1802}}};

  // Written only once the host has asked for embedded rows.
  uint16_t embedded_register = 0x3064;
  std::array<uint16_t, 2> embedded_values = {0x1802, 0x1982};  // off, on
  std::array<uint16_t, 2> embedded_rows = {2, 2};              // above and below; at most 3

  uint16_t shortest_line = 1390;  // pixel clocks; it limits only the lengths that a raster chooses

  // For the AP0100's HiSPi.
  uint16_t parallel_bits = 0x1080;  // of the control register, cleared for it
  uint16_t hispi_register = 0x31C6;
  std::array<uint16_t, 2> hispi_values = {0x8400, 0x8404};  // Packetized-SP, Streaming-SP
  uint16_t companding_wide = 3;                             // to 14 bits

  // For the AS0260, which can halve both sides of the window.
  std::array<uint16_t, 2> step_registers{};      // columns and rows
  std::array<uint16_t, 2> step_values = {1, 3};  // every pixel, and every other pair
  uint16_t binning_bits = 0;                     // of the read mode; 0 if it can only skip
};

inline constexpr int kSensorDescriptionWords = sizeof(SensorDescription) / 2;

constexpr bool gains_rise(const SensorDescription& sensor) {
  for (size_t n = 1; n < sensor.gains.size(); ++n) {
    const int last = sensor.gains[n - 1].factor, next = sensor.gains[n].factor;
    if (next != 0 && (last == 0 || next <= last)) return false;
  }
  return sensor.gains[0].factor == 256;
}

}  // namespace ifp
