#include "tb/io/output_file.h"

#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <random>

namespace ifp::tb {
namespace {

namespace fs = std::filesystem;

// Unlike fs::canonical, this also follows a link to a file that does not exist yet.
fs::path follow_links(fs::path path) {
  std::error_code not_a_link;
  while (true) {
    const fs::path next = fs::read_symlink(path, not_a_link);
    if (not_a_link) return path;
    path = path.parent_path() / next;
  }
}

const char* cure_for(int error_number) {
  switch (error_number) {
    case ENOENT:
      return "create its folder first";
    case EISDIR:
      return "name a file in it";
    case ENOSPC:
    case EDQUOT:
      return "free some space";
    default:
      return "choose a place that you can write to";
  }
}

}  // namespace

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  if (!path_.has_filename()) throw InputError(path_, "is not a file name", "name a file to write");
  std::error_code error;
  const fs::file_status status = fs::status(path_, error);
  if (!fs::status_known(status)) fail(error.value());  // a loop of links, for one
  if (fs::is_directory(status)) fail(EISDIR);
  if (fs::exists(status) && access(path_.c_str(), W_OK) != 0) fail(errno);

  is_device_ = fs::is_other(status);
  if (is_device_) {
    temporary_ = path_;
    return;
  }
  target_ = follow_links(path_);
  std::random_device random;
  temporary_ = target_.parent_path() / fmt::format(".ifp-{:08x}{:08x}.part", random(), random());

  // Only a trial: a run that is killed before it writes then leaves nothing behind.
  stream();
  stream_.close();
  fs::remove(temporary_, error);
}

OutputFile::~OutputFile() {
  std::error_code ignored;
  if (!committed_ && !is_device_) fs::remove(temporary_, ignored);
}

std::ostream& OutputFile::stream() {
  if (!stream_.is_open()) stream_.open(temporary_, std::ios::binary | std::ios::app);
  if (!stream_) fail(errno);
  return stream_;
}

void OutputFile::write(std::string_view text) {
  if (!stream().write(text.data(), text.size())) fail(errno);
}

void OutputFile::write(std::span<const uint8_t> bytes) {
  write(std::string_view(reinterpret_cast<const char*>(bytes.data()), bytes.size()));
}

void OutputFile::commit() {
  if (committed_ || (is_device_ && !stream_.is_open())) return;
  stream();
  stream_.close();
  if (!stream_) fail(errno);
  if (!is_device_) {
    std::error_code error;
    const fs::file_status old = fs::status(target_, error);
    if (fs::exists(old)) fs::permissions(temporary_, old.permissions(), error);
    fs::rename(temporary_, target_, error);
    if (error) fail(error.value());
  }
  committed_ = true;
}

void OutputFile::fail(int error_number) const {
  throw InputError(path_, fmt::format("cannot be written ({})", std::strerror(error_number)),
                   cure_for(error_number));
}

}  // namespace ifp::tb
