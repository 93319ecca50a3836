/// The one workload that the API cannot time alone, built as the shipped module is.
#include <emscripten/bind.h>

#include "array_year.hpp"

EMSCRIPTEN_BINDINGS(liakada_bench) { emscripten::function("arrayYear", &liakada::array_year); }
