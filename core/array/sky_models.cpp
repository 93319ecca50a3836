#include <algorithm>
#include <array>
#include <liakada/array/sky_models.hpp>
#include <liakada/common/angles.hpp>
#include <liakada/sun/clear_sky.hpp>

namespace liakada {
namespace {

/// cos 85°: keeps the circumsolar part finite at sunrise and sunset.
constexpr double kLowestCosZenith = 0.0871557;

constexpr std::array<double, 7> kClearnessEdges = {1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2};

/// For each bin of sky clearness: f11, f12, f13, f21, f22, f23.
constexpr std::array<std::array<double, 6>, 8> kPerez = {{
    {-0.008, 0.588, -0.062, -0.060, 0.072, -0.022},
    {0.130, 0.683, -0.151, -0.019, 0.066, -0.029},
    {0.330, 0.487, -0.221, 0.055, -0.064, -0.026},
    {0.568, 0.187, -0.295, 0.109, -0.152, -0.014},
    {0.873, -0.392, -0.362, 0.226, -0.462, 0.001},
    {1.132, -1.237, -0.412, 0.288, -0.823, 0.056},
    {1.060, -1.600, -0.359, 0.264, -1.127, 0.131},
    {0.678, -0.327, -0.250, 0.156, -1.377, 0.251},
}};

/// acos on 0..1 within 7e-5 (Abramowitz and Stegun 4.4.45), several times quicker than the
/// library's.
double quick_acos(double x) {
  return std::sqrt(std::max(0.0, 1 - x)) *
         (1.5707288 + x * (-0.2121144 + x * (0.0742610 - 0.0187293 * x)));
}

}  // namespace

DiffuseParts perez_sky_diffuse(const SkyLight& light) {
  const double zenith = quick_acos(light.cos_zenith);
  const double low_sun = 1.041 * zenith * zenith * zenith;
  const double clearness = 1 + light.dni_w_m2 / (light.dhi_w_m2 * (1 + low_sun));
  const double brightness =
      light.dhi_w_m2 * young_air_mass(light.cos_zenith) / light.normal_extraterrestrial_w_m2;
  std::size_t bin = 0;
  for (const double edge : kClearnessEdges) bin += clearness >= edge ? 1 : 0;
  const auto& f = kPerez[bin];
  const double circumsolar = std::max(0.0, f[0] + f[1] * brightness + f[2] * zenith);
  const double horizon = f[3] + f[4] * brightness + f[5] * zenith;
  return {light.dhi_w_m2 * circumsolar / std::max(kLowestCosZenith, light.cos_zenith),
          light.dhi_w_m2 * (1 - circumsolar), light.dhi_w_m2 * horizon};
}

DiffuseParts hdkr_sky_diffuse(const SkyLight& light) {
  const double beam = light.dni_w_m2 * light.cos_zenith;
  const double anisotropy = std::min(1.0, light.dni_w_m2 / light.normal_extraterrestrial_w_m2);
  const double isotropic = light.dhi_w_m2 * (1 - anisotropy);
  return {light.dhi_w_m2 * anisotropy / std::max(kLowestCosZenith, light.cos_zenith), isotropic,
          isotropic * std::sqrt(beam / (beam + light.dhi_w_m2))};
}

double horizon_view(SkyModel model, double tilt_deg) {
  if (model == SkyModel::kPerez) return sin_deg(tilt_deg);
  const double half = sin_deg(tilt_deg / 2);
  return (1 - half * half) * half * half * half;
}

}  // namespace liakada
