// A second or so of each target, with no guidance. scripts/fuzz searches further.

#include <gtest/gtest.h>

#include <iostream>
#include <map>

#include "tests/fuzz/support/mutator.h"
#include "tests/fuzz/support/target.h"
#include "tests/support/seed.h"

namespace ifp::fuzz {
namespace {

class Fuzz : public testing::TestWithParam<const Target*> {};

TEST_P(Fuzz, AcceptsItsSeeds) {
  for (const std::string& input : GetParam()->seeds())
    EXPECT_EQ(GetParam()->run(input), Outcome::kAccepted) << testing::PrintToString(input);
}

TEST_P(Fuzz, SurvivesMutatedInputs) {
  const Target& target = *GetParam();
  Mutator mutator(test::test_seed(), target.seeds());
  std::map<Outcome, int> counts;
  for (int run = 0; run < target.quick_runs; ++run) {
    const std::string input = mutator.next();
    Outcome outcome{};
    ASSERT_NO_THROW(outcome = target.run(input))
        << "seed " << test::test_seed() << ", run " << run << ": " << testing::PrintToString(input);
    ++counts[outcome];
    if (outcome == Outcome::kAccepted) mutator.keep(input);
  }
  std::cout << counts[Outcome::kAccepted] << " accepted, " << counts[Outcome::kRefused]
            << " refused, " << counts[Outcome::kAbandoned] << " abandoned\n";
  EXPECT_GT(counts[Outcome::kAccepted], target.quick_runs / 100);
  EXPECT_GT(counts[Outcome::kRefused], target.quick_runs / 100);
  EXPECT_LT(counts[Outcome::kAbandoned], target.quick_runs / 4);
}

INSTANTIATE_TEST_SUITE_P(, Fuzz, testing::ValuesIn(kTargets),
                         [](const auto& test) { return std::string(test.param->name); });

}  // namespace
}  // namespace ifp::fuzz
