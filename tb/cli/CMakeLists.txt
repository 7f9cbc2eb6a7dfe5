find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX flash_main)
add_executable(ifp ${sources})
target_compile_definitions(ifp PRIVATE IFP_VERSION="${PROJECT_VERSION}"
                           IFP_BUS_LIBRARY="$<TARGET_FILE_NAME:ifp_i2c_dev>" IFP_PRIVATE_LIBRARIES="${IFP_PRIVATE_FROM_BIN}")
add_dependencies(ifp ifp_i2c_dev)
target_link_libraries(ifp PRIVATE ifp_virtual ifp_stage_bench ifp_lens ifp_calibration CLI11::CLI11
                                  nlohmann_json::nlohmann_json)

add_executable(ifp-flash flash_main.cpp run_flash.cpp)
target_link_libraries(ifp-flash PRIVATE ifp_config)
