#include "tb/config/script_player.h"

#include <gmock/gmock.h>

#include "tests/bench/fake_chip.h"

namespace ifp::test {
namespace {

using cli::Check;
using cli::Relation;
using testing::ElementsAre;
using testing::EndsWith;
using testing::Pair;

template <typename... Actions>
cli::Script script_of(Actions... actions) {
  cli::Script script;
  int line = 0;
  (script.steps.push_back({{"a.trace", ++line}, actions}), ...);
  return script;
}

Check doorbell_poll() {
  return {0x0040, 2, 0x8000, 0, Relation::kEqual, false, cli::kPollPicoseconds};
}

TEST(ScriptPlayer, PlaysStepsInOrderAndReportsProgress) {
  FakeChip chip;
  chip.set16(0xC846, 0xABCD);
  std::vector<std::pair<size_t, size_t>> progress;
  cli::play(script_of(cli::Write{0xFC00, {1, 2, 3}}, cli::Delay{5 * cli::kPicosecondsPerMs},
                      cli::Modify{0xC846, 2, 0x00F0, 0x0010}),
            chip, [&](size_t done, size_t total) { progress.emplace_back(done, total); });
  EXPECT_THAT(chip.log, ElementsAre("w FC00 010203", "wait 5000 us", "r C846 2", "w C846 AB1D"));
  EXPECT_THAT(progress, ElementsAre(Pair(1, 3), Pair(2, 3), Pair(3, 3)));
}

TEST(ScriptPlayer, AFailedCheckReadsOnceAndStopsTheScript) {
  FakeChip chip;
  chip.set16(0xFC00, 0x2001);
  EXPECT_EQ(chip.failure_of(script_of(Check{0xFC00, 2, 0x00FF, 1}, Check{0xFC00, 2, 0xFF00, 0x3100},
                                      cli::Write{0xFC00, {0}})),
            "a.trace: line 2: expected 0x3100 under mask 0xFF00 at 0xFC00, but read 0x2001");
  EXPECT_THAT(chip.log, ElementsAre("r FC00 2", "r FC00 2"));
}

TEST(ScriptPlayer, NamesTheResultOfACommand) {
  FakeChip chip;
  const cli::Script script = script_of(Check{0x0040, 2, 0xFFFF, 0});
  chip.set16(0x0040, 16);
  EXPECT_EQ(chip.failure_of(script),
            "a.trace: line 1: expected 0x0000 (ENOERR) at 0x0040, but read 0x0010 (EALREADY)");
  chip.set16(0x0040, 17);
  EXPECT_THAT(chip.failure_of(script), EndsWith("but read 0x0011"));
}

TEST(ScriptPlayer, APollEndsSoonAfterTheAnswer) {
  for (const double answer_ms : {0.0, 0.25, 30.0, 999.9}) {
    FakeChip chip;
    chip.before_read = [&] { chip.set16(0x0040, chip.milliseconds() < answer_ms ? 0x8100 : 0); };
    EXPECT_EQ(chip.failure_of(script_of(doorbell_poll())), "");
    EXPECT_GE(chip.milliseconds(), answer_ms);
    EXPECT_LT(chip.milliseconds(), answer_ms * 1.07 + 0.1);
  }
}

TEST(ScriptPlayer, APollGivesUpAfterItsOwnSecond) {
  FakeChip chip;
  chip.set16(0x0040, 0x8100);
  EXPECT_EQ(chip.failure_of(script_of(cli::Delay{2000 * cli::kPicosecondsPerMs}, doorbell_poll())),
            "a.trace: line 2: expected 0x0000 under mask 0x8000 at 0x0040 within 1000 ms, but read "
            "0x8100 (doorbell set)");
  EXPECT_EQ(chip.milliseconds(), 3000);
  EXPECT_LT(chip.log.size(), 300);
}

TEST(ScriptPlayer, OrdersSignedValuesByTheirSign) {
  FakeChip chip;
  chip.memory[0xCAAF] = 0xFB;
  EXPECT_EQ(chip.failure_of(script_of(Check{0xCAAF, 1, 0xFF, 3, Relation::kLess, true})), "");
  EXPECT_THAT(chip.failure_of(script_of(Check{0xCAAF, 1, 0xFF, 3, Relation::kLess, false})),
              EndsWith("expected less than 0x03 at 0xCAAF, but read 0xFB"));
}

}  // namespace
}  // namespace ifp::test
