// The assertions that need a CPU to fire. tests/checks has the others.

#include <gmock/gmock.h>

#include "tests/bare/bare_test.h"

namespace ifp::test {
namespace {

void expect_firing(const std::string& label, BareChip::Access access, uint32_t address) {
  Bare bare(kSlowVideo);
  testing::internal::CaptureStdout();
  EXPECT_THROW((bare.chip.access(access, address), bare.chip.wait(kMicrosecond)), tb::RtlError);
  EXPECT_THAT(testing::internal::GetCapturedStdout(), testing::HasSubstr(label));
}

TEST(Fires, FirmwareRuns_A) { expect_firing("FirmwareRuns_A", BareChip::kLoad, kRegisters + 1); }
TEST(Fires, ProgramIsIntact_A) { expect_firing("ProgramIsIntact_A", BareChip::kStore, 0xBFFC); }

}  // namespace
}  // namespace ifp::test
