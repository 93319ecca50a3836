#pragma once

#include <liakada/weather/weather_year.hpp>

namespace liakada {

/// How much later than the middle of its hour each value really is, or 0 if that is within the
/// error of the method. With all three components, it is the shift that best closes `global =
/// diffuse + direct · cos(zenith)`. With one, clear days must be symmetric about solar noon.
double time_shift_h(const WeatherYear& weather, const Location& location);

}  // namespace liakada
