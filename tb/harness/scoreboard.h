// Compares the RTL's results with the model's, and says where they first differ.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "model/common/port_frame.h"

namespace ifp::tb {

class Scoreboard {
 public:
  // `seed` is whatever repeats the run; every failure names it.
  explicit Scoreboard(uint64_t seed) : seed_(seed) {}

  void compare(std::string_view stage, int frame, const Picture& expected, const Picture& actual);

  // As the stage "formatter". A failure counts x in clocks, and shows GPIO[5:2] above DOUT.
  void compare_port(int frame, const PortFrame& expected, const PortFrame& actual);

  // For results that are a list of words, such as statistics. A failure gives the index as x.
  void compare_words(std::string_view name, int frame, std::span<const uint32_t> expected,
                     std::span<const uint32_t> actual);

  // Counts a broken rule, such as an RtlError, as one mismatch.
  void add_failure(std::string_view what);

  int64_t mismatches() const { return mismatches_; }

  // Empty while everything has matched.
  const std::string& first_failure() const { return first_failure_; }

  // The pictures of that failure, if it was between two of one size.
  struct Pictures {
    Picture expected;
    Picture actual;
  };
  const std::optional<Pictures>& first_pictures() const { return first_pictures_; }

  // Pixels compared so far, by stage.
  const std::map<std::string, int64_t>& compared() const { return compared_; }

 private:
  template <typename Pixel>
  void compare_images(std::string_view stage, int frame, const Image<Pixel>& expected,
                      const Image<Pixel>& actual);
  template <typename Describe>
  void count_mismatch(std::string_view stage, int frame, Describe describe);

  uint64_t seed_;
  int64_t mismatches_ = 0;
  std::string first_failure_;
  std::optional<Pictures> first_pictures_;
  std::map<std::string, int64_t> compared_;
};

}  // namespace ifp::tb
