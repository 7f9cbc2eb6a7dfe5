// Watches an I2C bus for intervals shorter than fast mode (400 kHz) allows.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

namespace ifp::tb {

class I2cTimingCheck {
 public:
  // Call whenever a wire changes. If both do, SDA is taken to move while SCL is low.
  void observe(bool scl, bool sda, uint64_t now);

  int violations() const { return violations_; }
  const std::string& first_violation() const { return first_violation_; }

 private:
  using Moment = std::optional<uint64_t>;

  void scl_fell();
  void scl_rose();
  void sda_moved(bool sda);
  void require(const char* interval, Moment since, uint64_t minimum);

  bool scl_ = true;
  bool sda_ = true;
  uint64_t now_ = 0;
  Moment scl_fall_, scl_rise_, data_change_, start_, stop_;
  int violations_ = 0;
  std::string first_violation_;
};

}  // namespace ifp::tb
