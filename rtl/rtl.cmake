# Generates the register code, and turns RTL into C++ libraries.

file(GLOB_RECURSE descriptions CONFIGURE_DEPENDS rtl/regs/*.yaml model/*.yaml)
file(GLOB_RECURSE generator CONFIGURE_DEPENDS scripts/codegen/*.py scripts/codegen/*.j2)
file(GLOB_RECURSE IFP_RTL CONFIGURE_DEPENDS rtl/*.sv rtl/*.vlt tb/*.sv tb/*.vlt)
set(generated_headers settings.h settings_fields.h statistics.h control.h control_fields.h
                      variables.h as0260.h variable_names.h)
list(TRANSFORM generated_headers PREPEND ${IFP_GENERATED}/regs/)

add_custom_command(
  OUTPUT ${IFP_GENERATED}/stamp
  BYPRODUCTS ${generated_headers}
  COMMAND ${IFP_VENV}/bin/python -B ${PROJECT_SOURCE_DIR}/scripts/codegen/generate.py ${IFP_GENERATED}
  COMMAND ${CMAKE_COMMAND} -E touch ${IFP_GENERATED}/stamp
  DEPENDS ${descriptions} ${generator}
  COMMENT "Generating registers")
add_custom_target(generated DEPENDS ${IFP_GENERATED}/stamp)
add_custom_target(manual DEPENDS ${IFP_GENERATED}/stamp
                  COMMAND ${CMAKE_COMMAND} -E copy ${IFP_GENERATED}/registers.md ${PROJECT_SOURCE_DIR}/docs)

# Beside the generated RTL, where the file lists can name it.
configure_file(${IFP_SITE_PACKAGES}/pythondata_cpu_picorv32/verilog/picorv32.v
               ${IFP_GENERATED}/rtl/picorv32.v COPYONLY)

# A Verilator of the user's own wins if it is new enough.
find_package(verilator 5.052 REQUIRED HINTS $ENV{VERILATOR_ROOT}
             PATHS ${IFP_VENV}/conda/share/verilator ${IFP_SITE_PACKAGES}/verilator/share/verilator)

# build/verilator -f build/verilator.f finds every module, here and in scripts/lint.
file(CONFIGURE OUTPUT verilator CONTENT
     "#!/bin/sh\nVERILATOR_ROOT='${VERILATOR_ROOT}' exec '${VERILATOR_BIN}' \"$@\"\n")
file(CHMOD ${PROJECT_BINARY_DIR}/verilator PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE)
find_program(IFP_VERILATOR_COVERAGE verilator_coverage_bin_dbg REQUIRED
             HINTS ${VERILATOR_ROOT}/../../bin ${VERILATOR_ROOT}/bin)
file(CREATE_LINK ${IFP_VERILATOR_COVERAGE} ${PROJECT_BINARY_DIR}/verilator_coverage SYMBOLIC)
set(folders ${IFP_RTL})
list(TRANSFORM folders REPLACE "(.*)/[^/]*$" "-y \"\\1\"")
list(REMOVE_DUPLICATES folders)
list(JOIN folders "\n" folders)
file(CONFIGURE OUTPUT verilator.f CONTENT [[
-Wall --quiet --timescale 1ps/1ps
"@PROJECT_SOURCE_DIR@/rtl/lint.vlt"
"@PROJECT_SOURCE_DIR@/tb/bench.vlt"
"@PROJECT_SOURCE_DIR@/rtl/common/ifp_pkg.sv"
"@PROJECT_SOURCE_DIR@/rtl/control/ifp_control_pkg.sv"
"@PROJECT_SOURCE_DIR@/rtl/output/ifp_output_pkg.sv"
"@IFP_GENERATED@/rtl/ifp_regs_pkg.sv"
"@IFP_GENERATED@/rtl/ifp_variables_pkg.sv"
"@PROJECT_SOURCE_DIR@/rtl/jpeg/ifp_jpeg_pkg.sv"
"@PROJECT_SOURCE_DIR@/tb/coverage/ifp_cover_pkg.sv"
"@PROJECT_SOURCE_DIR@/tb/coverage/ifp_protocol_pkg.sv"
-y "@IFP_GENERATED@/rtl"
@folders@
]] @ONLY)

find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
set(runtime verilated verilated_threads verilated_fst_c verilated_dpi verilated_cov verilated_covergroup)
list(TRANSFORM runtime REPLACE ".+" "${VERILATOR_ROOT}/include/\\0.cpp")
add_library(verilated STATIC ${runtime})
target_include_directories(verilated SYSTEM PUBLIC ${VERILATOR_ROOT}/include
                           ${VERILATOR_ROOT}/include/vltstd ${PROJECT_BINARY_DIR}/verilated)
set(not_ours -w -fno-sanitize=all -g0 -U_GLIBCXX_ASSERTIONS)
target_compile_options(verilated PRIVATE ${not_ours})
target_compile_definitions(verilated PRIVATE VM_COVERAGE=1)
target_link_libraries(verilated PUBLIC Threads::Threads ZLIB::ZLIB lz4 atomic)

# Options for ifp_verilate: the checkers, and what is counted in a stage or in a larger model.
set(bus_checks ${PROJECT_SOURCE_DIR}/tb/checks/ifp_bus_binds.sv)
set(IFP_CHECKS ${bus_checks} ${PROJECT_SOURCE_DIR}/tb/checks/ifp_stream_binds.sv)
if(IFP_INSTRUMENTED)
  set(coverage ${PROJECT_SOURCE_DIR}/tb/coverage)
  set(counting --coverage-line --coverage-expr --coverage-toggle --coverage-user
               --coverage-max-width 1024 ${coverage}/scope.vlt)
  set(IFP_STAGE_COVERAGE ${counting} ${coverage}/ifp_stage_binds.sv)
  set(IFP_CHIP_COVERAGE ${counting} ${coverage}/above_stages.vlt ${coverage}/ifp_chip_binds.sv)
  # With the firmware, tests are long: counting code too would make them five times as slow.
  set(IFP_FIRMWARE_COVERAGE --coverage-user ${coverage}/ifp_chip_binds.sv ${bus_checks})
  set(IFP_BOARD_COVERAGE ${counting} ${coverage}/above_stages.vlt ${coverage}/above_chip.vlt)
endif()

# Verilates every model without compiling it, which is all that the linters need.
add_custom_target(verilated_sources)

# ifp_verilate(<library> <class> <top module> [<Verilator option>...])
#
# Adds a model to a library. Verilator's many small files are compiled as two, the hot and the
# cold: its own verilate() spends most of the build reading the same headers again.
function(ifp_verilate library class top)
  set(folder ${PROJECT_BINARY_DIR}/verilated/${class})
  add_custom_command(
    OUTPUT ${folder}.stamp
    BYPRODUCTS ${folder}/hot.cpp ${folder}/cold.cpp ${folder}/${class}.h
    COMMAND ${PROJECT_SOURCE_DIR}/scripts/lib/verilate.sh ${PROJECT_BINARY_DIR} ${class} ${top} ${ARGN}
    DEPENDS ${IFP_RTL} ${IFP_GENERATED}/stamp ${PROJECT_SOURCE_DIR}/scripts/lib/verilate.sh
    COMMENT "Verilating ${class}"
    VERBATIM)
  add_custom_target(${class}_source DEPENDS ${folder}.stamp)
  add_dependencies(${class}_source generated)
  add_dependencies(verilated_sources ${class}_source)
  target_sources(${library} PRIVATE ${folder}.stamp ${folder}/hot.cpp ${folder}/cold.cpp)
  set_source_files_properties(${folder}/hot.cpp PROPERTIES COMPILE_OPTIONS "${not_ours};-O2")
  set_source_files_properties(${folder}/cold.cpp PROPERTIES COMPILE_OPTIONS "${not_ours};-O0")
endfunction()
