#include <algorithm>
#include <liakada/sun/position.hpp>

namespace liakada {

Ephemeris meeus_ephemeris(double days_utc) {
  constexpr double kSolarConstantWM2 = 1367;
  constexpr double kYearStartFromJ2000 = 6574.5;  // 2018 is midway between leap years.
  constexpr double kEccentricity = 0.016701;
  constexpr double kSinObliquity = 0.397731;  // 23.4365°
  constexpr double kTanSquaredHalfObliquity = 0.043023;
  constexpr double kAberrationAndNutationDeg = 0.0095;
  const double days = kYearStartFromJ2000 + days_utc;
  const double anomaly = radians(357.52911 + 0.98560028 * days);
  const double sin_anomaly = std::sin(anomaly);
  const double cos_anomaly = std::cos(anomaly);
  const double centre = radians(sin_anomaly * (1.91373 + 0.03995 * cos_anomaly));
  const double longitude =
      radians(280.46646 + 0.98564736 * days - kAberrationAndNutationDeg) + centre;
  const double sin_longitude = std::sin(longitude);
  const double sin_twice = 2 * sin_longitude * std::cos(longitude);
  const double cos_twice = 1 - 2 * sin_longitude * sin_longitude;
  // Longitude less right ascension, as a series in the obliquity.
  const double reduction =
      kTanSquaredHalfObliquity * sin_twice * (1 - kTanSquaredHalfObliquity * cos_twice);
  const double sin_declination = kSinObliquity * sin_longitude;
  const double nearness = 1 + kEccentricity * cos_anomaly;
  return {sin_declination, std::sqrt(1 - sin_declination * sin_declination),
          reduction - centre + radians(0.0057), kSolarConstantWM2 * nearness * nearness};
}

double hour_angle_rad(const Location& location, const Ephemeris& sun, double local_hour) {
  return radians(15 * (local_hour - location.utc_offset_h - 12) + location.longitude_deg) +
         sun.equation_of_time_rad;
}

Vector3 sun_position(const Location& location, double local_hour) {
  const Ephemeris sun = meeus_ephemeris((local_hour - location.utc_offset_h) / 24);
  const double angle = hour_angle_rad(location, sun, local_hour);
  return towards_sun(sin_deg(location.latitude_deg), cos_deg(location.latitude_deg), sun,
                     std::sin(angle), std::cos(angle));
}

double sunset_hour_angle_rad(double latitude_deg, double tan_declination) {
  return std::acos(std::clamp(-tan_deg(latitude_deg) * tan_declination, -1.0, 1.0));
}

}  // namespace liakada
