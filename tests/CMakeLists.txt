find_package(GTest REQUIRED)
include(GoogleTest)

add_library(ifp_test_support STATIC support/evidence.cpp support/main.cpp support/random.cpp)
target_link_libraries(ifp_test_support PUBLIC ifp_harness ifp_io ifp_quality GTest::gmock)
target_compile_definitions(ifp_test_support
                           PUBLIC IFP_EXAMPLE_PATCH="${PROJECT_BINARY_DIR}/example_patch.bin")
target_compile_definitions(ifp_test_support PRIVATE IFP_FAILURES_FOLDER="${PROJECT_SOURCE_DIR}/build/failures"
                           IFP_TEST_COMMAND="scripts/test$<$<BOOL:${IFP_INSTRUMENTED}>: --instrumented>")
add_dependencies(ifp_test_support example_patch)

# ifp_suite(<folder> [<library>...]): the program <folder>_tests, from every file in the folder.
function(ifp_suite level)
  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/tests/${level}/*.cpp)
  add_executable(${level}_tests ${sources})
  target_link_libraries(${level}_tests PRIVATE ifp_test_support ${ARGN})
  # These leave the work to libraries, and optimising GoogleTest's macros takes minutes.
  if(level MATCHES "bench|checks|cli|firmware|fuzz|virtual" OR (IFP_INSTRUMENTED AND NOT level STREQUAL model))
    list(FILTER sources INCLUDE REGEX "_test.cpp")
    set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -O0)
  endif()
  gtest_discover_tests(${level}_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
                       WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} PROPERTIES LABELS ${level})
endfunction()

ifp_suite(model)
ifp_suite(bench ifp_lens)
ifp_suite(stage ifp_stage_bench ifp_simulation)
ifp_verilate(stage_tests Vhispi ifp_hispi ${IFP_CHECKS} ${IFP_STAGE_COVERAGE})
ifp_verilate(stage_tests Vcomposite ifp_composite ${IFP_STAGE_COVERAGE})
ifp_verilate(stage_tests Vreset ifp_cdc_reset)
target_sources(stage_tests PRIVATE support/stage_check.cpp)
add_subdirectory(csi2)
add_subdirectory(jpeg)
ifp_suite(firmware ifp_config)
ifp_suite(system ifp_rtl_chip ifp_config ifp_simulation)
ifp_verilate(system_tests Vaxis ifp_axis ${IFP_CHECKS} ${IFP_CHIP_COVERAGE})
target_compile_definitions(system_tests PRIVATE IFP_FIRMWARE_BINARY="${PROJECT_BINARY_DIR}/firmware.bin")

ifp_suite(bare ifp_rtl_chip ifp_simulation)
set(monitor ${PROJECT_BINARY_DIR}/bus_monitor.bin)
add_custom_command(
  OUTPUT ${monitor}
  COMMAND ${IFP_RISCV_GCC} -march=rv32imc -mabi=ilp32 -mno-relax -nostdlib -Ttext=0 -o ${monitor}.elf
          ${CMAKE_CURRENT_SOURCE_DIR}/bare/bus_monitor.S
  COMMAND ${IFP_RISCV_OBJCOPY} -O binary ${monitor}.elf ${monitor}
  DEPENDS bare/bus_monitor.S)
target_sources(bare_tests PRIVATE ${monitor})
target_compile_definitions(bare_tests PRIVATE IFP_BUS_MONITOR="${monitor}"
                           IFP_EXTENSION_BINARY="${PROJECT_BINARY_DIR}/extension.bin")

ifp_suite(checks ifp_simulation)
ifp_verilate(checks_tests Vmisuse ifp_misuse_dut)

add_subdirectory(fuzz)
ifp_suite(fuzz ifp_fuzz_targets)

find_package(nlohmann_json REQUIRED)
ifp_suite(cli ifp_calibration ifp_config nlohmann_json::nlohmann_json)
target_compile_definitions(cli_tests PRIVATE IFP_PROGRAM="$<TARGET_FILE:ifp>")
add_dependencies(cli_tests ifp)

ifp_suite(virtual ifp_virtual nlohmann_json::nlohmann_json)
target_sources(virtual_tests PRIVATE ${PROJECT_SOURCE_DIR}/tb/virtual/device.cpp)
target_include_directories(virtual_tests PRIVATE ${PROJECT_SOURCE_DIR}/tb/virtual)
# An ordinary program, as the library that `ifp exec` loads must come after any sanitizer's.
add_executable(i2c_dev_driver virtual/driver/main.cpp)
target_compile_options(i2c_dev_driver PRIVATE -fno-sanitize=all)
set_target_properties(i2c_dev_driver PROPERTIES LINK_OPTIONS "")
target_compile_definitions(virtual_tests PRIVATE IFP_PROGRAM="$<TARGET_FILE:ifp>"
                           IFP_DRIVER="$<TARGET_FILE:i2c_dev_driver>")
add_dependencies(virtual_tests ifp i2c_dev_driver)

# Libraries with sanitizers are of no use to another project.
if(NOT IFP_INSTRUMENTED)
  add_test(NAME Package.ServesAnOutsideProject
           COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/package/package_test.sh ${PROJECT_BINARY_DIR} ${VERILATOR_ROOT})
endif()

ifp_suite(board ifp_rtl_chip ifp_config ifp_simulation nlohmann_json::nlohmann_json)
ifp_verilate(board_tests Vulx3s ifp_ulx3s_dut ${IFP_BOARD_COVERAGE})
ifp_verilate(board_tests Vecpix5 ifp_drop_in_dut ${IFP_BOARD_COVERAGE})
ifp_verilate(board_tests Vecpix5_as0260 ifp_drop_in_dut -GId=0x4581 ${IFP_BOARD_COVERAGE})
ifp_verilate(board_tests Varty ifp_drop_in_dut -GArty=1 ${IFP_BOARD_COVERAGE})
ifp_verilate(board_tests Vdvi ifp_dvi)
ifp_verilate(board_tests Vdeserializer ifp_ecp5_hispi ${IFP_BOARD_COVERAGE})
ifp_verilate(board_tests Vbridge ifp_uart_bridge -GClockHz=4608000 ${IFP_CHECKS} ${IFP_CHIP_COVERAGE})
target_compile_definitions(board_tests PRIVATE IFP_PROGRAM="$<TARGET_FILE:ifp>")
add_dependencies(board_tests ifp)

# Not in the regression, as it needs Yosys: scripts/check-netlist writes the netlist.
if(EXISTS ${PROJECT_BINARY_DIR}/netlist/ifp_netlist.sv)
  add_executable(netlist_tests EXCLUDE_FROM_ALL netlist/netlist_test.cpp)
  target_link_libraries(netlist_tests PRIVATE ifp_test_support ifp_rtl_chip ifp_simulation)
  list(APPEND IFP_RTL ${PROJECT_BINARY_DIR}/netlist/ifp_netlist.sv)
  ifp_verilate(netlist_tests Vnetlist ifp_netlist -y ${PROJECT_BINARY_DIR}/netlist
               --no-assert -Wno-lint -Wno-style -Wno-UNOPTFLAT)
endif()

add_test(NAME FileLists.ElaborateTheCoreFromAnyFolder COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/board/file_lists.sh)

# If this fails, run `scripts/build manual`.
add_test(NAME Manual.MatchesTheRegisterDescriptions
         COMMAND ${CMAKE_COMMAND} -E compare_files ${IFP_GENERATED}/registers.md
                 ${PROJECT_SOURCE_DIR}/docs/registers.md)

file(GLOB scripts CONFIGURE_DEPENDS regression/*_test.py)
foreach(script ${scripts})
  string(REGEX REPLACE ".*/(.*)_test.py" "Regression.\\1" name ${script})
  add_test(NAME ${name} COMMAND ${IFP_VENV}/bin/python -B ${script})
  set_tests_properties(${name} PROPERTIES LABELS regression ENVIRONMENT
                       "PYTHONPATH=${PROJECT_SOURCE_DIR}/scripts/regression;IFP_BUILD=${PROJECT_BINARY_DIR}")
endforeach()

if(IFP_INSTRUMENTED)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS formal/proofs.txt)
  file(STRINGS formal/proofs.txt blocks REGEX "^[a-z]")
  list(TRANSFORM blocks REPLACE " .*" "")
  list(REMOVE_DUPLICATES blocks)
  add_test(NAME Netlist.ClocksCrossOnlyInTheSharedCells
           COMMAND ${PROJECT_SOURCE_DIR}/scripts/check-netlist crossings)
  foreach(block ${blocks})
    add_test(NAME Formal.${block} COMMAND ${PROJECT_SOURCE_DIR}/scripts/prove ${block})
    set_tests_properties(Formal.${block} PROPERTIES LABELS formal ENVIRONMENT IFP_JOBS=1)
  endforeach()
endif()
