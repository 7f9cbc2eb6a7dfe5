// Starts and stops the stream, and does each frame's work. For the main loop only.
#pragma once

#include "model/firmware/extension.h"
#include "model/firmware/picture_loops.h"
#include "model/firmware/raster_lock.h"
#include "model/firmware/thermometer.h"

namespace ifp::firmware {

class Camera {
 public:
  Camera(Hardware& hardware, Scheduler& scheduler, Variables& variables, SensorDriver& sensor,
         EventMonitor& events, Extension* extension)
      : hardware_(hardware),
        scheduler_(scheduler),
        variables_(variables),
        sensor_(sensor),
        events_(events),
        extension_(extension),
        loops_(sensor.description(), mode_, variables, events) {}

  // Streams as the variables say. If they ask for the impossible, the present stream goes on; if
  // they ask for the same stream, it is not disturbed.
  Verdict change_config();
  Verdict refresh();

  // With the last configuration.
  Verdict start();
  // Returns once the frame in the pipeline has left.
  void stop();

  bool configured() const { return mode_.width != 0; }
  bool streaming() const { return streaming_; }
  const StreamMode& mode() const { return mode_; }
  const Settings& settings() const { return settings_; }
  // Of the last frame from the sensor.
  const Statistics& statistics() const { return statistics_; }
  const Exposure& exposure() const { return loops_.metered_exposure(); }

  void frame_started();
  void frame_ended();
  void frame_lost();
  // Call at least every kWatchMicroseconds while streaming.
  void watch_for_faults();
  void report(uint16_t faults);
  // On status_o.
  void show_status();

  static constexpr uint32_t kWatchMicroseconds = 10'000;

 private:
  Build build();
  Verdict read_rules(LoopRules& rules);
  void set_rules(const LoopRules& rules);
  bool frames_are_flowing();
  void start_pipeline();
  void stop_pipeline();
  void send_exposure();
  void prepare_settings();
  void publish_raster(bool locked);
  void publish_pattern_status();

  Hardware& hardware_;
  Scheduler& scheduler_;
  Variables& variables_;
  SensorDriver& sensor_;
  EventMonitor& events_;
  Extension* extension_;  // null in the AP0101
  StreamMode mode_;
  SensorPll pll_;
  bool streaming_ = false;
  uint32_t last_sign_of_life_ = 0;
  uint32_t last_interval_ = 0;
  RasterLock lock_;
  int steered_length_ = 0;        // of the frame, under a raster
  uint8_t ntsc_flicker_hz_ = 60;  // as the chip last left it
  Thermometer thermometer_;
  PictureLoops loops_;

  Settings settings_;
  Statistics statistics_;
};

}  // namespace ifp::firmware
