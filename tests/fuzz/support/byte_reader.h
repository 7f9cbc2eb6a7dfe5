// Takes an input apart from the front. It never runs out: zeros follow the end.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace ifp::fuzz {

class ByteReader {
 public:
  explicit ByteReader(std::string_view input) : rest_(input) {}

  std::string_view rest() const { return rest_; }
  bool empty() const { return rest_.empty(); }

  // At most that many.
  std::string_view take(size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  uint8_t byte() { return empty() ? 0 : take(1)[0]; }

  std::vector<uint8_t> bytes(size_t count) {
    const std::string_view taken = take(count);
    std::vector<uint8_t> all(taken.begin(), taken.end());
    all.resize(count);
    return all;
  }

  // Big-endian.
  uint32_t number(int size) {
    uint32_t value = 0;
    while (size-- > 0) value = value << 8 | byte();
    return value;
  }

  // Without its line feed.
  std::string_view line() {
    const std::string_view text = take(rest_.find('\n'));
    take(1);
    return text;
  }

 private:
  std::string_view rest_;
};

}  // namespace ifp::fuzz
