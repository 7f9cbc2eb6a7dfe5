// Serves a simulated chip's I2C bus to other processes, through a socket that only this user
// reaches.
#pragma once

#include <chrono>
#include <filesystem>
#include <functional>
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

  // Answers whatever comes within this time. False if nothing did, or `interrupted` said to stop.
  bool serve(std::chrono::milliseconds patience, const std::function<bool()>& interrupted);

  // For which its hosts have been away. That much is to pass on the chip.
  uint64_t picoseconds_away() const;

 private:
  using Clock = std::chrono::steady_clock;

  bool catch_up(const std::function<bool()>& interrupted);
  bool receive(int connection, uint8_t& selected);
  bool answer(std::span<uint8_t> packet, int reply_socket, uint8_t& selected);

  VirtualChip& chip_;
  std::filesystem::path folder_;
  int listener_ = -1;
  std::map<int, uint8_t> connections_;  // and the address that each has selected
  Clock::time_point answered_ = Clock::now();
};

}  // namespace ifp::cli
