find_package(Eigen3 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ifp_calibration STATIC ${sources})
target_link_libraries(ifp_calibration PUBLIC ifp_quality ifp_firmware PRIVATE Eigen3::Eigen)
