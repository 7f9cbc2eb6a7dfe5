# What `cmake --install` and CPack give. docs/install.md lists it.

include(CMakePackageConfigHelpers)

add_custom_target(installable)
add_dependencies(installable ifp ifp_device ifp_i2c_dev ifp_model firmware_image)

# The same names serve a project that has this one inside it.
foreach(name model device)
  set_target_properties(ifp_${name} PROPERTIES EXPORT_NAME ${name})
  add_library(OpenIFP::${name} ALIAS ifp_${name})
endforeach()
add_executable(OpenIFP::ifp ALIAS ifp)

set(headers ${CMAKE_INSTALL_INCLUDEDIR}/openifp)
install(TARGETS ifp ifp_options EXPORT OpenIFP)
install(TARGETS ifp_model EXPORT OpenIFP INCLUDES DESTINATION ${headers})
install(TARGETS ifp_device EXPORT OpenIFP INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS ifp_i2c_dev DESTINATION ${CMAKE_INSTALL_LIBDIR}/openifp)
install(DIRECTORY tb/virtual/ifp TYPE INCLUDE)
install(DIRECTORY model ${IFP_GENERATED}/regs DESTINATION ${headers} FILES_MATCHING PATTERN *.h)

# Laid out as in a checkout, so that the file list and the FuseSoC core work as they are.
set(data ${CMAKE_INSTALL_DATADIR}/openifp)
install(DIRECTORY rtl constraints DESTINATION ${data} PATTERN regs EXCLUDE PATTERN *.cmake EXCLUDE)
install(DIRECTORY ${IFP_GENERATED}/rtl DESTINATION ${data}/build/generated)
install(FILES openifp.core DESTINATION ${data})
foreach(image firmware extension as0260 as0260_extension)
  install(FILES ${PROJECT_BINARY_DIR}/${image}.hex ${PROJECT_BINARY_DIR}/${image}.bin
          DESTINATION ${data}/build)
endforeach()

set(manual ${CMAKE_INSTALL_DATAROOTDIR}/doc/openifp)
install(FILES README.md LICENSE DESTINATION ${manual})
install(DIRECTORY docs DESTINATION ${manual})

set(package ${CMAKE_INSTALL_LIBDIR}/cmake/OpenIFP)
install(EXPORT OpenIFP NAMESPACE OpenIFP:: FILE OpenIFPTargets.cmake DESTINATION ${package})
configure_package_config_file(scripts/packaging/OpenIFPConfig.cmake.in OpenIFPConfig.cmake
                              INSTALL_DESTINATION ${package} PATH_VARS data)
write_basic_package_version_file(OpenIFPConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/OpenIFPConfig.cmake ${PROJECT_BINARY_DIR}/OpenIFPConfigVersion.cmake
        DESTINATION ${package})

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_NAME openifp)
  set(CPACK_PACKAGE_CONTACT OpenIFP)
  set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/package)
  set(CPACK_PACKAGE_DESCRIPTION
      "The ifp simulator, the bit-exact model, a virtual chip for drivers, the RTL and the firmware.")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  # For a project that links the model.
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libtbb-dev, zlib1g-dev")
  include(CPack)
endif()
