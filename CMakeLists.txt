cmake_minimum_required(VERSION 3.20)
project(liakada VERSION 0.1.0 LANGUAGES CXX)

option(LIAKADA_TESTS "Build the native tests and benchmarks" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Sources include <liakada/...>, as users of the installed package do.
set(LIAKADA_INCLUDE ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${LIAKADA_INCLUDE})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/core ${LIAKADA_INCLUDE}/liakada SYMBOLIC)

# Only these folders are exposed: the system's include path would break an Emscripten build.
set(LIAKADA_THIRD_PARTY ${PROJECT_BINARY_DIR}/third_party)
file(MAKE_DIRECTORY ${LIAKADA_THIRD_PARTY})
foreach(header nlohmann/json.hpp fast_float/fast_float.h stb/stb_image.h)
  cmake_path(GET header PARENT_PATH folder)
  find_path(${folder}_ROOT_DIR ${header} PATHS /usr/include /usr/local/include /opt/homebrew/include
            NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(CREATE_LINK ${${folder}_ROOT_DIR}/${folder} ${LIAKADA_THIRD_PARTY}/${folder} SYMBOLIC)
endforeach()

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers -fno-math-errno)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -mbulk-memory -fwasm-exceptions -flto)
endif()

option(LIAKADA_SANITIZE "With Clang: address and undefined-behaviour checks, and the fuzzers" OFF)
if(LIAKADA_SANITIZE)
  set(checks -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all)
  add_compile_options(${checks} -O1 -gline-tables-only -D_GLIBCXX_ASSERTIONS)
  add_link_options(${checks})
endif()

file(GLOB_RECURSE LIAKADA_SOURCES CONFIGURE_DEPENDS core/*.cpp)
add_library(liakada_core STATIC ${LIAKADA_SOURCES})
add_library(liakada::core ALIAS liakada_core)
target_compile_features(liakada_core PUBLIC cxx_std_20)
target_include_directories(liakada_core PUBLIC $<BUILD_INTERFACE:${LIAKADA_INCLUDE}>)
target_include_directories(liakada_core SYSTEM PUBLIC $<BUILD_INTERFACE:${LIAKADA_THIRD_PARTY}>)

# JSON handling and the like are most of the code and little of the time, so they are built for size.
set(LIAKADA_COLD_SOURCES ${LIAKADA_SOURCES})
list(FILTER LIAKADA_COLD_SOURCES INCLUDE REGEX "/core/(formats/|catalogue/|.*/(appraisal|venture|monthly_methods|park|off_grid|module_health|diode_fit|layout)\\.cpp)")
set_source_files_properties(${LIAKADA_COLD_SOURCES} PROPERTIES COMPILE_OPTIONS -Os)

if(EMSCRIPTEN)
  add_subdirectory(wasm)
else()
  add_subdirectory(native)
  include(cmake/install.cmake)
  if(LIAKADA_TESTS)
    enable_testing()
    add_subdirectory(tests)
  endif()
endif()
