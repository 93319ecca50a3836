#include <algorithm>
#include <liakada/array/plane_to_level.hpp>
#include <liakada/array/sky_models.hpp>
#include <liakada/common/solve.hpp>
#include <liakada/sun/clear_sky.hpp>
#include <liakada/weather/decomposition.hpp>
#include <optional>

namespace liakada {
namespace {

constexpr double kAlbedo = 0.2;
constexpr double kGrazing = 0.1;

double on_plane(const SkyLight& light, double cos_incidence, double tilt_deg) {
  const double sky_view = (1 + cos_deg(tilt_deg)) / 2;
  const DiffuseParts parts = light.cos_zenith > 0 && light.dhi_w_m2 > 0
                                 ? perez_sky_diffuse(light)
                                 : DiffuseParts{0, light.dhi_w_m2};
  return (light.dni_w_m2 + parts.circumsolar_w_m2) * cos_incidence +
         parts.isotropic_w_m2 * sky_view +
         parts.horizon_w_m2 * horizon_view(SkyModel::kPerez, tilt_deg) +
         kAlbedo * (light.dhi_w_m2 + light.dni_w_m2 * light.cos_zenith) * (1 - sky_view);
}

double cos_incidence_at(int hour, const Vector3& normal, const SunYear& sun) {
  const SunHour& towards = sun.hours[hour];
  return std::max(0.0, dot(normal, {towards.east, towards.north, towards.up}));
}

/// The beam normal to the rays. While the sun is behind the plane or grazes it, the air is as clear
/// as in the nearest hour when it is not, over a longer path (Meinel's exponent).
std::optional<double> direct_w_m2(int hour, const Hourly& beam_w_m2, const Vector3& normal,
                                  const SunYear& sun) {
  constexpr double kMeinelExponent = 0.678;
  if (beam_w_m2.empty() || sun.hours[hour].up <= 0) return std::nullopt;
  const double above_w_m2 = sun.days[hour / kHoursPerDay].normal_w_m2;
  for (const int step : {0, 1, -1, 2, -2, 3, -3}) {
    const int other = (hour + step + kHours) % kHours;
    const double cos_incidence = cos_incidence_at(other, normal, sun);
    if (cos_incidence <= kGrazing || sun.hours[other].up <= 0) continue;
    const double passed = std::min(1.0, beam_w_m2[other] / cos_incidence / above_w_m2);
    const double longer = young_air_mass(sun.hours[hour].up) / young_air_mass(sun.hours[other].up);
    return above_w_m2 * std::pow(passed, std::pow(longer, kMeinelExponent));
  }
  return std::nullopt;
}

}  // namespace

WeatherYear plane_to_level(const Hourly& total_w_m2, const Hourly& beam_w_m2, double tilt_deg,
                           double azimuth_deg, const SunYear& sun) {
  const Vector3 normal = direction(tilt_deg, azimuth_deg);
  WeatherYear level{Hourly(kHours), Hourly(kHours), Hourly(kHours)};
  for (int hour = 0; hour < kHours; ++hour) {
    if (total_w_m2[hour] <= 0) continue;
    const SunHour& towards = sun.hours[hour];
    const double cos_incidence = cos_incidence_at(hour, normal, sun);
    const std::optional<double> direct = direct_w_m2(hour, beam_w_m2, normal, sun);
    const double normal_w_m2 = sun.days[hour / kHoursPerDay].normal_w_m2;
    const double above = normal_w_m2 * towards.up;
    // The unknown is the diffuse light where the beam is known, and otherwise the global.
    const auto light_at = [&](double unknown) -> SkyLight {
      if (direct) return {unknown, *direct, towards.up, normal_w_m2};
      const double diffuse =
          towards.up > 0.05 ? unknown * erbs_diffuse_fraction(unknown / above) : unknown;
      return {diffuse, towards.up > 0.05 ? (unknown - diffuse) / towards.up : 0, towards.up,
              normal_w_m2};
    };
    const auto excess = [&](double unknown) {
      return on_plane(light_at(unknown), cos_incidence, tilt_deg) - total_w_m2[hour];
    };
    const SkyLight light =
        light_at(excess(0) >= 0 ? 0 : bisect(excess, 0, std::max(0.85 * above, 50.0), 20));
    level.ghi_w_m2[hour] = static_cast<float>(light.dhi_w_m2 + light.dni_w_m2 * light.cos_zenith);
    level.dhi_w_m2[hour] = static_cast<float>(light.dhi_w_m2);
    level.dni_w_m2[hour] = static_cast<float>(light.dni_w_m2);
  }
  return level;
}

}  // namespace liakada
