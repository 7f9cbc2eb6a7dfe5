// Commands 0x87xx: loads and runs patches, and serves their calls. See patch_interface.h.
#pragma once

#include "model/firmware/commands/request.h"
#include "model/firmware/patch_interface.h"
#include "model/firmware/sensor_driver.h"

namespace ifp::firmware {

class PatchLoader {
 public:
  PatchLoader(Hardware& hardware, Variables& variables, StoredImage& image, SensorDriver& sensor)
      : hardware_(hardware), variables_(variables), image_(image), sensor_(sensor) {}

  Result execute(Request& request);
  bool overrides(Command command) const { return owner(command) != nullptr; }

  // For the main loop.
  void work();
  void frame_ended();
  Result run_command(Request& request);
  uint32_t serve(patch::Service service, uint32_t a, uint32_t b, uint32_t c);

 private:
  static constexpr int kMostPatches = 8, kMostCommands = 8;

  struct Patch {
    uint16_t id = 0;
    uint16_t entry = 0;  // 0 for a vendor's, which never runs
    bool watches_frames = false;
  };

  struct AddedCommand {
    Command command{};
    Patch* patch = nullptr;
  };

  Patch* owner(Command command) const;
  Result admit(uint16_t id) const;
  Result load(uint16_t id);
  Result apply(const Request& request);
  Result start(uint16_t id, uint32_t offset, uint32_t bytes);
  Result call(Patch& patch, uint32_t reason);
  uint32_t access_variable(bool writes, uint32_t address, uint32_t bytes, uint32_t value);

  Hardware& hardware_;
  Variables& variables_;
  StoredImage& image_;
  SensorDriver& sensor_;
  Job job_;
  std::array<Patch, kMostPatches> patches_;
  std::array<AddedCommand, kMostCommands> commands_;
  int patch_count_ = 0;
  int command_count_ = 0;
  uint32_t reserved_start_ = 0;
  uint32_t reserved_end_ = 0;

  // While a patch runs.
  Patch* running_ = nullptr;
  Request* request_ = nullptr;
  std::array<uint8_t, kParameterBytes> parameters_{};
};

}  // namespace ifp::firmware
