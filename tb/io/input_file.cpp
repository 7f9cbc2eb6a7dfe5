#include "tb/io/input_file.h"

#include <fmt/core.h>

#include <cctype>
#include <cerrno>
#include <cstring>
#include <fstream>

namespace ifp::tb {

namespace fs = std::filesystem;

std::string lower_case(std::string_view text) {
  std::string lower;
  for (const unsigned char c : text) lower += static_cast<char>(std::tolower(c));
  return lower;
}

std::string extension_of(const fs::path& path) { return lower_case(path.extension().string()); }

InputFile::InputFile(fs::path path, uintmax_t most_bytes) : path_(std::move(path)) {
  std::error_code error;
  const fs::file_status status = fs::status(path_, error);
  if (error) fail(lower_case(error.message()), "check the path");
  if (fs::is_directory(status)) fail("is a directory", "name a file in it");
  if (!fs::is_regular_file(status)) fail("is not a regular file", "save the data to one first");

  const uintmax_t size = fs::file_size(path_, error);
  if (error) fail(lower_case(error.message()), "check the path");
  if (size == 0) fail("is empty", "copy or export it again");
  if (size > most_bytes) {
    fail(fmt::format("has {} bytes, over the limit of {}", size, most_bytes),
         "check that it is the right file, or split it");
  }

  bytes_.resize(size);
  std::ifstream stream(path_, std::ios::binary);
  if (!stream.read(reinterpret_cast<char*>(bytes_.data()), size)) {
    fail(fmt::format("cannot be read ({})", std::strerror(errno)), "check its permissions");
  }
}

void InputFile::fail(std::string_view cause, std::string_view cure) const {
  throw InputError(path_, cause, cure);
}

void InputFile::fail_damaged(std::string_view format, std::string_view detail) const {
  fail(fmt::format("is not a readable {} file ({})", format, detail), "copy or export it again");
}

void InputFile::check_size(int64_t width, int64_t height) const {
  if (width < 1 || height < 1) {
    fail(fmt::format("a size of {}x{} holds no pixels", width, height), "correct the size");
  }
  if (width > kMaxPictureSide || height > kMaxPictureSide || width * height > kMaxPicturePixels) {
    fail(fmt::format("a size of {}x{} is too large", width, height),
         fmt::format("reduce it to at most {} pixels, and {} a side", kMaxPicturePixels,
                     kMaxPictureSide));
  }
}

}  // namespace ifp::tb
