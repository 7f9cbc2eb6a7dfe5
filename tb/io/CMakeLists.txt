find_package(PkgConfig REQUIRED)
pkg_check_modules(CODECS REQUIRED QUIET OpenEXR libjpeg libpng libraw)

add_library(ifp_io STATIC
            bayer_file.cpp bayer_name.cpp dng.cpp exr.cpp input_error.cpp input_file.cpp jpeg.cpp
            output_file.cpp pgm.cpp photo.cpp picture_file.cpp png.cpp radiance.cpp raw.cpp
            scene_file.cpp scene_fit.cpp unpacked_frame.cpp y4m_file.cpp y4m_frame.cpp)
target_include_directories(ifp_io SYSTEM PUBLIC ${CODECS_INCLUDE_DIRS})
# By file name: LibRaw's own link flags would ask for the compiler's OpenMP runtime.
target_link_libraries(ifp_io PUBLIC ifp_devices ifp_options fmt::fmt ${CODECS_LINK_LIBRARIES})
