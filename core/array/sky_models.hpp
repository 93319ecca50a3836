#pragma once

#include <cstdint>

/// Each sky model splits diffuse light into three parts that do not depend on the plane, so they
/// are computed once for a site. A plane then receives
///   circumsolar · cos(incidence) + isotropic · (1 + cos tilt)/2 + horizon · horizon_view(tilt).
namespace liakada {

enum class SkyModel : std::uint8_t { kPerez, kHdkr };

struct SkyLight {
  double dhi_w_m2 = 0;
  double dni_w_m2 = 0;
  double cos_zenith = 0;
  double normal_extraterrestrial_w_m2 = 0;
};

struct DiffuseParts {
  double circumsolar_w_m2 = 0;
  double isotropic_w_m2 = 0;
  double horizon_w_m2 = 0;
};

/// Perez et al. 1990, all-sites composite coefficients. The sun must be up and the sky not black.
DiffuseParts perez_sky_diffuse(const SkyLight& light);

/// Hay, Davies, Klucher and Reindl (Reindl et al. 1990), on the same conditions.
DiffuseParts hdkr_sky_diffuse(const SkyLight& light);

double horizon_view(SkyModel model, double tilt_deg);

}  // namespace liakada
