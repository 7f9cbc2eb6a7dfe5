// What the AP0100 or the AS0260 adds to the camera. The AP0100's code is in a ROM that only that
// chip has, so the rest knows it only by this interface.
#pragma once

#include <cstddef>

#include "model/firmware/commands/request.h"
#include "model/firmware/raster_lock.h"

namespace ifp::firmware {

struct ExposureRules;
class Scheduler;
class SequenceHost;
class StoredImage;

struct ExtensionParts {
  SequenceHost& host;
  Hardware& hardware;
  Scheduler& scheduler;
  Variables& variables;
  StoredImage& image;
};

struct alignas(void*) ExtensionMemory {
  std::byte bytes[1088 + 16 * sizeof(void*)];
};

// For the main loop only.
class Extension {
 public:
  // In place of read_stream_mode.
  virtual Verdict read_mode(const Build& build, const SensorDescription& sensor,
                            StreamMode& mode) = 0;
  // The last word on what Refresh has read.
  virtual void adjust(ExposureRules& /*rules*/) {}
  // While the pipeline is stopped, once the other settings are those of the mode.
  virtual Verdict start(const StreamMode& mode, Settings& settings) = 0;
  // Each frame's last word on the settings.
  virtual void apply(Settings& settings) = 0;
  // Now and then while streaming, even if every frame is lost.
  virtual void watch() {}
  // In place of RasterLock::steer.
  virtual int steer(const StreamMode& mode, RasterLock& /*lock*/) { return mode.frame_length; }
  virtual Result execute(Request& /*request*/) { return Result::kNotSupported; }

 protected:
  ~Extension() = default;
};

Extension* make_ap0100(ExtensionMemory& memory, const ExtensionParts& parts);

}  // namespace ifp::firmware
