add_library(liakada_packs INTERFACE)
target_include_directories(liakada_packs INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(liakada_packs INTERFACE LIAKADA_PACKS_DIR="${PROJECT_SOURCE_DIR}/dist/assets/packs")

add_executable(liakada_native main.cpp)
target_link_libraries(liakada_native PRIVATE liakada::core liakada_packs)
set_target_properties(liakada_native PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
