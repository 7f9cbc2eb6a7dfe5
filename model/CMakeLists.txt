file(GLOB sources CONFIGURE_DEPENDS common/*.cpp control/*.cpp pipeline/*.cpp stats/*.cpp output/*.cpp)
add_library(ifp_model STATIC ${sources})
find_package(TBB REQUIRED)
target_link_libraries(ifp_model PUBLIC ifp_options PRIVATE TBB::tbb ZLIB::ZLIB)
target_compile_options(ifp_model PRIVATE ${IFP_VECTORISE} ${IFP_COUNT_LINES})

add_subdirectory(firmware)
add_subdirectory(firmware/patches)
