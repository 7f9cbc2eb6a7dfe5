file(GLOB sources CONFIGURE_DEPENDS *.cpp commands/*.cpp storage/*.cpp)
file(GLOB extension_sources CONFIGURE_DEPENDS ap0100/*.cpp)
file(GLOB as0260_sources CONFIGURE_DEPENDS as0260/*.cpp)
file(GLOB cpu_sources CONFIGURE_DEPENDS cpu/*.cpp)
file(GLOB headers CONFIGURE_DEPENDS *.h */*.h ../common/*.h ../jpeg/format.h)

add_library(ifp_firmware STATIC ${sources} ${extension_sources} ${as0260_sources})
target_link_libraries(ifp_firmware PUBLIC ifp_options)
target_compile_options(ifp_firmware PRIVATE ${IFP_COUNT_LINES})

# Never linked: it gives the linters a compile command for the CPU's own files.
add_library(ifp_firmware_cpu OBJECT EXCLUDE_FROM_ALL ${cpu_sources})
target_link_libraries(ifp_firmware_cpu PRIVATE ifp_options)

# The cross compiler has no C++ library. The host's headers serve, less their operating system part.
find_program(IFP_RISCV_GCC riscv64-unknown-elf-gcc REQUIRED)
find_program(IFP_RISCV_OBJCOPY riscv64-unknown-elf-objcopy REQUIRED)
set(host_headers ${CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES})
list(FILTER host_headers INCLUDE REGEX "c\\+\\+")
list(TRANSFORM host_headers PREPEND -isystem)
file(CONFIGURE OUTPUT include/bits/os_defines.h CONTENT "")
find_path(IFP_PICOLIBC picolibc.h PATHS /usr/lib/picolibc/riscv64-unknown-elf/include REQUIRED)

# int32_t is long on this target. Making it int, as on the host, lets one source suit both.
set(plain_int32 -U__INT32_TYPE__ -D__INT32_TYPE__=int -U__UINT32_TYPE__ -D__UINT32_TYPE__=unsigned)

set(compile ${IFP_RISCV_GCC} -std=c++20 -march=rv32imc -mabi=ilp32 -msmall-data-limit=0 -g
            -Wall -Wextra -Werror -Wno-missing-field-initializers
            -ffreestanding -fbuiltin -fno-exceptions -fno-rtti -fno-pie -nostdlib ${plain_int32}
            -isystem ${CMAKE_CURRENT_BINARY_DIR}/include ${host_headers} -isystem ${IFP_PICOLIBC}
            -I${PROJECT_SOURCE_DIR} -I${IFP_GENERATED} -ffunction-sections)

# The arithmetic of each frame is built for speed, and the rest for size.
set(hot_sources ${sources} ${cpu_sources})
list(FILTER hot_sources INCLUDE REGEX
     "/(flicker_detector|gamma_curve|light_estimate|memory|metering|noise_fit|stops|tone_[a-z]+).cpp")
set(cold_sources ${sources} ${cpu_sources})
list(REMOVE_ITEM cold_sources ${hot_sources})

set(link -Os -msave-restore -flto -T cpu/link.ld -Wl,--gc-sections,--no-warn-rwx-segments cpu/start.S)
set(libraries -L${IFP_PICOLIBC}/../lib/rv32im/ilp32 -lc -lgcc)
set(inputs ${sources} ${cpu_sources} ${headers} cpu/start.S cpu/link.ld ${IFP_GENERATED}/stamp)

# ifp_firmware_files(<commands> <files> <program> <ROM>): what cuts a linked program into its two parts.
function(ifp_firmware_files commands files program rom)
  set(program ${PROJECT_BINARY_DIR}/${program})
  set(rom ${PROJECT_BINARY_DIR}/${rom})
  set(hex COMMAND ${IFP_RISCV_OBJCOPY} ${program}.elf -O verilog --verilog-data-width 4)
  set(bin COMMAND ${IFP_RISCV_OBJCOPY} ${program}.elf -O binary)
  set(${commands} ${hex} -j .text ${program}.hex ${bin} -j .text ${program}.bin
      ${hex} -j .extension --change-section-address .extension=0 ${rom}.hex
      ${bin} -j .extension ${rom}.bin PARENT_SCOPE)
  set(${files} ${program}.elf ${program}.hex ${program}.bin ${rom}.hex ${rom}.bin PARENT_SCOPE)
endfunction()

set(hot ${CMAKE_CURRENT_BINARY_DIR}/as0260_hot.o)
set(as0260_hot ${as0260_sources} ${cold_sources})
list(FILTER as0260_hot INCLUDE REGEX "/(gamma_curves|jpeg_rate|lens_shading|sensing).cpp")
set(as0260_cold ${as0260_sources} ${cold_sources})
list(REMOVE_ITEM as0260_cold ${as0260_hot})
ifp_firmware_files(cut as0260_files as0260 as0260_extension)
add_custom_command(
  OUTPUT ${as0260_files}
  COMMAND ${compile} -O2 -r -o ${hot} ${hot_sources} ${as0260_hot}
  COMMAND ${compile} ${link} -fdata-sections -o ${PROJECT_BINARY_DIR}/as0260.elf
          ${hot} ${as0260_cold} ${libraries}
  ${cut}
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS ${inputs} ${as0260_sources}
  COMMENT "Building the AS0260's firmware for the soft CPU"
  VERBATIM)

list(APPEND compile -DIFP_WITHOUT_AS0260)
set(hot ${CMAKE_CURRENT_BINARY_DIR}/hot.o)
# The AP0100's part exports nothing, so that no other chip can come to need its ROM.
set(extension ${CMAKE_CURRENT_BINARY_DIR}/ap0100.o)
ifp_firmware_files(cut files firmware extension)
add_custom_command(
  OUTPUT ${files}
  COMMAND ${compile} -Os -r -Wl,--force-group-allocation -o ${extension} ${extension_sources}
  COMMAND ${IFP_RISCV_OBJCOPY} --keep-global-symbol=ifp_extension_maker ${extension}
  COMMAND ${compile} -O2 -r -o ${hot} ${hot_sources}
  COMMAND ${compile} ${link} -o ${PROJECT_BINARY_DIR}/firmware.elf
          ${hot} ${cold_sources} ${extension} ${libraries}
  ${cut}
  WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
  DEPENDS ${inputs} ${extension_sources}
  COMMENT "Building the firmware for the soft CPU"
  VERBATIM)
add_custom_target(firmware_image ALL DEPENDS ${files} ${as0260_files})
add_dependencies(firmware_image generated)
