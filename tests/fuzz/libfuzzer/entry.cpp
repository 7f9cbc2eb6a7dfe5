// Hands libFuzzer's inputs to one target. libFuzzer leaves options that start with -- alone:
//   --target=NAME   the target
//   --seeds=FOLDER  first writes its seeds there

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <span>

#include "tests/fuzz/support/mutator.h"
#include "tests/fuzz/support/target.h"

namespace ifp::fuzz {
namespace {

const Target* chosen = nullptr;

std::string_view option(std::span<char*> arguments, std::string_view prefix) {
  for (const std::string_view argument : arguments) {
    if (argument.starts_with(prefix)) return argument.substr(prefix.size());
  }
  return {};
}

const Target& target_called(std::string_view name) {
  const auto* found = std::ranges::find(kTargets, name, &Target::name);
  if (found != std::end(kTargets)) return **found;
  std::cerr << "pass --target= with one of:";
  for (const Target* target : kTargets) std::cerr << ' ' << target->name;
  std::cerr << '\n';
  std::exit(2);
}

void write_seeds(const Target& target, const std::filesystem::path& folder) {
  int count = 0;
  for (const std::string& seed : target.seeds())
    std::ofstream(folder / ("seed-" + std::to_string(++count)), std::ios::binary) << seed;
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* count, char*** words) {
  const std::span arguments(*words, *count);
  chosen = &target_called(option(arguments, "--target="));
  if (const std::string_view folder = option(arguments, "--seeds="); !folder.empty())
    write_seeds(*chosen, folder);
  return 0;
}

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t room);

// libFuzzer's own changes seldom make a large number in text.
extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t room, unsigned seed) {
  if (seed % 4 != 0) return LLVMFuzzerMutate(data, size, room);
  char* text = reinterpret_cast<char*>(data);
  return Mutator(seed, {std::string(text, size)}).next().copy(text, room);
}

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  chosen->run({reinterpret_cast<const char*>(data), size});
  return 0;
}

}  // namespace ifp::fuzz
