file(GLOB sources CONFIGURE_DEPENDS common/*.cpp control/*.cpp pipeline/*.cpp stats/*.cpp output/*.cpp)
add_library(ifp_model STATIC ${sources})
target_link_libraries(ifp_model PUBLIC ifp_options)

add_subdirectory(firmware)
add_subdirectory(firmware/patches)
