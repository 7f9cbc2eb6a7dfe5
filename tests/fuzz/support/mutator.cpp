#include "tests/fuzz/support/mutator.h"

#include <algorithm>
#include <array>

namespace ifp::fuzz {
namespace {

constexpr size_t kLongestPiece = 24;

constexpr std::array<uint8_t, 6> kEdgeBytes = {0, 1, 0x7F, 0x80, 0xFF, '\n'};
constexpr std::array kEdgeNumbers = {
    "0",     "1",     "-1",         "255",        "256",
    "8192",  "FFFF",  "65535",      "65536",      "2147483648",
    "1e300", "0.001", "4294967295", "4294967296", "99999999999999999999"};

}  // namespace

std::string Mutator::next() {
  std::string input = inputs_[below(inputs_.size())];
  for (size_t changes = 1 + below(3); changes != 0 && !input.empty(); --changes) change(input);
  return input;
}

void Mutator::change(std::string& input) {
  enum Kind { kFlipBit, kAnyByte, kEdgeByte, kEdgeNumber, kErase, kSplice, kChangeFirst, kKinds };
  const size_t at = below(input.size());
  const size_t length = 1 + below(kLongestPiece);
  switch (below(kKinds)) {
    case kFlipBit:
      input[at] ^= 1 << below(8);
      break;
    case kAnyByte:
      input[at] = below(256);
      break;
    case kEdgeByte:
      input[at] = kEdgeBytes[below(kEdgeBytes.size())];
      break;
    case kEdgeNumber: {
      constexpr const char* kDigits = "0123456789";
      const size_t start = std::min(input.find_first_of(kDigits, at), input.size());
      input.replace(start, input.find_first_not_of(kDigits, start) - start,
                    kEdgeNumbers[below(kEdgeNumbers.size())]);
      break;
    }
    case kErase:
      input.erase(at, length);
      break;
    case kSplice: {
      const std::string& other = inputs_[below(inputs_.size())];
      input.insert(at, other, below(other.size() + 1), length);
      break;
    }
    default:  // where several targets keep their options
      input[0] = below(16);
  }
}

}  // namespace ifp::fuzz
