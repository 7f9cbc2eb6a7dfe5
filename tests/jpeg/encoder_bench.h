// The RTL's JPEG encoder, between a source and a port.
#pragma once

#include "Vjpeg/Vjpeg.h"
#include "model/jpeg/stream.h"
#include "tb/harness/simulation.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {

class EncoderBench {
 public:
  EncoderBench();

  // With junk in every other block's words.
  void load(const JpegSettings& next);
  // The first so many pixels, or all.
  void send(const ColorImage& picture, const tb::Pacing& pacing, int pixels = -1);
  void abort();
  void reset();
  // Waits until the encoder is idle. Throws RtlError if its lines break the port's rules.
  model::JpegFrame receive();
  void wait(int count);

  Random random{test_seed()};
  tb::Simulation simulation{test_seed()};
  tb::Instance<Vjpeg> pins{simulation};
  JpegSettings settings;
  int step_eighths = 8;  // of the clocks on which the port steps
  int64_t clocks = 0;
  int frames = 0;

 private:
  void clock(const tb::Beat& beat = {});
  void step();

  std::minstd_rand noise_{test_seed()};
  std::vector<model::JpegBytes> lines_;
  int bytes_left_ = 0;
  bool in_frame_ = false;
  bool in_line_ = false;
};

}  // namespace ifp::test
