#pragma once

#include <liakada/roof/hot_spot.hpp>
#include <liakada/roof/layout.hpp>

namespace liakada {

/// The year's hottest shaded cell.
struct HotSpot {
  double glass_c = 0;
  /// Among the array's modules, bank by bank.
  std::size_t module = 0;
  int hour = 0;
};

/// What near shade leaves of an array's DC power in each daylight hour. Both are empty with no
/// shade at all.
struct ArrayShade {
  std::vector<float> kept_by_string;
  std::vector<float> kept_by_module;
  /// Each module's yearly loss at its own best point.
  std::vector<double> module_loss;
  std::optional<HotSpot> hot_spot;
};

/// Cell by cell for direct light, and module by module for the sky's.
ArrayShade simulate_shade(const Roof& roof, const Layout& layout, std::size_t array,
                          const ArrayParts& parts, const Daylight& day, double latitude_deg);

/// The area of a whole cell.
double cell_area_m2(const ArrayParts& parts, int cells_in_series);

}  // namespace liakada
