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

include(cmake/price_tables.cmake)

# The words of meter files are compiled in, so that a file is read without any pack of data.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS data/meters/words.csv)
file(READ data/meters/words.csv meter_words)
file(CONFIGURE OUTPUT ${LIAKADA_THIRD_PARTY}/meter_words.inc CONTENT "R\"csv(@meter_words@)csv\"\n" @ONLY)

add_compile_options(-Wall -Wextra -Wshadow -Wno-missing-field-initializers -fno-math-errno)
option(LIAKADA_DRAFT "Build several times sooner, into code that is larger and slower" OFF)
if(EMSCRIPTEN)
  add_compile_options(-msimd128 -mbulk-memory -fwasm-exceptions $<$<NOT:$<BOOL:${LIAKADA_DRAFT}>>:-flto>)
  # LLVM 14 can pack neighbouring sums into a vector that reads a value after it was overwritten.
  add_compile_options(-fno-slp-vectorize)
  add_link_options(-Wl,-mllvm,-slp-threshold=1000000)
  # Unrolled loops cost a download more than they gain.
  add_compile_options(-fno-unroll-loops)
endif()

option(LIAKADA_SANITIZE "With Clang: address and undefined-behaviour checks, and the fuzzers" OFF)
if(LIAKADA_SANITIZE)
  set(checks -fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_options(${checks} $<IF:$<BOOL:${LIAKADA_DRAFT}>,-O1,-O2> -gline-tables-only -D_GLIBCXX_ASSERTIONS)
  add_link_options(${checks})
  # A draft only replays the fuzzers' seeds, so it needs nothing to steer them.
  if(NOT LIAKADA_DRAFT)
    # What is left out here would take most of a fuzzer's time.
    add_compile_options(-fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp,stack-depth
                        -fsanitize-coverage-ignorelist=${PROJECT_SOURCE_DIR}/tests/fuzz/uncounted.txt)
  endif()
endif()

# JSON handling and the like are most of the code and little of the time, so they are built for size.
include(cmake/units.cmake)
file(GLOB_RECURSE hot CONFIGURE_DEPENDS core/*.cpp)
set(cold ${hot})
list(FILTER cold INCLUDE REGEX "/core/(formats/|quotation/|catalogue/|finance/|study/|.*/(monthly_methods|diode_fit|layout|blocks|loads|text|notice|flow_memo)\\.cpp)")
list(FILTER cold EXCLUDE REGEX "/(prospects|sketch|flow_response|json_objects|json_text|assumptions|cash_flow|indicators|cells|rows|moment)\\.cpp")
list(REMOVE_ITEM hot ${cold})
liakada_units(hot hot ${hot})
liakada_units(cold cold ${cold})
if(LIAKADA_SANITIZE)
  set(cold_level $<$<BOOL:${LIAKADA_DRAFT}>:-O0>)
elseif(LIAKADA_DRAFT)
  set(cold_level $<IF:$<CXX_COMPILER_ID:GNU>,-Og,-O1>)
else()
  set(cold_level -Os)
endif()
set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS "${cold_level}")

add_library(liakada_core STATIC ${cold} ${hot})
# GCC takes a source that a unit includes for a header.
target_compile_options(liakada_core PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
add_library(liakada::core ALIAS liakada_core)
target_compile_features(liakada_core PUBLIC cxx_std_20)
target_include_directories(liakada_core PUBLIC $<BUILD_INTERFACE:${LIAKADA_INCLUDE}>)
target_include_directories(liakada_core SYSTEM PUBLIC $<BUILD_INTERFACE:${LIAKADA_THIRD_PARTY}>)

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
