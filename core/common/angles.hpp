#pragma once

#include <cmath>
#include <numbers>

namespace liakada {

inline constexpr double kPi = std::numbers::pi;

constexpr double radians(double angle_deg) { return angle_deg * kPi / 180; }
constexpr double degrees(double angle_rad) { return angle_rad * 180 / kPi; }
inline double sin_deg(double angle_deg) { return std::sin(radians(angle_deg)); }
inline double cos_deg(double angle_deg) { return std::cos(radians(angle_deg)); }
inline double tan_deg(double angle_deg) { return std::tan(radians(angle_deg)); }

/// The same direction in [0, 360).
inline double compass_deg(double angle_deg) {
  return angle_deg - 360 * std::floor(angle_deg / 360);
}

/// A vector in the site's frame.
struct Vector3 {
  double east = 0;
  double north = 0;
  double up = 0;
};

/// The unit vector at an angle from the vertical, towards a compass direction.
inline Vector3 direction(double zenith_deg, double azimuth_deg) {
  const double level = sin_deg(zenith_deg);
  return {level * sin_deg(azimuth_deg), level * cos_deg(azimuth_deg), cos_deg(zenith_deg)};
}

constexpr double dot(const Vector3& a, const Vector3& b) {
  return a.east * b.east + a.north * b.north + a.up * b.up;
}

inline double zenith_deg(const Vector3& unit) {
  return degrees(std::atan2(std::hypot(unit.east, unit.north), unit.up));
}
inline double azimuth_deg(const Vector3& v) {
  return compass_deg(degrees(std::atan2(v.east, v.north)));
}

}  // namespace liakada
