file(GLOB sources CONFIGURE_DEPENDS common/*.cpp control/*.cpp pipeline/*.cpp stats/*.cpp output/*.cpp
     jpeg/*.cpp)
add_library(ifp_model STATIC ${sources})
find_package(TBB REQUIRED)
target_link_libraries(ifp_model PUBLIC ifp_options PRIVATE TBB::tbb ZLIB::ZLIB)
target_compile_options(ifp_model PRIVATE ${IFP_VECTORISE} ${IFP_COUNT_LINES})
if(IFP_INSTRUMENTED)
  # Threads would race on the counters, and a line's count can be the difference of two.
  set_source_files_properties(common/pixel_map.cpp PROPERTIES COMPILE_DEFINITIONS IFP_ONE_THREAD)
endif()

add_subdirectory(firmware)
add_subdirectory(firmware/patches)
