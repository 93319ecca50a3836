#pragma once

#include <liakada/common/angles.hpp>

/// Tilted rows on level ground.
namespace liakada {

inline double winter_noon_elevation_deg(double latitude_deg) {
  return 90 - std::abs(latitude_deg) - 23.45;
}

/// From front edge to front edge, so that no row shades the next under a sun at this elevation,
/// which must be above 0.
inline double row_pitch_m(double slope_m, double tilt_deg, double elevation_deg) {
  return slope_m * sin_deg(tilt_deg + elevation_deg) / sin_deg(elevation_deg);
}

struct Field {
  int rows = 1;
  int modules_per_row = 1;
  double pitch_m = 0;
  double slope_m = 0;
  double module_width_m = 0;
  double tilt_deg = 0;
  /// Before and behind the rows, at their ends, and between the modules of a row.
  double front_margin_m = 0;
  double end_margin_m = 0;
  double gap_m = 0;

  [[nodiscard]] double depth_m() const {
    return (rows - 1) * pitch_m + slope_m * cos_deg(tilt_deg);
  }
  [[nodiscard]] double net_area_m2() const { return depth_m() * modules_per_row * module_width_m; }
  [[nodiscard]] double total_area_m2() const {
    return (depth_m() + 2 * front_margin_m) *
           (modules_per_row * module_width_m + 2 * end_margin_m + (modules_per_row - 1) * gap_m);
  }
};

}  // namespace liakada
