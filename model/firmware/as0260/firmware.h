// The AS0260's top level. It is an image of its own, with the other chips' camera inside.
//
// The interrupt only takes each request with its parameter, as hosts do not wait for one to end.
#pragma once

#include "model/firmware/as0260/controls.h"
#include "model/firmware/as0260/picture.h"
#include "model/firmware/as0260/sensing.h"
#include "model/firmware/commands/system_manager.h"
#include "model/firmware/known_sensors.h"

namespace ifp::firmware {

class As0260Firmware {
 public:
  explicit As0260Firmware(Hardware& hardware) : hardware_(hardware) {}

  [[noreturn]] void run();
  void interrupt();

 private:
  static constexpr const SensorDescription* kSensors[] = {&kFullHd, &kAr0132, &kAr0130, &kAr0140};

  void start_up();
  void keep_going();
  void frame_ended();
  void look_at_variables();
  void serve_requests();
  void finish(uint16_t request, bool succeeded);

  bool set_state(State request);
  bool refresh();
  void pass_on();
  void sense_in_standby(bool wanted);
  bool streaming() const { return system_.state() == State::kStreaming; }
  UvcLimits uvc_limits() const;

  Hardware& hardware_;
  Variables variables_{hardware_.variable_ram()};
  Scheduler scheduler_{hardware_};
  SensorBus bus_{hardware_, scheduler_};
  SpiMemory memory_{hardware_, scheduler_};
  StoredImage image_{memory_, hardware_.built_in_image(), variables_};
  SensorDriver sensor_{hardware_, scheduler_, variables_, bus_, image_, kSensors};
  EventMonitor events_;

  // From the interrupt. Of more states than this holds, the newest replaces the one before it.
  std::array<State, 4> states_{};
  volatile unsigned states_taken_ = 0;
  volatile unsigned states_served_ = 0;
  volatile uint16_t requests_ = 0;

  SystemEvent awaited_{};
  int events_to_go_ = 0;
  uint32_t looked_at_ = 0;
  bool shows_streaming_ = false;
  bool senses_ = false;
  bool is_configured_ = false;  // by the host, and not only for sensing
  UvcLimits uvc_limits_;

  SystemManager system_{variables_, camera_, sensor_};
  Chain chain_{hardware_, scheduler_, variables_};
  Uvc uvc_{variables_};
  PresenceDetector presence_;
  As0260Picture picture_{hardware_, variables_};
  Camera camera_{hardware_, scheduler_, variables_, sensor_, events_, &picture_};
};

}  // namespace ifp::firmware
