find_package(GTest REQUIRED)
include(GoogleTest)

add_library(ifp_test_support STATIC support/random.cpp)
target_link_libraries(ifp_test_support PUBLIC ifp_harness ifp_io GTest::gmock GTest::gtest_main)

# ifp_suite(<folder> [<library>...]): the program <folder>_tests, from every file in the folder.
function(ifp_suite level)
  file(GLOB sources CONFIGURE_DEPENDS ${level}/*.cpp)
  if(NOT sources)
    return()
  endif()
  add_executable(${level}_tests ${sources})
  target_link_libraries(${level}_tests PRIVATE ifp_test_support ${ARGN})
  gtest_discover_tests(${level}_tests DISCOVERY_MODE PRE_TEST
                       WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} PROPERTIES LABELS ${level})
endfunction()

ifp_suite(model)
ifp_suite(bench)
ifp_suite(stage ifp_stage_bench)
target_sources(stage_tests PRIVATE support/stage_check.cpp)
