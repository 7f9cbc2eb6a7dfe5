// Stands in front of the C library's calls that can reach the bus, by LD_PRELOAD.
//
// Each has a name of its own here and the library's for the linker, as the headers redirect some of
// those and declare others in ways that vary.

#include <dlfcn.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <cstdio>
#include <cstring>

#include "tb/virtual/preload/i2c_dev.h"

using namespace ifp::bus;

// Opens the body of a function, in which `next` is the one that it hides. An optional argument is
// passed as a fixed one would be, on each Linux ABI.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define IFP_IN_FRONT_OF(symbol, Result, parameters)                                  \
  [[gnu::visibility("default")]] Result before_##symbol parameters __asm__(#symbol); \
  Result before_##symbol parameters {                                                \
    static decltype(&before_##symbol) next = nullptr;                                \
    if (next == nullptr) next = reinterpret_cast<decltype(next)>(dlsym(RTLD_NEXT, #symbol));

#define IFP_OPEN(symbol)                                                   \
  IFP_IN_FRONT_OF(symbol, int, (const char* path, int flags, mode_t mode)) \
  return is_bus(path) ? open_bus(flags) : next(path, flags, mode);         \
  }

#define IFP_OPEN_AT(symbol)                                                            \
  IFP_IN_FRONT_OF(symbol, int, (int folder, const char* path, int flags, mode_t mode)) \
  return is_bus(path) ? open_bus(flags) : next(folder, path, flags, mode);             \
  }

#define IFP_FOPEN(symbol)                                              \
  IFP_IN_FRONT_OF(symbol, FILE*, (const char* path, const char* mode)) \
  if (is_bus(path)) return open_stream(mode);                          \
  return is_list_of_buses(path) ? list_of_buses() : next(path, mode);  \
  }

// To a program that looks first, the bus is a character device that anyone may use.
#define IFP_LOOK(symbol, parameters, arguments) \
  IFP_IN_FRONT_OF(symbol, int, parameters)      \
  if (is_bus(path)) path = kStandIn;            \
  return next arguments;                        \
  }

#define IFP_ACCESS(symbol) IFP_LOOK(symbol, (const char* path, int mode), (path, mode))
#define IFP_STAT(symbol) IFP_LOOK(symbol, (const char* path, void* status), (path, status))
#define IFP_STAT_AT(symbol)                                                 \
  IFP_LOOK(symbol, (int folder, const char* path, void* status, int flags), \
           (folder, path, status, flags))

#define IFP_FSTAT(symbol, Status)                                                  \
  IFP_IN_FRONT_OF(symbol, int, (int descriptor, struct Status* status))            \
  return is_bus(descriptor) ? Status(kStandIn, status) : next(descriptor, status); \
  }

#define IFP_ATTRIBUTE(symbol)                                                                      \
  IFP_IN_FRONT_OF(symbol, ssize_t, (const char* path, const char* name, void* value, size_t size)) \
  return next(is_bus(path) ? kStandIn : path, name, value, size);                                  \
  }
// NOLINTEND(bugprone-macro-parentheses)

namespace {

constexpr const char* kStandIn = "/dev/null";

FILE* open_stream(const char* mode) {
  const int descriptor = open_bus(std::strchr(mode, 'e') != nullptr ? O_CLOEXEC : 0);
  return descriptor >= 0 ? fdopen(descriptor, mode) : nullptr;
}

// Where i2c-tools look first.
bool is_list_of_buses(const char* path) {
  return path != nullptr && std::strcmp(path, "/proc/bus/i2c") == 0 && *number() != '\0';
}

FILE* list_of_buses() {
  FILE* list = fmemopen(nullptr, 128, "w+");
  if (list == nullptr) return nullptr;
  std::fprintf(list, "i2c-%s\ti2c\tOpenIFP\tI2C adapter\n", number());
  std::fseek(list, 0, SEEK_SET);
  return list;
}

}  // namespace

// clang-format off
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming)
IFP_OPEN(open) IFP_OPEN(open64) IFP_OPEN(__open_2) IFP_OPEN(__open64_2)
IFP_OPEN_AT(openat) IFP_OPEN_AT(openat64) IFP_OPEN_AT(__openat_2) IFP_OPEN_AT(__openat64_2)
IFP_FOPEN(fopen) IFP_FOPEN(fopen64)
IFP_ACCESS(access) IFP_ACCESS(eaccess) IFP_ACCESS(euidaccess)
IFP_STAT(stat) IFP_STAT(stat64) IFP_STAT(lstat) IFP_STAT(lstat64)
IFP_STAT_AT(fstatat) IFP_STAT_AT(fstatat64)
IFP_FSTAT(fstat, stat) IFP_FSTAT(fstat64, stat64)
IFP_ATTRIBUTE(getxattr) IFP_ATTRIBUTE(lgetxattr)
IFP_LOOK(faccessat, (int folder, const char* path, int mode, int flags), (folder, path, mode, flags))
IFP_LOOK(statx, (int folder, const char* path, int flags, unsigned mask, void* status),
         (folder, path, flags, mask, status))

IFP_IN_FRONT_OF(ioctl, int, (int descriptor, unsigned long request, void* argument))
  const bool is_i2c = (request & 0xFFFF'FF00) == 0x0700 && is_bus(descriptor);
  return is_i2c ? control(descriptor, request & 0xFFFF, argument) : next(descriptor, request, argument);
}

IFP_IN_FRONT_OF(read, ssize_t, (int descriptor, void* bytes, size_t length))
  return is_bus(descriptor) ? exchange(descriptor, true, bytes, length) : next(descriptor, bytes, length);
}

IFP_IN_FRONT_OF(__read_chk, ssize_t, (int descriptor, void* bytes, size_t length, size_t room))
  if (length <= room && is_bus(descriptor)) return exchange(descriptor, true, bytes, length);
  return next(descriptor, bytes, length, room);
}

IFP_IN_FRONT_OF(write, ssize_t, (int descriptor, void* bytes, size_t length))
  return is_bus(descriptor) ? exchange(descriptor, false, bytes, length) : next(descriptor, bytes, length);
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)
// clang-format on
