#pragma once

#include <cstddef>
#include <optional>

namespace liakada {

/// An array's modules in series, and the voltages that its inverter takes.
struct Stringing {
  std::size_t array = 0;
  int modules = 1;
  /// Without a number, any from one to the inverter's inputs will do.
  std::optional<int> strings;
  int inputs = 1;
  double voc = 0;
  double vmp = 0;
  double voc_per_k = 0;
  double vmp_per_k = 0;
  std::optional<double> max_volts;
  std::optional<double> min_tracking_volts;
};

struct StringVolts {
  int longest = 0;
  int shortest = 0;
  /// Of the longest string, open, and of the shortest, working.
  double cold = 0;
  double hot = 0;
};

/// For the given number of strings, or else the fewest that stay under the inverter's limit.
StringVolts string_volts(const Stringing& stringing, double coldest_cell_c, double hottest_cell_c);

}  // namespace liakada
