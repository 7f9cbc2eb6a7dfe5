find_package(PkgConfig REQUIRED)
pkg_check_modules(CODECS REQUIRED QUIET OpenEXR libjpeg libpng libraw)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ifp_io STATIC ${sources})
target_include_directories(ifp_io SYSTEM PUBLIC ${CODECS_INCLUDE_DIRS})
# By file name: LibRaw's own link flags would ask for the compiler's OpenMP runtime.
target_link_libraries(ifp_io PUBLIC ifp_devices ifp_options fmt::fmt ${CODECS_LINK_LIBRARIES})
