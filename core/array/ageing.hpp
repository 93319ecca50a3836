#pragma once

#include <algorithm>

namespace liakada {

/// Linear loss of yield, as shares of the new system's.
struct Ageing {
  double first_year = 0;
  double per_year = 0;
  int slows_after_year = 1;
  double later_per_year = 0;

  [[nodiscard]] Ageing times(double factor) const {
    return {first_year * factor, per_year * factor, slows_after_year, later_per_year * factor};
  }

  /// What is left in a year of operation, counted from 1.
  [[nodiscard]] double remaining(int year) const {
    const int early = std::min(year, slows_after_year);
    return std::max(0.0, 1 - first_year - per_year * (early - 1) - later_per_year * (year - early));
  }
};

}  // namespace liakada
