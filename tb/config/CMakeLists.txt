# What users write to configure a chip: variables, traces, DevWare files and flash images.
find_package(yaml-cpp REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ifp_config STATIC ${sources})
target_link_libraries(ifp_config PUBLIC ifp_harness ifp_io yaml-cpp)
