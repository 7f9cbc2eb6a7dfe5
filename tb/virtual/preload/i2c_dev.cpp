#include "tb/virtual/preload/i2c_dev.h"

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <poll.h>
#include <pthread.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <span>
#include <string_view>

#include "tb/virtual/bus_protocol.h"

namespace ifp::bus {
namespace {

const char* variable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

int fail(int error) {
  errno = error;
  return -1;
}

// A program may have made the descriptor non-blocking, which i2c-dev ignores.
ssize_t until_done(int descriptor, short event, auto call) {
  ssize_t result = call();
  while (result < 0 && (errno == EINTR || errno == EAGAIN)) {
    pollfd watched = {descriptor, event};
    poll(&watched, 1, -1);
    result = call();
  }
  return result;
}

// Threads and processes may share the descriptor, so each reply comes on a socket of its own.
bool ask(int descriptor, msghdr request, msghdr& reply) {
  int ends[2];
  if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends) != 0) return false;
  int cancels = 0;
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancels);
  ReplySocket attached = {.descriptor = ends[1]};
  request.msg_control = &attached;
  request.msg_controllen = sizeof attached;
  const bool sent = until_done(descriptor, POLLOUT,
                               [&] { return sendmsg(descriptor, &request, MSG_NOSIGNAL); }) > 0;
  close(ends[1]);
  const bool answered =
      sent && until_done(ends[0], POLLIN, [&] { return recvmsg(ends[0], &reply, 0); }) > 0;
  close(ends[0]);
  pthread_setcancelstate(cancels, nullptr);
  return answered;
}

int transfer(int descriptor, std::span<const i2c_msg> messages, uint16_t selects = 0) {
  Request request = {static_cast<uint16_t>(messages.size()), selects};
  Reply reply = {};
  iovec out[1 + kMostMessages] = {{&request, sizeof request}};
  iovec in[1 + kMostMessages] = {{&reply, sizeof reply}};
  msghdr sent = {.msg_iov = out, .msg_iovlen = 1}, received = {.msg_iov = in, .msg_iovlen = 1};
  int total = 0;
  for (size_t n = 0; n < messages.size(); ++n) {
    const i2c_msg& message = messages[n];
    if ((message.flags & ~(I2C_M_RD | I2C_M_DMA_SAFE)) != 0) return fail(EOPNOTSUPP);
    if (message.len > kLongestMessage) return fail(EINVAL);
    if (message.len != 0 && message.buf == nullptr) return fail(EFAULT);
    total += message.len;
    if (total > kMostBytes) return fail(EOPNOTSUPP);
    const bool is_read = message.flags & I2C_M_RD;
    request.messages[n] = {message.addr, is_read, message.len};
    msghdr& side = is_read ? received : sent;
    side.msg_iov[side.msg_iovlen++] = {message.buf, message.len};
  }
  if (!ask(descriptor, sent, received)) return fail(EIO);
  return reply.error != 0 ? fail(reply.error) : 0;
}

int combined(int descriptor, const i2c_rdwr_ioctl_data& all) {
  if (all.msgs == nullptr || all.nmsgs == 0 || all.nmsgs > kMostMessages) return fail(EINVAL);
  const std::span messages(all.msgs, all.nmsgs);
  if (std::ranges::any_of(messages, [](const i2c_msg& one) { return one.addr > 0x7F; }))
    return fail(EINVAL);
  return transfer(descriptor, messages) == 0 ? static_cast<int>(all.nmsgs) : -1;
}

// As the kernel builds each from plain messages. A word's low byte goes first, as it lies in
// memory.
int smbus(int descriptor, const i2c_smbus_ioctl_data& call) {
  static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__);
  if (call.read_write > I2C_SMBUS_READ) return fail(EINVAL);
  const bool reads = call.read_write == I2C_SMBUS_READ;
  uint8_t written[2 + I2C_SMBUS_BLOCK_MAX] = {call.command};
  if (call.size == I2C_SMBUS_QUICK) return exchange(descriptor, reads, written, 0) < 0 ? -1 : 0;
  if (call.size == I2C_SMBUS_BYTE && !reads)
    return exchange(descriptor, false, written, 1) < 0 ? -1 : 0;
  if (call.data == nullptr) return fail(EINVAL);

  uint8_t* data = call.data->block;
  uint16_t length = 0;
  switch (call.size) {
    case I2C_SMBUS_BYTE:
      return exchange(descriptor, true, data, 1) < 0 ? -1 : 0;
    case I2C_SMBUS_BYTE_DATA:
      length = 1;
      break;
    case I2C_SMBUS_WORD_DATA:
    case I2C_SMBUS_PROC_CALL:
      length = 2;
      break;
    case I2C_SMBUS_BLOCK_DATA:
      if (reads) return fail(EOPNOTSUPP);
      if (data[0] > I2C_SMBUS_BLOCK_MAX) return fail(EINVAL);
      length = 1 + data[0];
      break;
    case I2C_SMBUS_I2C_BLOCK_BROKEN:
      if (reads) data[0] = I2C_SMBUS_BLOCK_MAX;
      [[fallthrough]];
    case I2C_SMBUS_I2C_BLOCK_DATA:
      length = *data++;
      if (length > I2C_SMBUS_BLOCK_MAX) return fail(EINVAL);
      break;
    default:
      return fail(EOPNOTSUPP);
  }
  const bool is_call = call.size == I2C_SMBUS_PROC_CALL;
  const uint16_t sent = reads && !is_call ? 0 : length;
  std::memcpy(written + 1, data, sent);
  const i2c_msg messages[] = {{kSelected, 0, static_cast<uint16_t>(1 + sent), written},
                              {kSelected, I2C_M_RD, length, data}};
  return transfer(descriptor, std::span(messages, reads || is_call ? 2 : 1));
}

}  // namespace

const char* number() { return variable(kNumberVariable); }

bool is_bus(const char* path) {
  constexpr std::string_view kStart = "/dev/i2c-";
  return path != nullptr && std::string_view(path).starts_with(kStart) && *number() != '\0' &&
         std::strcmp(path + kStart.size(), number()) == 0;
}

// By its other end, which holds across dup and exec.
bool is_bus(int descriptor) {
  const int error = errno;
  sockaddr_un peer = {};
  socklen_t size = sizeof peer - 1;
  const bool is_socket = getpeername(descriptor, reinterpret_cast<sockaddr*>(&peer), &size) == 0;
  errno = error;
  return is_socket && peer.sun_family == AF_UNIX && peer.sun_path[0] != '\0' &&
         std::strcmp(peer.sun_path, variable(kSocketVariable)) == 0;
}

int open_bus(int flags) {
  sockaddr_un address = {.sun_family = AF_UNIX};
  std::strncpy(address.sun_path, variable(kSocketVariable), sizeof address.sun_path - 1);
  const int descriptor =
      socket(AF_UNIX, SOCK_SEQPACKET | (flags & O_CLOEXEC ? SOCK_CLOEXEC : 0), 0);
  if (descriptor < 0) return -1;
  if (connect(descriptor, reinterpret_cast<sockaddr*>(&address), sizeof address) == 0)
    return descriptor;
  close(descriptor);
  return fail(ENODEV);
}

int control(int descriptor, unsigned long request, void* argument) {
  const auto value = reinterpret_cast<uintptr_t>(argument);
  switch (request) {
    case I2C_RETRIES:
    case I2C_TIMEOUT:
      return 0;
    case I2C_TENBIT:
    case I2C_PEC:
      return value == 0 ? 0 : fail(EOPNOTSUPP);
    case I2C_SLAVE:
    case I2C_SLAVE_FORCE:
      return value <= 0x7F ? transfer(descriptor, {}, value) : fail(EINVAL);
    default:
      break;
  }
  if (argument == nullptr) return fail(EFAULT);
  if (request == I2C_RDWR)
    return combined(descriptor, *static_cast<i2c_rdwr_ioctl_data*>(argument));
  if (request == I2C_SMBUS) return smbus(descriptor, *static_cast<i2c_smbus_ioctl_data*>(argument));
  if (request != I2C_FUNCS) return fail(ENOTTY);
  *static_cast<unsigned long*>(argument) =
      I2C_FUNC_I2C | (I2C_FUNC_SMBUS_EMUL & ~I2C_FUNC_SMBUS_PEC);
  return 0;
}

ssize_t exchange(int descriptor, bool is_read, void* bytes, size_t length) {
  const i2c_msg message = {kSelected, static_cast<uint16_t>(is_read ? I2C_M_RD : 0),
                           static_cast<uint16_t>(std::min<size_t>(length, kLongestMessage)),
                           static_cast<uint8_t*>(bytes)};
  return transfer(descriptor, {&message, 1}) == 0 ? message.len : -1;
}

}  // namespace ifp::bus
