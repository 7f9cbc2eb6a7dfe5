/* Starts an AP0101 as a driver would, and fetches a frame. */

#include <ifp/device.h>
#include <stdio.h>

static ifp_status write16(ifp_device* chip, unsigned address, unsigned value) {
  uint8_t bytes[] = {address >> 8, address & 0xFF, value >> 8, value & 0xFF};
  const ifp_message message = {0x48, 0, sizeof bytes, bytes};
  return ifp_transfer(chip, &message, 1);
}

int main(void) {
  ifp_device* chip = ifp_open(NULL);
  ifp_frame frame;
  const int failed = chip == NULL || ifp_wait(chip, 10000000) ||
                     write16(chip, 0xFC00, 0x2800) || /* Change-Config */
                     write16(chip, 0x0040, 0x8100) || /* Set State */
                     ifp_next_frame(chip, &frame);
  if (failed) {
    fprintf(stderr, "%s\n", ifp_error());
  } else {
    printf("%dx%d\n", frame.width, frame.height);
  }
  ifp_close(chip);
  return failed;
}
