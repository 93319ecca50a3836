#pragma once

#include <liakada/sun/sun_year.hpp>
#include <vector>

namespace liakada {

/// The clearness indexes of a month's days, in rising order, from their mean: Bendt et al.'s (1981)
/// exponential distribution with Hollands and Huget's upper limit.
std::vector<double> bendt_daily_clearness(double mean_clearness, int days);

/// A year of hourly global irradiance with runs of clear and cloudy days and passing clouds. It
/// keeps each month's total, and the same input always gives the same year.
Hourly synthesise_global(const Monthly& ghi_kwh_m2, const SunYear& sun);

}  // namespace liakada
