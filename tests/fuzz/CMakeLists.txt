# The targets, which the suite in this folder and scripts/fuzz share.
file(GLOB sources CONFIGURE_DEPENDS support/*.cpp targets/*.cpp)
add_library(ifp_fuzz_targets STATIC ${sources})
target_link_libraries(ifp_fuzz_targets PUBLIC ifp_config)
target_compile_options(ifp_fuzz_targets PRIVATE -O0)

# Without libFuzzer it is never linked, but gives the linters a compile command.
add_library(ifp_fuzzer_entry OBJECT EXCLUDE_FROM_ALL libfuzzer/entry.cpp)
target_link_libraries(ifp_fuzzer_entry PUBLIC ifp_fuzz_targets)

option(IFP_LIBFUZZER "Build the program of scripts/fuzz; use with IFP_INSTRUMENTED" OFF)
if(IFP_LIBFUZZER)
  # Tracing the pixel loops too would only slow the search and distract it.
  foreach(library ifp_config ifp_firmware ifp_io)
    target_compile_options(${library} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
  add_executable(fuzzer)
  target_link_libraries(fuzzer PRIVATE ifp_fuzzer_entry)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()
