# The core as a package: find_package(liakada) gives liakada::core and LIAKADA_PACKS_DIR.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(LIAKADA_CONFIG_DIR ${CMAKE_INSTALL_LIBDIR}/cmake/liakada)
set(LIAKADA_INSTALLED_PACKS ${CMAKE_INSTALL_DATADIR}/liakada/packs)

set_target_properties(liakada_core PROPERTIES EXPORT_NAME core POSITION_INDEPENDENT_CODE ON)
target_link_libraries(liakada_core INTERFACE $<INSTALL_INTERFACE:nlohmann_json::nlohmann_json>)
install(TARGETS liakada_core EXPORT liakada INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT liakada NAMESPACE liakada:: FILE liakadaTargets.cmake DESTINATION ${LIAKADA_CONFIG_DIR})
install(DIRECTORY core/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/liakada FILES_MATCHING PATTERN *.hpp)
install(FILES native/load_packs.hpp DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/liakada)
install(DIRECTORY dist/assets/packs/ DESTINATION ${LIAKADA_INSTALLED_PACKS} OPTIONAL)

configure_package_config_file(cmake/liakadaConfig.cmake.in liakadaConfig.cmake
                              INSTALL_DESTINATION ${LIAKADA_CONFIG_DIR} PATH_VARS LIAKADA_INSTALLED_PACKS)
write_basic_package_version_file(liakadaConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/liakadaConfig.cmake ${PROJECT_BINARY_DIR}/liakadaConfigVersion.cmake
        DESTINATION ${LIAKADA_CONFIG_DIR})
