find_package(JPEG REQUIRED)
ifp_suite(jpeg ifp_simulation JPEG::JPEG)
ifp_verilate(jpeg_tests Vjpeg ifp_jpeg ${IFP_CHECKS} ${IFP_STAGE_COVERAGE})
set_source_files_properties(encoder_bench.cpp PROPERTIES COMPILE_OPTIONS "${IFP_HOT}")
