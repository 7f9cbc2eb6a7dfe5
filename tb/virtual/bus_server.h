// Serves a simulated chip's I2C bus to other processes, through a socket that only this user
// reaches.
#pragma once

#include <chrono>
#include <filesystem>
#include <map>

#include "tb/virtual/virtual_chip.h"

namespace ifp::cli {

class BusServer {
 public:
  // Throws InputError if the socket cannot be made.
  explicit BusServer(VirtualChip& chip);
  BusServer(const BusServer&) = delete;
  ~BusServer();

  std::filesystem::path socket_path() const { return folder_ / "bus"; }

  // Answers whatever comes within this time.
  void serve(std::chrono::milliseconds patience);

  // Gives the chip the time for which its hosts have been away.
  void catch_up();

 private:
  using Clock = std::chrono::steady_clock;

  bool answer(int connection, uint8_t& selected);

  VirtualChip& chip_;
  std::filesystem::path folder_;
  int listener_ = -1;
  std::map<int, uint8_t> connections_;  // and the address that each has selected
  Clock::time_point answered_ = Clock::now();
};

}  // namespace ifp::cli
