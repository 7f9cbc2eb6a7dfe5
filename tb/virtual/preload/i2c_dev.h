// Linux's i2c-dev, played by a connection to `ifp exec`. Each call fails as the kernel's would.
#pragma once

#include <sys/types.h>

namespace ifp::bus {

// Empty outside `ifp exec`.
const char* number();

bool is_bus(const char* path);
bool is_bus(int descriptor);

int open_bus(int flags);
int control(int descriptor, unsigned long request, void* argument);
ssize_t exchange(int descriptor, bool is_read, void* bytes, size_t length);

}  // namespace ifp::bus
