// Commands 0x85xx: the host's way to the SPI memory.
#pragma once

#include "model/firmware/commands/request.h"
#include "model/firmware/storage/stored_image.h"

namespace ifp::firmware {

class FlashManager {
 public:
  FlashManager(SpiMemory& memory, StoredImage& image, Scheduler& scheduler)
      : memory_(memory), image_(image), scheduler_(scheduler) {}

  // Config Device is for the main loop. The others return at once.
  Result execute(Request& request);

  bool busy() const { return job_.busy(); }

  // Moves an asynchronous command on, without waiting for the memory.
  void work();

 private:
  Result configure_device(const Request& request);
  Result start();
  Result carry_on();
  void write_next_piece();
  void describe_device();

  SpiMemory& memory_;
  StoredImage& image_;
  Scheduler& scheduler_;
  Job job_;
  bool locked_ = false;
  bool started_ = false;
  uint32_t step_start_ = 0;

  // What has yet to be written, which a page's end may split; and the piece that is being written.
  uint32_t address_ = 0;
  uint32_t end_ = 0;
  uint32_t piece_bytes_ = 0;
  std::array<uint8_t, 16> piece_{};
};

}  // namespace ifp::firmware
