#include "model/control/chain.h"

#include <algorithm>

namespace ifp::model {

void append_chain_message(Edges& edges, uint32_t message, uint64_t start) {
  const uint32_t bits = (1 << (kChainBits - 1) | message) << 1;
  for (int n = 0; n <= kChainBits; ++n) {
    if ((bits >> (kChainBits - n) & 1) != edges.size() % 2) edges.push_back(start + n * kChainBit);
  }
}

uint32_t chain_message_at(const Edges& edges, uint64_t start) {
  uint32_t message = 0;
  for (int n = 1; n < kChainBits; ++n) {
    const auto next =
        std::upper_bound(edges.begin(), edges.end(), start + n * kChainBit + kChainBit / 2);
    message = message << 1 | (next - edges.begin()) % 2;
  }
  return message;
}

}  // namespace ifp::model
