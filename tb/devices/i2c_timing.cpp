#include "tb/devices/i2c_timing.h"

#include <fmt/core.h>

#include "tb/devices/time.h"

namespace ifp::tb {
namespace {

constexpr uint64_t kClockLow = 1300 * kNanosecond;
constexpr uint64_t kClockHigh = 600 * kNanosecond;
constexpr uint64_t kStartSetup = 600 * kNanosecond;
constexpr uint64_t kStartHold = 600 * kNanosecond;
constexpr uint64_t kStopSetup = 600 * kNanosecond;
constexpr uint64_t kBusFree = 1300 * kNanosecond;
constexpr uint64_t kDataSetup = 100 * kNanosecond;

}  // namespace

void I2cTimingCheck::observe(bool scl, bool sda, uint64_t now) {
  now_ = now;
  if (scl_ && !scl) scl_fell();
  if (sda != sda_) sda_moved(sda);
  if (!scl_ && scl) scl_rose();
}

void I2cTimingCheck::scl_fell() {
  require("SCL high", scl_rise_, kClockHigh);
  require("start hold", start_, kStartHold);
  start_.reset();
  scl_ = false;
  scl_fall_ = now_;
}

void I2cTimingCheck::scl_rose() {
  require("SCL low", scl_fall_, kClockLow);
  require("data set-up", data_change_, kDataSetup);
  scl_ = true;
  scl_rise_ = now_;
}

void I2cTimingCheck::sda_moved(bool sda) {
  sda_ = sda;
  if (!scl_) {
    data_change_ = now_;
  } else if (sda) {
    require("stop set-up", scl_rise_, kStopSetup);
    stop_ = now_;
  } else {
    require("start set-up", scl_rise_, kStartSetup);
    require("bus free", stop_, kBusFree);
    start_ = now_;
  }
}

void I2cTimingCheck::require(const char* interval, Moment since, uint64_t minimum) {
  if (!since || now_ - *since >= minimum) return;
  if (violations_++ > 0) return;
  first_violation_ =
      fmt::format("{} lasted {} ns, under {} ns, at {} ns", interval, (now_ - *since) / kNanosecond,
                  minimum / kNanosecond, now_ / kNanosecond);
}

}  // namespace ifp::tb
