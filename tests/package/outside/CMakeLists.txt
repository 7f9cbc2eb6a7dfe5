# A project of someone else's, which has only the installed package.
cmake_minimum_required(VERSION 3.25)
project(outside C CXX)

find_package(OpenIFP 0.1 REQUIRED)
find_package(verilator 5.052 REQUIRED HINTS $ENV{VERILATOR_ROOT})

add_executable(scoreboard scoreboard.cpp)
target_link_libraries(scoreboard PRIVATE OpenIFP::model)
verilate(scoreboard PREFIX Vccm TOP_MODULE ifp_ccm SOURCES ${OpenIFP_RTL_DIR}/lint.vlt
         VERILATOR_ARGS --timescale 1ns/1ps -F ${OpenIFP_FILE_LIST})

add_executable(first_frame first_frame.c)
target_link_libraries(first_frame PRIVATE OpenIFP::device)
set_target_properties(first_frame PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
