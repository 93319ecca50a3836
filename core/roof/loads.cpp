#include <algorithm>
#include <array>
#include <cmath>
#include <liakada/roof/loads.hpp>

namespace liakada {
namespace {

/// The worst zone of a monopitch canopy, at each 5° of tilt.
constexpr std::array kPressure = {1.8, 2.1, 2.4, 2.7, 2.9, 3.1, 3.2};
constexpr std::array kSuction = {1.4, 1.8, 2.1, 2.5, 2.9, 3.2, 3.8};

double coefficient(const std::array<double, 7>& table, double tilt_deg) {
  const auto below =
      std::min<std::size_t>(static_cast<std::size_t>(tilt_deg / 5), table.size() - 2);
  return table[below] +
         (table[below + 1] - table[below]) * (tilt_deg / 5 - static_cast<double>(below));
}

}  // namespace

double probability_factor(double yearly_exceedance) {
  const auto gumbel = [](double p) { return 1 - 0.2 * std::log(-std::log(1 - p)); };
  return std::sqrt(gumbel(yearly_exceedance) / gumbel(0.02));
}

double peak_pressure_pa(const Exposure& exposure) {
  constexpr std::array<std::pair<double, double>, 5> kRoughnessAndLeastHeight = {
      {{0.003, 1}, {0.01, 1}, {0.05, 2}, {0.3, 5}, {1, 10}}};
  const auto [roughness_m, least_m] =
      kRoughnessAndLeastHeight[static_cast<std::size_t>(exposure.terrain)];
  const double profile =
      exposure.orography * std::log(std::clamp(exposure.height_m, least_m, 200.0) / roughness_m);
  const double mean_m_s = 0.19 * std::pow(roughness_m / 0.05, 0.07) * profile *
                          probability_factor(exposure.yearly_exceedance) * exposure.basic_wind_m_s;
  return (1 + 7 / profile) * 0.625 * mean_m_s * mean_m_s;
}

double snow_load_pa(const Exposure& exposure, double tilt_deg) {
  const double height_m = 100 * std::ceil((std::max(exposure.altitude_m, 0.0) + 1) / 100);
  return 0.8 * std::clamp((60 - tilt_deg) / 30, 0.0, 1.0) * exposure.sea_level_snow_pa *
         (1 + std::pow(height_m / 917, 2));
}

DesignLoads design_loads(const Exposure& exposure, double tilt_deg) {
  DesignLoads loads{peak_pressure_pa(exposure)};
  loads.peak_wind_m_s = std::sqrt(loads.peak_pa / 0.625);
  loads.snow_pa = snow_load_pa(exposure, tilt_deg);
  const bool is_canopy = exposure.is_free_standing && tilt_deg <= 30 && exposure.height_m < 15;
  const double wind_pa = is_canopy ? loads.peak_pa * coefficient(kPressure, tilt_deg) : 0;
  loads.front_wind_pa = 1.05 * loads.snow_pa + 1.5 * wind_pa;
  loads.front_snow_pa = 1.5 * loads.snow_pa + 0.9 * wind_pa;
  if (is_canopy) loads.rear_pa = 1.5 * loads.peak_pa * coefficient(kSuction, tilt_deg);
  return loads;
}

}  // namespace liakada
