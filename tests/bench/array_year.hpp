#pragma once

#include <liakada/array/system.hpp>
#include <liakada/study/site.hpp>

namespace liakada {

/// One array's year, from hourly weather in memory to AC power, with the sun's position.
inline double array_year() {
  static const Site site{{35.5, 24, 0, 2},
                         {.normals = {{70, 85, 135, 175, 220, 240, 245, 220, 170, 120, 80, 65},
                                      {12, 12, 14, 17, 21, 25, 27, 27, 24, 20, 17, 14}},
                          .mean_wind_m_s = 2.5}};
  static const WeatherYear weather = simulate_site(site).weather;
  const Daylight day = gather_daylight(weather, sun_year(site.location), site.sky, site.albedo);
  const Array array{5, 30, 180, true, faiman_heat_loss(Mounting::kRoof), -0.0035, 0.97};
  return simulate_system(day, {{{array}}, {{4.5, {0.005, 0.01, 0.01}}}}).annual_kwh;
}

}  // namespace liakada
