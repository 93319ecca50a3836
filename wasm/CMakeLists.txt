function(liakada_module name source)
  # The linker keeps the first copy of a template, and those built for size call a function for
  # each element of a vector.
  add_executable(${name} "$<FILTER:$<TARGET_OBJECTS:liakada_core>,INCLUDE,/hot_>" ${source})
  target_link_libraries(${name} PRIVATE liakada::core)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_SOURCE_DIR}/dist/assets)
  target_link_options(
    ${name} PRIVATE
    -msimd128 -mbulk-memory -fwasm-exceptions "$<IF:$<BOOL:${LIAKADA_DRAFT}>,-O1;--profiling-funcs,-flto;-Os;-sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=19>" --bind
    -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0 -sFILESYSTEM=0
    -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=1MB -sINCOMING_MODULE_JS_API=instantiateWasm)
  # With their names at hand, the optimiser leaves the functions in an order that compresses better.
  target_link_options(${name} PRIVATE --emit-symbol-map)
  add_custom_command(TARGET ${name} POST_BUILD COMMAND ${CMAKE_COMMAND} -E rm -f $<TARGET_FILE:${name}>.symbols)
endfunction()

liakada_module(engine binding.cpp)
# The whole engine again with the tools, so that a first answer need not download them.
liakada_module(tools binding.cpp)
target_compile_definitions(tools PRIVATE LIAKADA_TOOLS)
liakada_module(readers readers.cpp)

if(EXISTS ${PROJECT_SOURCE_DIR}/tests/bench)
  liakada_module(bench ../tests/bench/wasm.cpp)
  set_target_properties(bench PROPERTIES EXCLUDE_FROM_ALL ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
