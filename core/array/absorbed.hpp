#pragma once

#include <cstdint>
#include <liakada/sun/position.hpp>

/// The light that reaches a module's cells at one moment, with the colour of the sun: for judging a
/// measured curve, where a percent matters and a year's weather does not.
namespace liakada {

enum class Silicon : std::uint8_t { kMono, kPoly };

/// Relative to air mass 1.5 (King's polynomials), for Kasten and Young's air mass.
double spectral_factor(double air_mass, Silicon silicon);
double kasten_young_air_mass(double zenith_deg);

struct SkyReading {
  /// From 1.
  int day = 1;
  double standard_hour = 12;
  /// On the horizontal.
  double beam_w_m2 = 0;
  double diffuse_w_m2 = 0;
};

struct AbsorbedLight {
  double plane_w_m2 = 0;
  /// Scaled so that standard test conditions give 1,000.
  double effective_w_m2 = 0;
};

/// With Spencer's sun and an even sky.
AbsorbedLight absorbed_light(const Location& location, const SkyReading& reading, double tilt_deg,
                             double azimuth_deg, double albedo, Silicon silicon);

}  // namespace liakada
