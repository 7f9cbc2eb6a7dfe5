# The chip for programs outside this one: a C library, and the two ends of `ifp exec`.
add_library(ifp_virtual STATIC bus_server.cpp fitting.cpp virtual_chip.cpp)
target_link_libraries(ifp_virtual PUBLIC ifp_config ifp_rtl_chip)

add_library(ifp_device SHARED device.cpp)
target_link_libraries(ifp_device PRIVATE ifp_virtual)
target_include_directories(ifp_device PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
target_link_options(ifp_device PRIVATE -Wl,--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
set_target_properties(ifp_device PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)

# It goes into other people's programs, which have no sanitizer and need no C++ library.
add_library(ifp_i2c_dev MODULE preload/c_library.cpp preload/i2c_dev.cpp)
target_link_libraries(ifp_i2c_dev PRIVATE ifp_options)
target_compile_options(ifp_i2c_dev PRIVATE -fno-sanitize=all -fno-exceptions -U_GLIBCXX_ASSERTIONS)
set_target_properties(ifp_i2c_dev PROPERTIES LINK_OPTIONS -Wl,--as-needed)
