#include <algorithm>
#include <liakada/array/horizon.hpp>

namespace liakada {

double horizon_height_deg(std::span<const double> horizon, double azimuth_deg) {
  if (horizon.empty()) return 0;
  const double place = compass_deg(azimuth_deg) / 360 * static_cast<double>(horizon.size());
  const auto before = static_cast<std::size_t>(place);
  const double share = place - static_cast<double>(before);
  return horizon[before % horizon.size()] * (1 - share) +
         horizon[(before + 1) % horizon.size()] * share;
}

double share_above_horizon(std::span<const double> horizon, const Vector3& sun,
                           double latitude_deg) {
  constexpr double kLeastClimbDeg = 2;
  const double azimuth = azimuth_deg(sun);
  const double height = horizon_height_deg(horizon, azimuth);
  if (height <= 0) return 1;
  const double elevation = 90 - zenith_deg(sun);
  // In the hour of sunrise, the sun climbs only from the true horizon.
  const double climb = std::clamp(15 * cos_deg(latitude_deg) * std::abs(sin_deg(azimuth)),
                                  kLeastClimbDeg, std::max(kLeastClimbDeg, 2 * elevation));
  return std::clamp(0.5 + (elevation - height) / climb, 0.0, 1.0);
}

double sky_over_horizon(std::span<const double> horizon, double tilt_deg, double azimuth_deg) {
  constexpr int kSectors = 72;
  const double level = cos_deg(tilt_deg);
  double hidden = 0;
  for (int i = 0; i < kSectors && !horizon.empty(); ++i) {
    const double towards = 360.0 * i / kSectors;
    const double facing = sin_deg(tilt_deg) * cos_deg(towards - azimuth_deg);
    // The integral of cos(incidence) cos(elevation), from where the plane first sees the sky.
    const auto up_to = [&](double e) {
      return facing * (e / 2 + std::sin(2 * e) / 4) + level * std::sin(e) * std::sin(e) / 2;
    };
    const double lowest = std::max(0.0, std::atan2(-facing, level));
    hidden +=
        up_to(std::max(lowest, radians(horizon_height_deg(horizon, towards)))) - up_to(lowest);
  }
  return std::max(0.0, 1 - hidden * 2 / kSectors / ((1 + level) / 2));
}

}  // namespace liakada
