// What all readers share: the file's bytes, and the checks that come before decoding.
#pragma once

#include <cstdint>
#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "tb/io/input_error.h"

namespace ifp::tb {

constexpr int kMaxPictureSide = 1 << 15;
constexpr int64_t kMaxPicturePixels = 1 << 26;
constexpr uintmax_t kMaxPictureBytes = 1 << 30;

std::string lower_case(std::string_view text);

// In lower case, with its dot.
std::string extension_of(const std::filesystem::path& path);

class InputFile {
 public:
  // Reads all of a regular file that is not empty.
  explicit InputFile(std::filesystem::path path, uintmax_t most_bytes = kMaxPictureBytes);

  const std::filesystem::path& path() const { return path_; }
  std::span<const uint8_t> bytes() const { return bytes_; }
  std::string_view text() const {
    return {reinterpret_cast<const char*>(bytes_.data()), bytes_.size()};
  }

  [[noreturn]] void fail(std::string_view cause, std::string_view cure) const;
  [[noreturn]] void fail_damaged(std::string_view format, std::string_view detail) const;

  // Call before allocating a picture of a size that the file claims.
  void check_size(int64_t width, int64_t height) const;

 private:
  std::filesystem::path path_;
  std::vector<uint8_t> bytes_;
};

}  // namespace ifp::tb
