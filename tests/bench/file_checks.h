// Shared by the tests of readers and writers.
#pragma once

#include <gmock/gmock.h>
#include <sys/resource.h>

#include <fstream>
#include <sstream>

#include "tb/io/input_error.h"
#include "tests/support/files.h"

namespace ifp::test {

// The message of the InputError that `action` must throw, in one line, with nothing printed.
template <typename Action>
std::string error_of(const std::filesystem::path& path, Action action) {
  std::string message;
  testing::internal::CaptureStderr();
  try {
    action(path);
  } catch (const tb::InputError& error) {
    message = error.what();
  }
  EXPECT_EQ(testing::internal::GetCapturedStderr(), "") << path;
  EXPECT_THAT(message, testing::StartsWith(path.string() + ": "));
  EXPECT_THAT(message, testing::MatchesRegex("[^\n]+; [^\n]+"));
  return message;
}

// By how many MiB `action` raises the most memory that this program has had.
template <typename Action>
int64_t memory_growth(Action action) {
  rusage before{}, after{};
  getrusage(RUSAGE_SELF, &before);
  action();
  getrusage(RUSAGE_SELF, &after);
  return (after.ru_maxrss - before.ru_maxrss) / 1024;
}

// Cuts a good file short at many places, and expects each to be refused.
template <typename Reader>
void expect_truncations_refused(const std::filesystem::path& path, Reader read) {
  const std::string whole = load(path);
  ASSERT_NO_THROW(read(path));
  for (size_t length = 0; length + 4 < whole.size(); length += 1 + length / 8) {
    SCOPED_TRACE(length);
    error_of(save(path, whole.substr(0, length)), read);
  }
}

}  // namespace ifp::test
