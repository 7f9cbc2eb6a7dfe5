add_library(ifp_devices STATIC
            ar0132.cpp ar0132_defects.cpp ar0132_embedded.cpp ar0132_optics.cpp ar0132_pins.cpp
            ar0132_pixels.cpp ar0132_playback.cpp ar0132_registers.cpp ar0132_serial.cpp
            code_receiver.cpp composite_decoder.cpp csi2_dphy.cpp csi2_pixels.cpp csi2_receiver.cpp
            dvi_receiver.cpp hispi_transmitter.cpp
            i2c_host.cpp i2c_target.cpp i2c_timing.cpp
            parallel_receiver.cpp spi_memory.cpp spi_parts.cpp video_decoder.cpp ycbcr.cpp)
target_link_libraries(ifp_devices PUBLIC ifp_options PRIVATE ifp_model fmt::fmt)
set_source_files_properties(ar0132_pixels.cpp PROPERTIES COMPILE_OPTIONS "${IFP_VECTORISE}")
