find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX flash_main)
add_executable(ifp ${sources})
target_compile_definitions(ifp PRIVATE IFP_VERSION="${PROJECT_VERSION}")
target_link_libraries(ifp PRIVATE ifp_rtl_chip ifp_stage_bench ifp_lens ifp_calibration CLI11::CLI11
                                  nlohmann_json::nlohmann_json)

add_executable(ifp-flash flash_main.cpp run_flash.cpp)
target_link_libraries(ifp-flash PRIVATE ifp_config)
