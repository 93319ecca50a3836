#pragma once

#include <liakada/common/clock.hpp>
#include <liakada/weather/weather_year.hpp>

namespace liakada {

/// How much later than the middle of its hour each value really is, or 0 if that is within the
/// error of the method. With all three components, it is the shift that best closes `global =
/// diffuse + direct · cos(zenith)`. With one, clear days must be symmetric about solar noon.
double time_shift_h(const WeatherYear& weather, const Location& location);

/// Whether the light comes about an hour later on the days of summer time than on the others, as
/// it does by a logger that follows the wall clock.
bool follows_summer_time(const Hourly& light_w_m2, const Location& location,
                         const SummerTime& summer);

}  // namespace liakada
