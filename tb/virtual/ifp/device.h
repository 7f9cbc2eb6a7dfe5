/* A simulated OpenIFP chip on a board with a sensor, for trying a driver. See docs/virtual-chip.md.
 *
 * The chip's time passes only inside these calls. Use each device from one thread at a time. */
#ifndef IFP_DEVICE_H
#define IFP_DEVICE_H

/* NOLINTBEGIN: this is C */
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

typedef struct ifp_device ifp_device;

/* After any but IFP_OK, ifp_error() has the cause. */
typedef enum ifp_status {
  IFP_OK = 0,
  IFP_NO_ACKNOWLEDGE = 1,
  IFP_NO_FRAME = 2, /* in a second of the chip's time */
  IFP_BAD_ARGUMENT = 3,
  IFP_FAILED = 4 /* the RTL differed from the model or broke a rule; close the device */
} ifp_status;

/* Zero or NULL gives each default. */
typedef struct ifp_options {
  const char* chip;       /* "ap0101", the default, "ap0100" or "as0260" */
  const char* engine;     /* "model", the default, "rtl", or "both" to compare them */
  const char* sensor;     /* as for `ifp run` */
  const char* scene;      /* an .exr, .hdr, .png or .jpg file; coloured tiles by default */
  const char* flash;      /* fits an SPI memory with this image, or the one that this YAML builds */
  const char* flash_part; /* which memory; alone, it fits a blank one */
  uint32_t seed;          /* of the sensor's noise and the RTL's power-up state */
  int auto_start;         /* SPI_SDI, or the AS0260's CONFIG, is high: it streams unasked */
  int saddr;              /* SADDR is high: it answers at 0x5D, not 0x48 */
  int no_noise;           /* the sensor has no noise and no defects */
  uint64_t reserved[8];
} ifp_options;

/* The chip has just come out of reset. `options` may be NULL. Returns NULL on failure. */
ifp_device* ifp_open(const ifp_options* options);
void ifp_close(ifp_device* device);

/* One line about this thread's last failure. */
const char* ifp_error(void);

typedef struct ifp_message {
  uint8_t address; /* 7 bits */
  uint8_t is_read;
  size_t length;
  uint8_t* bytes;
} ifp_message;

/* Sends the messages at 400 kHz, with repeated starts between them and one stop. */
ifp_status ifp_transfer(ifp_device* device, const ifp_message* messages, size_t count);

typedef enum ifp_pin {
  IFP_RESET_BAR = 0,
  IFP_GPIO1 = 1, /* the AS0260's CONFIG */
  IFP_GPIO2 = 2,
  IFP_GPIO3 = 3,
  IFP_GPIO4 = 4,
  IFP_GPIO5 = 5,
  IFP_STANDBY = 6, /* the AS0260's SHUTDOWN */
  IFP_FRAME_SYNC = 7
} ifp_pin;

ifp_status ifp_set_pin(ifp_device* device, ifp_pin pin, int level);
/* The level that the chip drives, or else the one that was set; -1 for a bad argument. */
int ifp_get_pin(const ifp_device* device, ifp_pin pin);

/* For up to an hour. */
ifp_status ifp_wait(ifp_device* device, uint64_t nanoseconds);
uint64_t ifp_nanoseconds(const ifp_device* device);

/* Its pointers last until the next call of ifp_next_frame or ifp_close. */
typedef struct ifp_frame {
  int width;
  int height;
  int field;            /* 0 or 1 if the video is interlaced, and otherwise -1 */
  const uint8_t* rgb;   /* 3 bytes a pixel, row by row; Bayer and luma are grey */
  const uint8_t* bytes; /* as a capture unit stores them; for JPEG, a whole file */
  size_t length;
  uint64_t nanoseconds; /* when it began */
} ifp_frame;

/* Runs until a frame or field has left the chip. A JPEG frame that the chip has cut short has no
 * `rgb`. */
ifp_status ifp_next_frame(ifp_device* device, ifp_frame* frame);

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif
/* NOLINTEND */

#endif
