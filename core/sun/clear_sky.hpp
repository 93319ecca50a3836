#pragma once

#include <cmath>

namespace liakada {

/// Global horizontal irradiance under a clear sky (Haurwitz 1945), for the sun above the horizon.
inline double haurwitz_clear_sky_w_m2(double cos_zenith) {
  return 1098 * cos_zenith * std::exp(-0.059 / cos_zenith);
}

/// Relative air mass at the true zenith angle, down to the horizon (Young 1994).
constexpr double young_air_mass(double cos_zenith) {
  const double c = cos_zenith;
  return ((1.002432 * c + 0.148386) * c + 0.0096467) /
         (((c + 0.149864) * c + 0.0102963) * c + 0.000303978);
}

}  // namespace liakada
