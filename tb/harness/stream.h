// The RTL's pixel stream (see rtl/common/ifp_pkg.sv), to and from pictures.
#pragma once

#include <cstdint>
#include <string>

#include "model/common/image.h"
#include "tb/harness/rtl_error.h"

namespace ifp::tb {

// One clock of a stream.
struct Beat {
  static constexpr uint8_t kValid = 32, kSof = 16, kEol = 8, kEof = 4, kSite = 3;

  uint8_t sync = 0;
  uint64_t data = 0;
};

// The valid bit of a word_write_t, above 11 bits of index and 16 of data.
inline constexpr uint32_t kSettingsWriteValid = 1U << 27;

// A table_write_t: a valid bit above 14 bits of index and 32 of data.
inline constexpr uint64_t kTableWriteValid = uint64_t{1} << 46;
constexpr uint64_t table_write(int index, uint32_t word) {
  return kTableWriteValid | uint64_t{static_cast<uint32_t>(index)} << 32 | word;
}

// Idle clocks that must follow the end of a line.
inline constexpr int kMinLineGap = 8;

Beat beat_at(const Picture& picture, int x, int y);

// Rebuilds frames from a stream, and throws RtlError where their framing is wrong.
class StreamRecorder {
 public:
  // `name` appears in errors. Frames take their pixel type and depth from `like`.
  StreamRecorder(std::string name, const Picture& like);

  // Returns true on the beat that ends a frame.
  bool observe(const Beat& beat) { return beat.sync != 0 && record(beat); }

  const std::string& name() const { return name_; }

  // Whole from the end of a frame until the next one starts.
  const Picture& frame() const { return frame_; }

  // Forgets a frame that a reset has cut short.
  void restart() { x_ = y_ = 0; }

 private:
  bool record(const Beat& beat);
  template <typename Pixel>
  void append(Image<Pixel>& image, const Beat& beat);
  [[noreturn]] void fail(const char* what) const;

  std::string name_;
  Picture frame_;
  int x_ = 0;
  int y_ = 0;
};

}  // namespace ifp::tb
