add_library(ifp_harness STATIC scoreboard.cpp stream.cpp)
target_link_libraries(ifp_harness PUBLIC ifp_model fmt::fmt)

# Every block with settings of its own is verilated alone.
add_library(ifp_stage_bench STATIC stage_bench.cpp ${CMAKE_CURRENT_BINARY_DIR}/block_models.cpp)
target_link_libraries(ifp_stage_bench PUBLIC ifp_harness PRIVATE verilated)
file(GLOB descriptions CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/rtl/regs/settings/*.yaml)
foreach(description ${descriptions})
  cmake_path(GET description STEM block)
  if(EXISTS ${PROJECT_SOURCE_DIR}/rtl/pipeline/ifp_${block}.sv OR block STREQUAL statistics)
    ifp_verilate(ifp_stage_bench V${block} ifp_${block})
    string(APPEND BLOCK_INCLUDES "#include \"V${block}/V${block}.h\"\n")
    string(APPEND BLOCK_CASES
           "  if (name == \"${block}\") return std::make_unique<VerilatedBlock<V${block}>>(seed);\n")
  endif()
endforeach()
configure_file(block_models.cpp.in block_models.cpp @ONLY)
