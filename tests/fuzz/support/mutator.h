// Damages inputs at random, the same way for the same seed with any compiler.
#pragma once

#include <cstdint>
#include <random>
#include <string>
#include <vector>

namespace ifp::fuzz {

class Mutator {
 public:
  Mutator(uint32_t seed, std::vector<std::string> inputs)
      : engine_(seed), inputs_(std::move(inputs)) {}

  // One of the inputs, with a few changes.
  std::string next();

  // Lets later inputs descend from this one.
  void keep(std::string input) { inputs_.push_back(std::move(input)); }

 private:
  size_t below(size_t limit) { return engine_() % limit; }
  void change(std::string& input);

  std::mt19937 engine_;
  std::vector<std::string> inputs_;
};

}  // namespace ifp::fuzz
