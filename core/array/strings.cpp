#include <algorithm>
#include <liakada/array/strings.hpp>

namespace liakada {

StringVolts string_volts(const Stringing& stringing, double coldest_cell_c, double hottest_cell_c) {
  const double cold_module = stringing.voc * (1 + stringing.voc_per_k * (coldest_cell_c - 25));
  const double hot_module = stringing.vmp * (1 + stringing.vmp_per_k * (hottest_cell_c - 25));
  const auto longest_of = [&](int strings) { return (stringing.modules + strings - 1) / strings; };
  int strings = stringing.strings.value_or(1);
  while (!stringing.strings && stringing.max_volts && strings < stringing.inputs &&
         longest_of(strings) * cold_module > *stringing.max_volts) {
    ++strings;
  }
  const int shortest = std::max(1, stringing.modules / strings);
  return {longest_of(strings), shortest, longest_of(strings) * cold_module, shortest * hot_module};
}

}  // namespace liakada
