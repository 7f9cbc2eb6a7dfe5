// The composite encoder. Its lines start where BT.656's do, at the EAV.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "model/common/port_frame.h"
#include "regs/settings.h"

namespace ifp::model {

// Clocks by which the DAC trails the port's words.
inline constexpr int kCompositeLatency = 15;
inline constexpr int kCodesPerVolt = 784;

// `line` counts from 0 at the raster's start. `samples` are its 1,440 active words, Cb Y Cr Y in 10
// bits, or none for a blank line.
std::vector<uint16_t> composite_line(std::span<const uint16_t> samples, int64_t line,
                                     const FormatterSettings& settings);

// Here, field 0 ends with its last active line, and field 1 with the frame.
int composite_field_lines(int framing, int64_t field);

// The codes for the field with those active words. `field` counts from 0 at the raster's start.
std::vector<uint16_t> composite_field(const PortFrame& words, int64_t field,
                                      const FormatterSettings& settings);

}  // namespace ifp::model
