cmake_minimum_required(VERSION 3.20)
project(appraise LANGUAGES CXX)

find_package(liakada REQUIRED)
add_executable(appraise main.cpp)
target_link_libraries(appraise PRIVATE liakada::core)
target_compile_definitions(appraise PRIVATE PACKS="${LIAKADA_PACKS_DIR}")
