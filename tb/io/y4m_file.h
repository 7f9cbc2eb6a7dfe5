// YUV4MPEG2 video in planar 4:2:2, 4:4:4 or grey.
#pragma once

#include <string>

#include "model/common/port_frame.h"
#include "tb/io/output_file.h"

namespace ifp::tb {

struct Y4mFrame {
  std::vector<Image<uint16_t>> planes;  // Y alone, or Y, Cb and Cr
  bool subsampled = false;              // 4:2:2
  bool full_range = false;
  bool interlaced = false;  // top field first
};

class Y4mWriter {
 public:
  // The caller commits the file after the last frame. `full_range` is for bare bus words.
  Y4mWriter(OutputFile& file, double frame_rate, bool full_range = false)
      : file_(file), frame_rate_(frame_rate), full_range_(full_range) {}

  // Every frame must have the size and format of the first.
  void add(const Y4mFrame& frame);

  // YCbCr_422_16 bus words.
  void add(const Image<uint16_t>& words);

  // It would pass for those whatever its format. Convert it with y4m_frame().
  void add(const PortFrame&) = delete;

 private:
  void write_header();

  OutputFile& file_;
  double frame_rate_;
  bool full_range_;
  int width_ = 0;
  int height_ = 0;
  std::string format_;  // the header's tags after the rate
};

}  // namespace ifp::tb
