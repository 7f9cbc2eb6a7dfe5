find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(ifp-bench ${sources})
set_target_properties(ifp-bench PROPERTIES EXCLUDE_FROM_ALL ${IFP_INSTRUMENTED})
target_compile_definitions(ifp-bench PRIVATE IFP_PROGRAM="$<TARGET_FILE:ifp>")
target_link_libraries(ifp-bench PRIVATE ifp_quality ifp_io CLI11::CLI11 nlohmann_json::nlohmann_json)
