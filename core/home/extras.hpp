#pragma once

#include <liakada/common/clock.hpp>

namespace liakada {

/// Large loads that the mean shapes do not show. Each total is a year's electricity.
struct Extras {
  double cooling_kwh = 0;
  double heating_kwh = 0;
  double car_kwh = 0;
  double charger_kw = 1;
  /// By the local clock.
  int charging_starts = 0;

  [[nodiscard]] double total_kwh() const { return cooling_kwh + heating_kwh + car_kwh; }
};

/// Cooling follows the degrees above 24 °C. Heating follows those below 15 °C, times the lift to
/// water at 45 °C, since a heat pump's efficiency falls with it. The car charges alike every day.
Hourly extra_load(const Extras& extras, const Hourly& air_c, const SummerTime& summer);

}  // namespace liakada
