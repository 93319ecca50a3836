#pragma once

#include <liakada/sun/sun_year.hpp>

namespace liakada {

/// Hourly air temperature that keeps each month's mean, peaks in the afternoon and swings more on
/// clear days (after Erbs, Klein and Beckman 1983).
Hourly synthesise_temperature(const Monthly& mean_c, const Hourly& ghi_w_m2, const SunYear& sun);

}  // namespace liakada
