#include <gmock/gmock.h>

#include <iostream>

#include "tests/support/evidence.h"

namespace {

class RepeatPrinter : public testing::EmptyTestEventListener {
  void OnTestEnd(const testing::TestInfo& test) override {
    if (test.result()->Failed()) std::cout << "To repeat: " << ifp::test::repeat_command() << '\n';
  }
};

}  // namespace

int main(int count, char** arguments) {
  testing::InitGoogleMock(&count, arguments);
  testing::UnitTest::GetInstance()->listeners().Append(new RepeatPrinter);
  return RUN_ALL_TESTS();
}
