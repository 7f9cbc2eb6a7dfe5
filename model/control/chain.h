// The code on the AS0260's daisy chain. Times are in picoseconds.
#pragma once

#include <cstdint>
#include <vector>

namespace ifp::model {

// When a wire that starts low changes, in order.
using Edges = std::vector<uint64_t>;

inline constexpr uint64_t kChainBit = 1'000'000;
inline constexpr int kChainBits = 20;

// A message is a slot above a word of 16 bits.
void append_chain_message(Edges& edges, uint32_t message, uint64_t start);
uint32_t chain_message_at(const Edges& edges, uint64_t start);

}  // namespace ifp::model
