// Every picture of a run, small and with a caption.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "model/common/image.h"

namespace ifp::benchmark {

class ContactSheet {
 public:
  // Of 8 bits.
  void add(const ColorImage& picture, std::string caption);
  bool empty() const { return tiles_.empty(); }
  void write(const std::filesystem::path& path) const;

 private:
  std::vector<ColorImage> tiles_;
};

}  // namespace ifp::benchmark
