# The geometry of lenses: their files, the warps that undo them, and scenes seen through them.
file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ifp_lens STATIC ${sources})
target_link_libraries(ifp_lens PUBLIC ifp_config)
