// Checks stored warps, and loads their meshes.
#pragma once

#include "model/firmware/ap0100/bulk_reader.h"

namespace ifp::firmware {

// Adds the settings that follow from those of a record, with the fewest spare lines. False if the
// record makes no sense.
bool complete_warp(WarpSettings& settings, int node_bytes);

class WarpControl {
 public:
  explicit WarpControl(const ExtensionParts& parts) : parts_(parts) {}

  // Command 0x8311. It acts at the next Change-Config.
  Result choose(uint16_t index);
  Verdict read_mode(StreamMode& mode);
  Verdict start(const StreamMode& mode, Settings& settings);

 private:
  struct Warp {
    uint16_t index = 0;
    uint32_t crc = 0;
    WarpSettings settings;  // not enabled until it has been found good
  };

  Result check(uint16_t index, SequenceHost* host);
  Result read_header(BulkReader& reader, WarpSettings& settings) const;

  const ExtensionParts& parts_;
  Warp checked_;
  Warp loaded_;
};

}  // namespace ifp::firmware
