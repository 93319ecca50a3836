#pragma once

#include <liakada/common/angles.hpp>

namespace liakada {

struct Location {
  double latitude_deg = 0;
  double longitude_deg = 0;
  double elevation_m = 0;
  double utc_offset_h = 0;

  bool operator==(const Location&) const = default;
};

/// The sun as the whole Earth sees it at one moment.
struct Ephemeris {
  double sin_declination = 0;
  double cos_declination = 1;
  double equation_of_time_rad = 0;
  /// Irradiance above the atmosphere, normal to the rays.
  double normal_w_m2 = 0;
};

/// Meeus's low-accuracy solar coordinates (about 0.01°), for days since 00:00 UTC on 1 January of
/// the engine's year.
Ephemeris meeus_ephemeris(double days_utc);

/// The hour angle at a time in hours since the start of the local year. Not reduced to one turn.
double hour_angle_rad(const Location& location, const Ephemeris& sun, double local_hour);

/// The unit vector towards the sun, without refraction.
constexpr Vector3 towards_sun(double sin_latitude, double cos_latitude, const Ephemeris& sun,
                              double sin_hour_angle, double cos_hour_angle) {
  const double meridian = sun.cos_declination * cos_hour_angle;
  return {-sun.cos_declination * sin_hour_angle,
          cos_latitude * sun.sin_declination - sin_latitude * meridian,
          sin_latitude * sun.sin_declination + cos_latitude * meridian};
}

/// The same at a time in hours since the start of the local year.
Vector3 sun_position(const Location& location, double local_hour);

/// The hour angle of sunset: 0 in polar night, π in polar day.
double sunset_hour_angle_rad(double latitude_deg, double tan_declination);

}  // namespace liakada
