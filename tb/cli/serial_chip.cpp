#include "tb/cli/serial_chip.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <termios.h>
#include <unistd.h>

#include <cstring>
#include <thread>

#include "tb/io/input_error.h"

namespace ifp::cli {
namespace {

constexpr int kReplyMilliseconds = 3000;

// Requests in flight: their replies must fit any adapter's buffer.
constexpr size_t kBatch = 128;

constexpr const char* kCheckBoard = "check the port, and that the board holds an OpenIFP bitstream";

}  // namespace

SerialChip::SerialChip(std::string port, uint8_t address)
    : port_(std::move(port)),
      address_(address),
      descriptor_(open(port_.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC)) {
  if (descriptor_ < 0) {
    fail(std::strerror(errno), errno == EACCES ? "join the group that owns it, usually dialout"
                                               : "name the board's port, such as /dev/ttyUSB0");
  }
  try {
    set_up_port();
    // An earlier program may have been stopped while the chip was holding the bus.
    transfer({{kStart}, {kReadLast}, {kStop}});
  } catch (...) {
    close(descriptor_);
    throw;
  }
}

SerialChip::~SerialChip() { close(descriptor_); }

void SerialChip::set_up_port() {
  termios settings{};
  if (tcgetattr(descriptor_, &settings) != 0)
    fail("this is not a serial port", "name the board's, such as /dev/ttyUSB0");
  cfmakeraw(&settings);
  settings.c_cflag = (settings.c_cflag | CLOCAL | CREAD) & ~(CRTSCTS | CSTOPB);
  settings.c_iflag &= ~IXOFF;
  cfsetspeed(&settings, B460800);
  if (tcsetattr(descriptor_, TCSAFLUSH, &settings) != 0)
    fail("it cannot run at 460,800 baud", "use the board's own adapter");
}

std::vector<SerialChip::Request> SerialChip::addressing(uint16_t address) const {
  return {{kStart},
          {kWrite, address_},
          {kWrite, static_cast<uint8_t>(address >> 8)},
          {kWrite, static_cast<uint8_t>(address)}};
}

void SerialChip::write(uint16_t address, std::span<const uint8_t> bytes) {
  std::vector<Request> requests = addressing(address);
  for (const uint8_t byte : bytes) requests.push_back({kWrite, byte});
  requests.push_back({kStop});
  transfer(requests);
}

std::vector<uint8_t> SerialChip::read(uint16_t address, size_t count) {
  std::vector<Request> requests = addressing(address);
  requests.insert(requests.end(), {{kStart}, {kWrite, static_cast<uint8_t>(address_ | 1)}});
  for (size_t n = 1; n <= count; ++n) requests.push_back({n == count ? kReadLast : kRead});
  requests.push_back({kStop});
  return transfer(requests);
}

std::vector<uint8_t> SerialChip::transfer(const std::vector<Request>& requests) {
  std::vector<uint8_t> data;
  bool acknowledged = true;
  for (size_t first = 0; first < requests.size(); first += kBatch) {
    const auto batch =
        std::span(requests).subspan(first, std::min(kBatch, requests.size() - first));
    std::vector<uint8_t> bytes;
    for (const Request& request : batch) {
      bytes.push_back(0x80 | request.step << 4 | request.operand >> 4);
      bytes.push_back(request.operand & 15);
    }
    if (::write(descriptor_, bytes.data(), bytes.size()) != std::ssize(bytes))
      fail("it takes no more bytes", kCheckBoard);

    for (const Request& request : batch) {
      const uint8_t reply = next_reply();
      if (request.step >= kRead) {
        data.push_back(reply);
      } else if (reply > (request.step == kWrite)) {
        fail("what answers is not the bridge", kCheckBoard);
      } else {
        acknowledged &= reply == 0;
      }
    }
  }
  if (!acknowledged) {
    fail(fmt::format("the chip does not acknowledge at 0x{:02X}", address_),
         "release its reset, or give its address with --address");
  }
  return data;
}

uint8_t SerialChip::next_reply() {
  pollfd waiting = {.fd = descriptor_, .events = POLLIN};
  uint8_t reply = 0;
  if (poll(&waiting, 1, kReplyMilliseconds) != 1 || ::read(descriptor_, &reply, 1) != 1)
    fail("the bridge does not answer", kCheckBoard);
  return reply;
}

void SerialChip::wait(uint64_t picoseconds) {
  std::this_thread::sleep_for(std::chrono::nanoseconds(picoseconds / 1000));
}

uint64_t SerialChip::picoseconds() const {
  return 1000 * std::chrono::nanoseconds(std::chrono::steady_clock::now() - opened_).count();
}

tb::VideoFrame SerialChip::next_frame() { throw std::logic_error("the bridge carries no video"); }

void SerialChip::fail(const std::string& cause, const std::string& cure) const {
  throw tb::InputError(port_, cause, cure);
}

}  // namespace ifp::cli
