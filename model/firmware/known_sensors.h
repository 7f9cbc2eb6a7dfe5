// The sensors that need no description in SPI memory.
#pragma once

#include "model/firmware/sensor_description.h"

namespace ifp {

// Also the MT9M034. The analog trims are those on which the public drivers agree.
inline constexpr SensorDescription kAr0132 = {.id = 0x2400,
                                              .exposures = 3,
                                              .start_up = {{{0x3064, 0x1802},
                                                            {0x3044, 0x0404},
                                                            {0x30BA, 0x0008},
                                                            {0x30E0, 0x5470},
                                                            {0x30E2, 0x7253},
                                                            {0x30E4, 0x6372},
                                                            {0x30E6, 0xC4CC},
                                                            {0x30E8, 0x8050},
                                                            {0x3ED6, 0x00BD},
                                                            {0x3EDA, 0x0F03},
                                                            {0x3EDC, 0x0070},
                                                            {0x3EE2, 0xA46B},
                                                            {0x3EE6, 0x8303}}}};

inline constexpr SensorDescription kAr0130 = {.id = 0x2402, .companding_register = 0};

// Its gain is 2^[5:4] x 32 / (32 - [3:0]).
inline constexpr SensorDescription kAr0140 = {.id = 0x0051,
                                              .array_height = 808,
                                              .active_top = 4,
                                              .active_height = 800,
                                              .exposures = 2,
                                              .mode_linear = 0x0009,
                                              .gain_registers = {0x3060, 0},
                                              .gains = {{{256, {0x00}},
                                                         {356, {0x09}},
                                                         {512, {0x10}},
                                                         {712, {0x19}},
                                                         {1024, {0x20}},
                                                         {1425, {0x29}},
                                                         {2048, {0x30}},
                                                         {2849, {0x39}}}},
                                              .thermometer_registers = {},
                                              .start_up = {{{0x3064, 0x1802}, {0x31AC, 0x100C}}}};

// The 10-bit, 1920x1080 sensor that the bench puts in front of the AS0260. It is no real part.
inline constexpr SensorDescription kFullHd = {.id = 0x1080,
                                              .array_width = 1928,
                                              .array_height = 1088,
                                              .active_left = 4,
                                              .active_top = 4,
                                              .active_width = 1920,
                                              .active_height = 1080,
                                              .companding_register = 0,
                                              .step_registers = {0x30A2, 0x30A6},
                                              .binning_bits = 0x3000};

inline constexpr const SensorDescription* kKnownSensors[] = {&kAr0132, &kAr0130, &kAr0140};

}  // namespace ifp
