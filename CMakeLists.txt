# scripts/build installs the Debian packages that this expects.
cmake_minimum_required(VERSION 3.25)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type")
  set(CMAKE_CXX_FLAGS_RELEASE "-O2" CACHE STRING "Release flags")
endif()
project(OpenIFP VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "An open image signal processor for FPGAs, with its model and simulator")
include(GNUInstallDirs)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
find_program(CMAKE_CXX_COMPILER_LAUNCHER ccache)
if(NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER "")
endif()

set(IFP_VENV ${PROJECT_SOURCE_DIR}/build/venv CACHE PATH "Python environment with the pinned tools")
if(NOT EXISTS ${IFP_VENV}/bin/python)
  execute_process(COMMAND ${PROJECT_SOURCE_DIR}/scripts/lib/install_tools.sh COMMAND_ERROR_IS_FATAL ANY)
endif()
file(GLOB IFP_SITE_PACKAGES ${IFP_VENV}/lib/python3*/site-packages)
set(IFP_GENERATED ${PROJECT_BINARY_DIR}/generated)
file(RELATIVE_PATH IFP_PRIVATE_FROM_BIN ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/openifp)

# AVX2, if this machine has it. Not `native`, whose AVX-512 Valgrind cannot run.
include(CheckCXXSourceRuns)
check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"avx2\"); }" IFP_AVX2)
if(IFP_AVX2)
  add_compile_options(-march=x86-64-v3)
endif()
# Fused multiplies would make the simulated sensor's pictures depend on the machine.
add_compile_options(-ffp-contract=off)
# So that code for the shared library is as fast as that for a program.
add_compile_options(-fno-semantic-interposition)

# For loops over pixels. Only what is inlined can be vectorised, and clang's `flatten` is shallow.
set(IFP_VECTORISE -O3 -fno-math-errno -fno-trapping-math)
if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  list(APPEND IFP_VECTORISE -mllvm -inline-threshold=4000)
endif()

# Include paths and warnings for all of our own code.
add_library(ifp_options INTERFACE)
target_include_directories(ifp_options INTERFACE "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR};${IFP_GENERATED}>")
target_compile_options(ifp_options INTERFACE "$<BUILD_INTERFACE:-Wall;-Wextra;-Wno-missing-field-initializers>")
target_compile_features(ifp_options INTERFACE cxx_std_20)
add_dependencies(ifp_options generated)

# The flavour of scripts/signoff. It needs clang.
option(IFP_INSTRUMENTED "Build with sanitizers, and count coverage of the RTL, model and firmware" OFF)
if(IFP_INSTRUMENTED)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -gline-tables-only
                      -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined -fprofile-instr-generate)
  # In code that runs for each pixel or clock, pointers are left to ASan: UBSan's checks of them
  # keep every temporary in memory.
  set(IFP_HOT -O2 -U_GLIBCXX_ASSERTIONS -fno-sanitize=null,alignment,object-size,pointer-overflow,vptr)
  list(APPEND IFP_VECTORISE ${IFP_HOT})
  set(IFP_COUNT_LINES -fprofile-instr-generate -fcoverage-mapping)
endif()

# Or FuseSoC would find the copy of the core that a package is made from.
file(TOUCH ${PROJECT_BINARY_DIR}/FUSESOC_IGNORE)

include(rtl/rtl.cmake)
add_subdirectory(model)
add_subdirectory(tb)
include(scripts/packaging/install.cmake)

if(PROJECT_IS_TOP_LEVEL)
  enable_testing()
  add_subdirectory(tests)
endif()
