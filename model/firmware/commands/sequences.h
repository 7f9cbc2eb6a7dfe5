// Commands 0x89xx: runs the steps that the image holds. For the main loop only.
#pragma once

#include "model/firmware/commands/event_monitor.h"
#include "model/firmware/sensor_driver.h"

namespace ifp::firmware {

// What a sequence needs of the rest of the firmware.
class SequenceHost {
 public:
  // Runs a command to its end, even an asynchronous one.
  virtual Result complete(Request& request) = 0;
  // Keeps the frames and the asynchronous commands going, sleeping for at most that many
  // microseconds first.
  virtual void keep_going(uint32_t longest_sleep) = 0;

 protected:
  ~SequenceHost() = default;
};

class Sequences {
 public:
  Sequences(SequenceHost& host, Hardware& hardware, Scheduler& scheduler, Variables& variables,
            StoredImage& image, SensorDriver& sensor, const EventMonitor& events)
      : host_(host),
        hardware_(hardware),
        scheduler_(scheduler),
        variables_(variables),
        image_(image),
        sensor_(sensor),
        events_(events) {}

  Result execute(Request& request);

  // The image's sequence, or else the built-in one.
  Result invoke(uint16_t index);

  // Returns the first failure.
  Result run(Record steps);

  bool running() const { return depth_ != 0; }

 private:
  Result run_step(const StoredStep& step);
  Result write_variables(const StoredStep& step);
  Result wait(uint32_t milliseconds, uint32_t event);

  SequenceHost& host_;
  Hardware& hardware_;
  Scheduler& scheduler_;
  Variables& variables_;
  StoredImage& image_;
  SensorDriver& sensor_;
  const EventMonitor& events_;
  int depth_ = 0;
  bool goes_on_after_failure_ = false;
  uint16_t timeout_ms_ = 1000;
};

}  // namespace ifp::firmware
