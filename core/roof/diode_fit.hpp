#pragma once

#include <liakada/roof/diode.hpp>
#include <span>
#include <string_view>
#include <vector>

namespace liakada {

/// At standard test conditions. Coefficients are relative, for each kelvin.
struct Ratings {
  double watts = 0;
  double voc = 0;
  double isc = 0;
  double vmp = 0;
  double imp = 0;
  double voc_per_k = 0;
  double isc_per_k = 0;
  double power_per_k = 0;
  double efficiency_at_200 = 0.95;
  int cells_in_series = 0;

  bool operator==(const Ratings&) const = default;
};

/// A half-cut module of today, which stands in for one that is not known well enough.
inline constexpr Ratings kTypicalModule{440,     39.4,    14.0,   32.8, 13.42,
                                        -0.0025, 0.00045, -0.003, 0.97, 54};

struct DatasheetFit {
  DiodeModel model;
  /// Of the module that was fitted.
  int cells_in_series = 0;
  /// A high fill factor may leave no room to meet the coefficient of the open-circuit voltage.
  bool meets_voc_coefficient = true;
  /// Why the typical module stands in: `no-datasheet`, `ratings-disagree` or `no-solution`. Empty
  /// if it does not.
  std::string_view fallback;
};

DatasheetFit fit_datasheet(const Ratings& ratings);

/// Sets psi and m to meet the power coefficient and the low-light efficiency.
void fit_drifts(DiodeModel& model, double power_per_k, double efficiency_at_200);

/// Least squares on five or more points of a curve. Empty if they fit no physical diode.
std::optional<Diode> fit_curve(std::span<const OperatingPoint> points, const Diode& start);

/// The intercept of voltage against the inverse of the current, near breakdown.
double breakdown_by_regression(std::span<const OperatingPoint> points);

/// One covered cell's points, from a sweep of its module without bypass diodes.
std::vector<OperatingPoint> covered_cell_points(std::span<const OperatingPoint> sweep,
                                                const Diode& unshaded, int cells);

/// From a dark cell's points. Empty without two on the straight part and three beyond it.
std::optional<Bishop> fit_reverse_bias(std::span<const OperatingPoint> points, double series_ohm);

}  // namespace liakada
