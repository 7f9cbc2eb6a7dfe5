# Never linked: it gives the linters a compile command.
add_library(ifp_patches OBJECT EXCLUDE_FROM_ALL example.cpp start.cpp)
target_link_libraries(ifp_patches PRIVATE ifp_options)

# Patches see the same library headers as the firmware.
get_directory_property(host_headers DIRECTORY .. DEFINITION host_headers)
get_directory_property(plain_int32 DIRECTORY .. DEFINITION plain_int32)
set(flags -std=c++20 -march=rv32im -mabi=ilp32 -mcmodel=medany -msmall-data-limit=0 -Os
    -Wall -Wextra -Wno-missing-field-initializers -Werror=stack-usage=1024
    -ffreestanding -fbuiltin -fno-exceptions -fno-rtti -fno-threadsafe-statics
    -fno-tree-switch-conversion  # it can make a table of absolute addresses
    -ffunction-sections -fdata-sections ${plain_int32}
    -isystem${PROJECT_BINARY_DIR}/model/firmware/include ${host_headers} -isystem${IFP_PICOLIBC}
    -I${PROJECT_SOURCE_DIR} -I${IFP_GENERATED} -L${IFP_PICOLIBC}/../lib/rv32im/ilp32)
list(JOIN flags "\"\n\"" flags)
set(flags_file ${PROJECT_BINARY_DIR}/patch.flags)
file(CONFIGURE OUTPUT ${flags_file} CONTENT "\"${flags}\"\n")

set(compile ${PROJECT_SOURCE_DIR}/scripts/lib/compile_patch.sh)
set(binary ${PROJECT_BINARY_DIR}/example_patch.bin)
add_custom_command(
  OUTPUT ${binary}
  COMMAND ${compile} ${flags_file} example.cpp ${binary}
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS example.cpp kit.h link.ld start.cpp ../host_protocol.h ../patch_interface.h ${compile}
          ${flags_file} ${IFP_GENERATED}/stamp
  COMMENT "Building the example patch"
  VERBATIM)
add_custom_target(example_patch ALL DEPENDS ${binary})
add_dependencies(example_patch generated)
