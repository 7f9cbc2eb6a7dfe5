ifp_suite(csi2 ifp_simulation)
ifp_verilate(csi2_tests Vcsi2 ifp_csi2 ${IFP_CHECKS} ${IFP_STAGE_COVERAGE})
set_source_files_properties(transmitter_bench.cpp PROPERTIES COMPILE_OPTIONS "${IFP_HOT}")
