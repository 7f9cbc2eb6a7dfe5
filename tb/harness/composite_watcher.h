// Cuts the codes on the DAC's pins into fields.
#pragma once

#include <algorithm>
#include <utility>

#include "model/common/output_format.h"
#include "model/output/composite.h"
#include "tb/harness/chip.h"

namespace ifp::tb {

class CompositeWatcher {
 public:
  // Call for each period of EXTCLK. True when a field has ended.
  bool clock(uint16_t code, int framing) {
    // No signal goes as low as 0, which is the level between rasters.
    if (code == 0 || framing < k525Framing) {
      to_skip_ = model::kCompositeLatency;
      next_.number = 0;
      next_.codes.clear();
      return false;
    }
    if (to_skip_ > 0) {
      --to_skip_;
      return false;
    }
    next_.codes.push_back(code);
    const int lines = model::composite_field_lines(framing, next_.number);
    if (std::ssize(next_.codes) != int64_t{lines} * raster_of(framing).line_clocks) return false;
    field_ = std::exchange(next_, {next_.number + 1});
    return true;
  }

  const CompositeField& field() const { return field_; }

 private:
  int to_skip_ = model::kCompositeLatency;
  CompositeField next_;
  CompositeField field_;
};

inline std::vector<float> to_volts(std::span<const uint16_t> codes) {
  std::vector<float> volts(codes.size());
  std::ranges::transform(codes, volts.begin(),
                         [](uint16_t code) { return 1.0F * code / model::kCodesPerVolt; });
  return volts;
}

}  // namespace ifp::tb
