#pragma once

#include <cmath>

namespace liakada {

/// All output is sold at one price, which may rise each year.
struct Tariff {
  double export_price = 0;
  double export_growth = 0;

  /// The price in a year of operation, counted from 1.
  [[nodiscard]] double export_price_in(int year) const {
    return export_price * std::pow(1 + export_growth, year - 1);
  }
};

}  // namespace liakada
