// Drives the formatter alone, and receives what comes off its pins.
#pragma once

#include <memory>

#include "tb/harness/stage_bench.h"
#include "tb/harness/video_watcher.h"

namespace ifp::tb {

class FormatterBench {
 public:
  explicit FormatterBench(uint32_t seed, VideoWatcher::Tap tap = {});
  ~FormatterBench();

  // Ends the stream that is running, and starts one with these settings.
  void start(const Settings& settings);
  void stop();

  // Sends the first `rows` rows; of a frame that is left unfinished, abort() must follow.
  void send(const Picture& picture, const Pacing& pacing, int rows);
  void abort();

  void wait(int clocks);
  void wait_for_cue();
  // The oldest that has not been returned. Throws RtlError if none comes.
  VideoFrame next_frame();

  int frames_missed() const;
  bool busy() const;
  bool pixel_clock() const;

  // The AP0100's part.
  void set_frame_sync(bool level);
  void end_resync();
  int resync() const;
  bool has_room() const;
  // For each period of EXTCLK in which the DAC was not at rest. The caller may clear it.
  std::vector<uint16_t>& dac_codes();

 private:
  struct Parts;
  void clock(const Beat& beat = {});
  template <typename Condition>
  void wait_until(const char* failure, Condition condition);

  std::unique_ptr<Parts> parts_;
};

}  // namespace ifp::tb
