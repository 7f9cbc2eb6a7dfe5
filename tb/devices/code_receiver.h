// Collects frames by their EAV and SAV codes, and holds the stream to BT.656 or SMPTE 296M.
#pragma once

#include <string_view>

#include "tb/devices/video_bus.h"
#include "tb/devices/video_raster.h"

namespace ifp::tb {

// A stream is all zeros until it starts with the EAV of line 1, and may go back to zeros after a
// raster's last line. Framing::kCodes has no line table: any blank line may be first or last, and
// its part after the SAV may have any length. FV and LV are checked but never followed.
class CodeReceiver {
 public:
  // Throws std::invalid_argument for Framing::kValidPins, or a bus of other than 8, 10, 16 or 20.
  explicit CodeReceiver(const VideoFormat& format);

  // Call for each word. True when a frame or field has ended: on the last word of the next EAV, or
  // on the first after a stop. Throws std::runtime_error, with line and cause, on any breach.
  bool clock(const PortPins& pins);

  // The active lines of the latest complete frame or field.
  const VideoFrame& frame() const { return frame_; }

  // Whether the stream is stopped. Vertical blanking does not count.
  bool between_frames() const { return part_ == Part::kStopped && code_words_ == 0; }

 private:
  // What came after the latest whole code.
  enum class Part { kStopped, kAfterEav, kAfterSav };

  // The levels seen during a code, which can be judged only once its last word is known.
  struct CodePins {
    bool fv_high = false;
    bool fv_low = false;
    bool lv_high = false;
  };

  bool in_picture() const { return part_ == Part::kAfterSav && !v_; }
  bool code_word(const PortPins& pins, int upper, int lower);
  void picture_word(const PortPins& pins, int upper, int lower);
  void blanking_word(const PortPins& pins, int upper, int lower);
  void count_word();
  bool take_code(int xyz);
  void take_sav(bool f, bool v);
  bool take_eav(bool f, bool v);
  void end_line();
  void end_frame();
  bool stop();
  [[noreturn]] void fail(std::string_view cause) const;

  VideoFormat format_;
  VideoBus bus_;
  std::optional<Raster> raster_;
  int ones_ = 0;             // the first word of a code
  int scale_ = 1;            // from 8-bit levels to the bus's
  int raster_blanking_ = 0;  // in words, like the next
  int raster_active_ = 0;

  Part part_ = Part::kStopped;
  int words_ = 0;       // of that part
  int code_words_ = 0;  // of a code in progress
  CodePins code_pins_;
  int line_ = 1;  // without a raster, line 1 is the first after a frame
  bool f_ = false;
  bool v_ = true;
  VideoFrame growing_;
  VideoFrame frame_;
};

}  // namespace ifp::tb
