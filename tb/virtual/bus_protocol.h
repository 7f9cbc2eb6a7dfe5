// What passes between `ifp exec` and the library that it loads into a program. Each open of the bus
// is a connection, and each request and each reply one packet. A packet with no ReplySocket is
// what a program wrote without the library's knowing, as by fwrite.
#pragma once

#include <sys/socket.h>

#include <cstddef>
#include <cstdint>

namespace ifp::bus {

inline constexpr const char* kSocketVariable = "IFP_BUS_SOCKET";
inline constexpr const char* kNumberVariable = "IFP_BUS_NUMBER";

// Those of Linux's i2c-dev, but for the total, which must fit a packet.
inline constexpr int kMostMessages = 42, kLongestMessage = 8192, kMostBytes = 65'536;

// In place of an address: the one that this connection has selected.
inline constexpr uint16_t kSelected = 0xFFFF;

// The bytes of the writes follow it, in order. With no messages, it selects `address`.
struct Request {
  uint16_t count;
  uint16_t address;
  struct Message {
    uint16_t address;
    uint16_t is_read;
    uint16_t length;
  } messages[kMostMessages];
};

// The ancillary data of each request.
struct ReplySocket {
  size_t length = CMSG_LEN(sizeof(int));
  int level = SOL_SOCKET, type = SCM_RIGHTS;
  int descriptor = -1;
};
static_assert(offsetof(ReplySocket, descriptor) == CMSG_LEN(0) &&
              sizeof(ReplySocket) == CMSG_SPACE(sizeof(int)));

// The bytes of the reads follow it.
struct Reply {
  int32_t error;  // an errno, or 0
};

}  // namespace ifp::bus
