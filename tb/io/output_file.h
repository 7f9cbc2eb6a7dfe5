// A file that appears whole or not at all.
#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <span>
#include <string_view>

#include "tb/io/input_error.h"

namespace ifp::tb {

// Data goes to a temporary file beside the target, which commit() renames and the destructor
// removes. A symbolic link is followed. A device or pipe is written directly.
class OutputFile {
 public:
  // Fails at once if the place cannot be written.
  explicit OutputFile(std::filesystem::path path);
  OutputFile(const OutputFile&) = delete;
  OutputFile& operator=(const OutputFile&) = delete;
  ~OutputFile();

  const std::filesystem::path& path() const { return path_; }
  bool is_device() const { return is_device_; }

  // For a library that opens files itself. It must close the file before commit().
  const std::filesystem::path& temporary_path() const { return temporary_; }

  std::ostream& stream();
  void write(std::string_view text);
  void write(std::span<const uint8_t> bytes);
  // Fails unless the system has taken all that was written.
  void close();
  void commit();

 private:
  [[noreturn]] void fail(int error_number) const;

  std::filesystem::path path_;
  std::filesystem::path target_;
  std::filesystem::path temporary_;
  std::ofstream stream_;
  bool is_device_ = false;
  bool closed_ = false;
  bool committed_ = false;
};

// For a program's main(). A signal that ends it then leaves no temporary file, and a limit on the
// size of files is an error like a full disk.
void remove_unfinished_files_on_signals();

}  // namespace ifp::tb
