// A MIPI CSI-2 receiver: from the lanes' pins, or from their bursts, to frames of lines.
#pragma once

#include <optional>
#include <span>

#include "tb/devices/csi2_dphy.h"

namespace ifp::tb {

struct Csi2Line {
  int data_type = 0;
  int number = 0;  // from its line start packet, if it has one
  std::vector<uint8_t> bytes;

  bool operator==(const Csi2Line&) const = default;
};

struct Csi2Frame {
  int channel = 0;
  int number = 0;
  std::vector<Csi2Line> lines;

  bool operator==(const Csi2Frame&) const = default;
};

class Csi2Receiver {
 public:
  // The clock is as for DphyReceiver, and is not needed for bursts.
  explicit Csi2Receiver(double byte_clock_hz = 0) : phy_(byte_clock_hz) {}

  // Both are true as a frame ends. They throw Csi2Error for damage that the ECC cannot mend, and
  // for anything that the standards forbid.
  bool clock(const DphyPins& pins) { return phy_.clock(pins) && take(phy_.burst()); }
  bool take(const LaneBytes& burst);

  // The last to end.
  const Csi2Frame& frame() const { return frame_; }
  bool in_frame() const;
  int corrected_headers() const { return corrected_headers_; }
  const DphyReceiver& phy() const { return phy_; }

 private:
  struct Channel {
    std::optional<Csi2Frame> frame;
    std::optional<int> last_frame_number;
    std::optional<int> open_line;
    int last_line_number = 0;
  };

  uint32_t mended_header(std::span<const uint8_t> packet);
  void start_frame(int channel, int number);
  void end_frame(Channel& channel, int number);

  DphyReceiver phy_;
  std::array<Channel, 4> channels_;
  Csi2Frame frame_;
  int corrected_headers_ = 0;
};

}  // namespace ifp::tb
