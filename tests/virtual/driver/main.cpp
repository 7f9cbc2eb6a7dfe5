// An ordinary i2c-dev program, which knows nothing of this project: it starts a small stream.

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <pthread.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

namespace {

constexpr int kChip = 0x48;

void require(bool holds, const char* what) {
  if (holds) return;
  std::perror(what);
  std::exit(3);
}

void write16(int bus, unsigned address, unsigned value) {
  const uint8_t bytes[] = {static_cast<uint8_t>(address >> 8), static_cast<uint8_t>(address),
                           static_cast<uint8_t>(value >> 8), static_cast<uint8_t>(value)};
  require(write(bus, bytes, sizeof bytes) == sizeof bytes, "write");
}

unsigned read16(int bus, unsigned address) {
  uint8_t out[] = {static_cast<uint8_t>(address >> 8), static_cast<uint8_t>(address)}, in[2];
  i2c_msg messages[] = {{kChip, 0, 2, out}, {kChip, I2C_M_RD, 2, in}};
  i2c_rdwr_ioctl_data both = {messages, 2};
  require(ioctl(bus, I2C_RDWR, &both) == 2, "I2C_RDWR");
  return in[0] << 8 | in[1];
}

// Each gets its own replies, though the descriptor does not block and a thread dies using it.
void share(int bus) {
  require(fcntl(bus, F_SETFL, O_NONBLOCK) == 0, "O_NONBLOCK");
  pthread_t poller;
  const auto keep_reading = [](void* descriptor) -> void* {
    for (;; pthread_testcancel()) read16(*static_cast<int*>(descriptor), 0x0040);
  };
  require(pthread_create(&poller, nullptr, keep_reading, &bus) == 0, "a thread");
  const pid_t child = fork();
  for (int n = 0; n < 20; ++n)
    require(read16(bus, child == 0 ? 0xFC10 : 0) == (child == 0 ? 0xABCD : 0x0160), "a reply");
  if (child == 0) _exit(0);
  int status = 0;
  require(waitpid(child, &status, 0) == child && status == 0, "the child");
  pthread_cancel(poller);
  pthread_join(poller, nullptr);
}

}  // namespace

int main(int argc, char** argv) {
  const char* path = argc > 1 ? argv[1] : "/dev/i2c-0";
  require(access(path, R_OK | W_OK) == 0, path);
  const int first = open(path, O_RDWR);
  require(first >= 0, path);
  uint8_t id[2] = {};
  require(write(first, id, 2) < 0 && errno == ENXIO, "a write before I2C_SLAVE");
  require(ioctl(first, I2C_SLAVE, 0x90) < 0 && errno == EINVAL, "an address of 8 bits");
  require(ioctl(first, I2C_SLAVE, kChip) == 0, "I2C_SLAVE");
  const int bus = dup(first);
  close(first);

  usleep(5000);
  require(write(bus, id, 2) == 2 && read(bus, id, 2) == 2, "read");
  std::printf("chip %02X%02X\n", id[0], id[1]);

  struct stat status = {};
  require(fstat(bus, &status) == 0 && S_ISCHR(status.st_mode), "fstat");
  FILE* stream = fdopen(dup(bus), "r+");
  require(std::fwrite("\xFC\x10\xAB\xCD", 4, 1, stream) == 1 && std::fclose(stream) == 0, "fwrite");
  share(bus);

  // A window of 64x48, with its crop and output.
  const unsigned settings[][2] = {{0xC808, 128 + 47}, {0xC80A, 2 + 63}, {0xC8A0, 64},
                                  {0xC8A2, 48},       {0xCA90, 64},     {0xCA92, 48},
                                  {0xFC00, 0x2800},   {0x0040, 0x8100}};
  for (const auto& [address, value] : settings) write16(bus, address, value);
  for (int tries = 0; read16(bus, 0x0040) & 0x8000; ++tries) {
    require(tries < 1000, "the doorbell");
    usleep(1000);
  }
  std::printf("result %u\n", read16(bus, 0x0040));
}
