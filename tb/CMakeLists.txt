find_package(fmt REQUIRED)

add_subdirectory(devices)
add_subdirectory(io)
add_subdirectory(harness)
add_subdirectory(config)
add_subdirectory(cli)
