// The firmware's top level: a main loop for frames and slow commands, and an interrupt that takes
// each command as it comes and runs the quick ones, whatever the main loop is doing.
//
// Everything in this folder is freestanding C++ with no heap and no floating point. The same source
// runs on the soft CPU and inside the model.
#pragma once

#include "model/firmware/commands/command_queue.h"
#include "model/firmware/commands/flash_manager.h"
#include "model/firmware/commands/gpio.h"
#include "model/firmware/commands/pass_through.h"
#include "model/firmware/commands/patch_loader.h"
#include "model/firmware/commands/sequences.h"
#include "model/firmware/commands/system_manager.h"
#include "model/firmware/known_sensors.h"

namespace ifp::firmware {

class Firmware final : private SequenceHost {
 public:
  explicit Firmware(Hardware& hardware) : hardware_(hardware) {}

  [[noreturn]] void run();
  void interrupt();

  uint32_t serve_patch(patch::Service service, uint32_t a, uint32_t b, uint32_t c) {
    return patches_.serve(service, a, b, c);
  }

 private:
  // In start_up.cpp.
  void start_up();
  Result configure_from_image(bool& streams);
  Result load_associations();

  Result complete(Request& request) override;
  void keep_going(uint32_t longest_sleep) override;

  Extension* make_extension();
  bool is_extensions(Command command) const;
  Result execute(Request& request);
  bool blocks(Command command) const;
  bool must_wait(Command command) const;
  void run_quick_commands();
  bool run_host_command();
  bool run_association();

  Hardware& hardware_;
  Variables variables_{hardware_.variable_ram()};
  Scheduler scheduler_{hardware_};
  SensorBus bus_{hardware_, scheduler_};
  SpiMemory memory_{hardware_, scheduler_};
  StoredImage image_{memory_, hardware_.built_in_image(), variables_};
  SensorDriver sensor_{hardware_, scheduler_, variables_, bus_, image_, kKnownSensors};
  EventMonitor events_;

  CommandQueue queue_{hardware_, variables_};
  SystemManager system_{variables_, camera_, sensor_};
  Gpio gpio_{hardware_, scheduler_};
  FlashManager flash_{memory_, image_, scheduler_};
  PassThrough pass_through_{hardware_, bus_, sensor_};
  PatchLoader patches_{hardware_, variables_, image_, sensor_};
  Sequences sequences_{*this, hardware_, scheduler_, variables_, image_, sensor_, events_};
  bool locked_out_ = true;
  volatile bool starting_stream_ = false;  // the last step of start-up
  bool serving_host_ = false;              // the main loop is running the queue's oldest command

  Extension* extension_ = make_extension();
  // Last, as their sizes would put the others beyond the reach of one instruction.
  Camera camera_{hardware_, scheduler_, variables_, sensor_, events_, extension_};
  ExtensionMemory extension_memory_;
};

}  // namespace ifp::firmware
