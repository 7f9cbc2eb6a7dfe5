#include "tb/virtual/bus_server.h"

#include <fmt/core.h>
#include <poll.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <cstring>

#include "tb/io/input_error.h"
#include "tb/virtual/bus_protocol.h"

namespace ifp::cli {
namespace {

// So that a pause at a prompt does not all have to be simulated.
constexpr std::chrono::seconds kLongestAbsence(1);

}  // namespace

BusServer::BusServer(VirtualChip& chip) : chip_(chip) {
  const auto fail = [](const std::filesystem::path& place, int error) {
    throw tb::InputError(place,
                         std::string("cannot hold the bus's socket (") + std::strerror(error) + ")",
                         "set TMPDIR to a short path that you can write to");
  };
  sockaddr_un address = {.sun_family = AF_UNIX};
  const char* chosen = std::getenv("TMPDIR");
  std::string name =
      std::filesystem::absolute(chosen != nullptr && *chosen != '\0' ? chosen : "/tmp") /
      "ifp-XXXXXX";
  if (name.size() + sizeof "/bus" > sizeof address.sun_path) fail(name, ENAMETOOLONG);
  if (mkdtemp(name.data()) == nullptr) fail(name, errno);
  folder_ = name;
  socket_path().string().copy(address.sun_path, sizeof address.sun_path - 1);
  listener_ = socket(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0);
  if (bind(listener_, reinterpret_cast<sockaddr*>(&address), sizeof address) != 0 ||
      listen(listener_, SOMAXCONN) != 0) {
    const int error = errno;
    close(listener_);
    std::filesystem::remove_all(folder_);
    fail(folder_, error);
  }
}

BusServer::~BusServer() {
  for (const auto& [connection, selected] : connections_) close(connection);
  close(listener_);
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

bool BusServer::serve(std::chrono::milliseconds patience,
                      const std::function<bool()>& interrupted) {
  std::vector<pollfd> watched = {{listener_, POLLIN}};
  for (const auto& [connection, selected] : connections_) watched.push_back({connection, POLLIN});
  if (poll(watched.data(), watched.size(), static_cast<int>(patience.count())) <= 0) return false;
  for (const pollfd& one : watched) {
    if (one.revents == 0) continue;
    if (one.fd == listener_) {
      const int connection = accept4(listener_, nullptr, nullptr, SOCK_CLOEXEC);
      if (connection < 0) return false;
      // So that a read which misses the library ends.
      shutdown(connection, SHUT_WR);
      connections_[connection] = 0;
    } else if (!(one.revents & POLLHUP) && !catch_up(interrupted)) {
      return false;
    } else if (!receive(one.fd, connections_.at(one.fd))) {
      close(one.fd);
      connections_.erase(one.fd);
    }
  }
  return true;
}

uint64_t BusServer::picoseconds_away() const {
  return 1000 *
         std::min<std::chrono::nanoseconds>(Clock::now() - answered_, kLongestAbsence).count();
}

bool BusServer::catch_up(const std::function<bool()>& interrupted) {
  uint64_t left = picoseconds_away();
  for (; left != 0 && !interrupted(); left -= std::min(left, tb::kMillisecond))
    chip_.wait(std::min(left, tb::kMillisecond));
  answered_ = Clock::now();
  return left == 0;
}

// False if the connection has ended, or has sent what is no request.
bool BusServer::receive(int connection, uint8_t& selected) {
  std::vector<uint8_t> packet(sizeof(bus::Request) + bus::kMostBytes);
  iovec room = {packet.data(), packet.size()};
  bus::ReplySocket reply;
  msghdr message = {
      .msg_iov = &room, .msg_iovlen = 1, .msg_control = &reply, .msg_controllen = sizeof reply};
  const ssize_t length = recvmsg(connection, &message, MSG_CMSG_CLOEXEC);
  if (length <= 0) return false;
  packet.resize(length);
  if (reply.descriptor >= 0) {
    const bool is_request = answer(packet, reply.descriptor, selected);
    close(reply.descriptor);
    return is_request;
  }
  const tb::I2cMessage written = {selected, false, packet};
  if (!chip_.transfer({&written, 1}))
    fmt::print(stderr, "ifp: notice: a write to 0x{:02X} was not acknowledged\n", selected);
  answered_ = Clock::now();
  return true;
}

bool BusServer::answer(std::span<uint8_t> packet, int reply_socket, uint8_t& selected) {
  bus::Request request;
  if (packet.size() < sizeof request) return false;
  std::memcpy(&request, packet.data(), sizeof request);
  if (request.count > bus::kMostMessages) return false;
  if (request.count == 0) selected = request.address & 0x7F;

  bus::Reply reply = {};
  std::vector<uint8_t> response(sizeof reply + bus::kMostBytes);
  std::span<uint8_t> written = packet.subspan(sizeof request);
  std::span<uint8_t> room = std::span(response).subspan(sizeof reply);
  std::vector<tb::I2cMessage> messages;
  for (const auto& [address, is_read, size] : std::span(request.messages, request.count)) {
    std::span<uint8_t>& rest = is_read ? room : written;
    if (size > rest.size()) return false;
    messages.push_back({static_cast<uint8_t>(address == bus::kSelected ? selected : address & 0x7F),
                        is_read != 0, rest.first(size)});
    rest = rest.subspan(size);
  }

  reply.error = chip_.transfer(messages) ? 0 : ENXIO;
  std::memcpy(response.data(), &reply, sizeof reply);
  answered_ = Clock::now();
  // The asker may have been killed, while others still use the connection.
  send(reply_socket, response.data(), response.size() - room.size(), MSG_NOSIGNAL);
  return true;
}

}  // namespace ifp::cli
