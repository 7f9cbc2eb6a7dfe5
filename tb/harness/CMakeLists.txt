# All that needs no Verilator.
add_library(ifp_harness STATIC
            chip_monitor.cpp fiber.cpp frame_checker.cpp host.cpp jpeg_receiver.cpp
            model_chain.cpp model_chip.cpp model_control.cpp model_core.cpp
            model_sensor_link.cpp patch_cpu.cpp port_format.cpp scoreboard.cpp serial_recorder.cpp stream.cpp
            video_watcher.cpp wave_layout.cpp)
target_link_libraries(ifp_harness PUBLIC ifp_model ifp_firmware ifp_devices fmt::fmt)

add_library(ifp_simulation STATIC simulation.cpp)
target_link_libraries(ifp_simulation PUBLIC ifp_harness verilated)
# The linker keeps the first copy of a template, which would otherwise be a test's slow one.
target_link_options(ifp_simulation INTERFACE $<TARGET_OBJECTS:verilated>)

set(trace --trace-fst --trace-structs)

# Every stage with settings of its own is verilated alone.
add_library(ifp_stage_bench STATIC formatter_bench.cpp stage_bench.cpp ${CMAKE_CURRENT_BINARY_DIR}/block_models.cpp)
target_link_libraries(ifp_stage_bench PUBLIC ifp_harness PRIVATE ifp_simulation)
file(GLOB blocks CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/rtl/regs/settings/*.yaml)
list(TRANSFORM blocks REPLACE ".*/(.*)\\.yaml" "\\1")
# These have pins on one side. The system tests cover capture.
list(REMOVE_ITEM blocks capture csi2 formatter hispi jpeg)
ifp_verilate(ifp_stage_bench Vformatter ifp_formatter -GIsAp0100=1 -GIsAs0260=1
             ${IFP_CHECKS} ${IFP_STAGE_COVERAGE})
set(pattern_options -GCodeBits=14)
set(decompand_options -GCodeBits=14)
foreach(block ${blocks})
  ifp_verilate(ifp_stage_bench V${block} ifp_${block} ${${block}_options} ${trace} ${IFP_CHECKS}
               ${IFP_STAGE_COVERAGE})
  string(APPEND BLOCK_INCLUDES "#include \"V${block}/V${block}.h\"\n")
  string(APPEND BLOCK_CASES
         "  if (name == \"${block}\") return std::make_unique<VerilatedBlock<V${block}>>(seed, wave);\n")
endforeach()
configure_file(block_models.cpp.in block_models.cpp @ONLY)

# Each whole chip: a fast model, and one that writes waveforms down to the stages' own signals.
add_library(ifp_rtl_chip STATIC firmware_image.cpp rtl_chip.cpp)
target_link_libraries(ifp_rtl_chip PUBLIC ifp_harness PRIVATE ifp_simulation)
ifp_verilate(ifp_rtl_chip Vchip ifp_chip_dut ${IFP_FIRMWARE_COVERAGE})
ifp_verilate(ifp_rtl_chip Vtraced_chip ifp_chip_dut ${trace} --trace-depth 4 ${IFP_CHECKS}
             ${IFP_CHIP_COVERAGE})
ifp_verilate(ifp_rtl_chip Vap0100 ifp_chip_dut -GId=0x62 ${IFP_FIRMWARE_COVERAGE})
ifp_verilate(ifp_rtl_chip Vtraced_ap0100 ifp_chip_dut -GId=0x62 ${trace} --trace-depth 4
             ${IFP_CHECKS} ${IFP_CHIP_COVERAGE})
ifp_verilate(ifp_rtl_chip Vas0260 ifp_chip_dut -GId=0x4581 ${IFP_FIRMWARE_COVERAGE})
ifp_verilate(ifp_rtl_chip Vtraced_as0260 ifp_chip_dut -GId=0x4581 ${trace} --trace-depth 4
             ${IFP_CHECKS} ${IFP_CHIP_COVERAGE})
add_dependencies(ifp_rtl_chip firmware_image)
set_source_files_properties(firmware_image.cpp PROPERTIES
  COMPILE_DEFINITIONS IFP_BUILD_FOLDER="${PROJECT_BINARY_DIR}"
  OBJECT_DEPENDS "${PROJECT_BINARY_DIR}/firmware.bin;${PROJECT_BINARY_DIR}/extension.bin;${PROJECT_BINARY_DIR}/as0260.bin;${PROJECT_BINARY_DIR}/as0260_extension.bin")
set_source_files_properties(chip_monitor.cpp formatter_bench.cpp rtl_chip.cpp video_watcher.cpp
                            PROPERTIES COMPILE_OPTIONS "${IFP_HOT}")
