# Nearly all of a small file's compile time goes to the headers that it shares with its neighbours,
# so several files are compiled, and linted, as one unit. Two files therefore cannot both define a
# private name.
set(LIAKADA_UNITS ON CACHE STRING
    "ON: a unit for each folder. FEW: the quickest build from nothing. OFF: each file alone.")

# Sets `result` to the units that hold the given sources. Their names start with `prefix`.
function(liakada_units result prefix)
  if(NOT LIAKADA_UNITS)
    set(${result} ${ARGN} PARENT_SCOPE)
    return()
  endif()
  set(names)
  foreach(source ${ARGN})
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR})
    if(LIAKADA_UNITS STREQUAL "FEW")
      # The readers stay apart, so that two cores can share the work.
      string(REGEX REPLACE "^core/(formats/files|quotation).*" "readers" folder ${folder})
      string(REGEX REPLACE "/.*" "" folder ${folder})
    endif()
    string(REPLACE "/" "_" name "${prefix}_${folder}")
    list(APPEND names ${name})
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY ${PROJECT_BINARY_DIR}/units)
    string(APPEND text_of_${name} "#include \"${source}\"  // NOLINT(bugprone-suspicious-include)\n")
  endforeach()
  list(REMOVE_DUPLICATES names)
  set(units)
  foreach(name ${names})
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/units/${name}.cpp CONTENT "${text_of_${name}}")
    list(APPEND units ${PROJECT_BINARY_DIR}/units/${name}.cpp)
  endforeach()
  set(${result} ${units} PARENT_SCOPE)
endfunction()
