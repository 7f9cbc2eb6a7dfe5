#pragma once

#include "model/common/image.h"
#include "regs/settings.h"

namespace ifp::model {

// A pixel as the port sends it: two lanes or clocks, or one sample and then nothing. Each has as
// many bits as the bus gives it.
using PortWord = std::array<uint16_t, 2>;

Image<PortWord> packer(const Picture& in, const FormatterSettings& settings);

PortWord black_word(const FormatterSettings& settings);

}  // namespace ifp::model
