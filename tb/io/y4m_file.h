// YUV4MPEG2 video in planar 4:2:2.
#pragma once

#include "model/common/image.h"
#include "tb/io/output_file.h"

namespace ifp::tb {

class Y4mWriter {
 public:
  // The caller commits the file after the last frame.
  Y4mWriter(OutputFile& file, double frame_rate, bool full_range)
      : file_(file), frame_rate_(frame_rate), full_range_(full_range) {}

  // YCbCr_422_16 bus words. Every frame must have the size of the first.
  void add(const Image<uint16_t>& words);

 private:
  void write_header();

  OutputFile& file_;
  double frame_rate_;
  bool full_range_;
  int width_ = 0;
  int height_ = 0;
};

}  // namespace ifp::tb
