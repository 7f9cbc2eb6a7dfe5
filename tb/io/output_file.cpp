#include "tb/io/output_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <random>

namespace ifp::tb {
namespace {

namespace fs = std::filesystem;

// The temporary paths, where a signal handler can read them. A run has a few dozen at most.
std::array<std::atomic<const char*>, 256> unfinished;

void replace_unfinished(const char* old_path, const char* new_path) {
  for (std::atomic<const char*>& slot : unfinished) {
    if (const char* expected = old_path; slot.compare_exchange_strong(expected, new_path)) return;
  }
}

constexpr size_t kBlock = 4096;

bool is_full(int error_number) {
  return error_number == ENOSPC || error_number == EDQUOT || error_number == EFBIG;
}

bool cannot_grow(const char* path) {
  static constexpr std::array<char, kBlock> kZeros = {};
  const int file = open(path, O_WRONLY | O_APPEND);
  if (file < 0) return false;
  // The first write may be cut short without an error.
  bool full = false;
  for (int n = 0; n < 2; ++n) full |= write(file, kZeros.data(), kBlock) < 0 && is_full(errno);
  close(file);
  return full;
}

void remove_unfinished_and_end(int number) {
  // Verilator's writer of waveforms aborts on a full disk.
  const bool full = number == SIGABRT && std::ranges::any_of(unfinished, [](const char* path) {
                      return path != nullptr && cannot_grow(path);
                    });
  for (const char* path : unfinished) {
    if (path != nullptr) unlink(path);
  }
  if (full) {
    constexpr std::string_view kCause = "ifp: the waveform cannot be written; free some space\n";
    std::ignore = write(STDERR_FILENO, kCause.data(), kCause.size());
    _exit(2);
  }
  std::signal(number, SIG_DFL);
  std::raise(number);
}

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
  if (error_number == ENOENT) return "create its folder first";
  if (error_number == EISDIR) return "name a file in it";
  return is_full(error_number) ? "free some space" : "choose a place that you can write to";
}

}  // namespace

OutputFile::OutputFile(fs::path path) : path_(std::move(path)) {
  if (!path_.has_filename()) throw InputError(path_, "is not a file name", "name a file to write");
  std::error_code error;
  const fs::file_status status = fs::status(path_, error);
  if (!fs::status_known(status)) fail(error.value());  // a loop of links, for one
  if (fs::is_directory(status)) fail(EISDIR);
  if (fs::exists(status) && access(path_.c_str(), W_OK) != 0) fail(errno);

  // A stream of this process is one too, wherever it has been sent.
  is_device_ = fs::is_other(status) || path_ == "/dev/stdout" || path_ == "/dev/stderr" ||
               path_.parent_path() == "/dev/fd";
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
  replace_unfinished(nullptr, temporary_.c_str());
}

OutputFile::~OutputFile() {
  std::error_code ignored;
  if (!committed_ && !is_device_) fs::remove(temporary_, ignored);
  replace_unfinished(temporary_.c_str(), nullptr);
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

void OutputFile::close() {
  if (closed_ || (is_device_ && !stream_.is_open())) return;
  // A library that writes the file itself may not tell of a failure. Then one more block fails too.
  if (!is_device_ && !stream_.is_open() && fs::exists(temporary_)) {
    const uintmax_t size = fs::file_size(temporary_);
    write(std::string(kBlock, '\0'));
    if (!stream_.flush()) fail(errno);
    fs::resize_file(temporary_, size);
  }
  stream();
  stream_.close();
  if (!stream_) fail(errno);
  closed_ = true;
}

void OutputFile::commit() {
  if (committed_) return;
  close();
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

void remove_unfinished_files_on_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGABRT}) {
    // As under nohup.
    if (std::signal(number, remove_unfinished_and_end) == SIG_IGN) std::signal(number, SIG_IGN);
  }
  // Not SIG_IGN, which a child would inherit.
  std::signal(SIGXFSZ, [](int) {});
}

}  // namespace ifp::tb
