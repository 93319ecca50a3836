#pragma once

#include <liakada/weather/weather_year.hpp>

namespace liakada {

/// The horizontal radiation that gives a plane its `total_w_m2` under Perez's sky, with an albedo
/// of 0.2. The plane's `beam_w_m2` sets the direct light; where that is empty or grazing, Erbs's
/// correlation does.
WeatherYear plane_to_level(const Hourly& total_w_m2, const Hourly& beam_w_m2, double tilt_deg,
                           double azimuth_deg, const SunYear& sun);

}  // namespace liakada
