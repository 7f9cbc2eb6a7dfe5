#include "tests/support/variable_table.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

void invert_every_bit(Board& board) {
  for (const DescribedVariable& variable : described_variables()) {
    Bytes bytes = variable.after_reset;
    for (uint8_t& byte : bytes) byte = ~byte;
    board.chip->write(variable.address, bytes);
  }
}

// With no command, whose response would change the pool.
void expect_defaults(Board& board) {
  ASSERT_EQ(board.host.wait_for_doorbell(), Result::kOk);
  ASSERT_FALSE(described_variables().empty());
  for (const DescribedVariable& variable : described_variables()) {
    const Bytes expected = variable.name == "IFP_IMAGE_STATUS"
                               ? Bytes{static_cast<uint8_t>(image::Status::kNoMemory)}
                               : variable.after_reset;
    EXPECT_EQ(board.chip->read(variable.address, expected.size()), expected) << variable.name;
  }
}

ON_BOTH_ENGINES(VariableDefaults);

TEST_P(VariableDefaults, HoldAfterEitherReset) {
  Board board(GetParam(), {.sensor = false});
  board.host.wait_for_doorbell();
  invert_every_bit(board);
  board.soft_reset();
  expect_defaults(board);

  invert_every_bit(board);
  board.chip->reset();
  expect_defaults(board);
}

}  // namespace
}  // namespace ifp::test
