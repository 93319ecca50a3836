#pragma once

#include <liakada/sun/sun_year.hpp>
#include <span>

namespace liakada {

/// Collares-Pereira and Rabl's weight on a day's global radiation, beyond the shape of the
/// radiation above the atmosphere: `a + b cos(hour angle)`.
struct NoonWeight {
  explicit NoonWeight(double sunset_rad);
  double operator()(double cos_hour_angle) const { return a + b * cos_hour_angle; }

  double a;
  double b;
};

/// Hourly global irradiance from 365 daily totals, each of which is kept.
Hourly spread_daily_global(std::span<const double> daily_kwh_m2, const SunYear& sun);

/// Its diffuse part from each day's clearness, never above the hour's global irradiance.
Hourly spread_daily_diffuse(const Hourly& ghi_w_m2, const SunYear& sun);

}  // namespace liakada
