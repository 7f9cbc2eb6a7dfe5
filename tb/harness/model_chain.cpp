#include "tb/harness/model_chain.h"

#include <algorithm>

namespace ifp::tb {
namespace {

// Two and a half system clocks.
constexpr uint64_t kHop = 52'083;

}  // namespace

void ModelChain::send(uint32_t message, uint64_t now) {
  if (is_master()) receive(message, now);
}

void ModelChain::receive(uint32_t message, uint64_t start) {
  if (!is_enabled()) return;
  if (drives) model::append_chain_message(out, message, start + kHop);
  words[message >> 16] = message;
  if (message >> 16 == 0) starts_at_ = start + kMessage + (control >> 2) * kHop;
}

uint64_t ModelChain::next_message() const {
  auto edge = std::lower_bound(in.begin(), in.end(), heard_until_);
  if (edge != in.end() && (edge - in.begin()) % 2 != 0) ++edge;
  return edge != in.end() ? *edge : kNever;
}

void ModelChain::catch_up(uint64_t now) {
  for (uint64_t start = next_message(); start != kNever && start + kMessage <= now;
       start = next_message()) {
    if (!is_master()) receive(model::chain_message_at(in, start), start);
    heard_until_ = start + kMessage;
  }
}

uint64_t ModelChain::next_event(uint64_t now) const {
  const uint64_t start = next_message();
  return std::min(start != kNever ? start + kMessage : kNever,
                  starts_at_ > now ? starts_at_ : kNever);
}

}  // namespace ifp::tb
