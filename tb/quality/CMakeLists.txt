find_package(PkgConfig REQUIRED)
pkg_check_modules(LCMS REQUIRED QUIET IMPORTED_TARGET lcms2)

add_library(ifp_quality STATIC color.cpp defect_trial.cpp fidelity.cpp noise_trial.cpp tmqi.cpp)
target_link_libraries(ifp_quality PUBLIC ifp_model ifp_devices PRIVATE PkgConfig::LCMS)
