#pragma once

#include <cstdint>
#include <optional>

/// Wind and snow after Eurocode 1, as a screening. Pressures are in pascals.
namespace liakada {

enum class Terrain : std::uint8_t { kCoast, kBare, kGrass, kSuburb, kCity };

struct Exposure {
  double basic_wind_m_s = 0;
  Terrain terrain = Terrain::kGrass;
  double height_m = 0;
  double sea_level_snow_pa = 0;
  double altitude_m = 0;
  double yearly_exceedance = 0.02;
  double orography = 1;
  /// Only then do the coefficients of a canopy apply.
  bool is_free_standing = false;
};

double probability_factor(double yearly_exceedance);
double peak_pressure_pa(const Exposure& exposure);
double snow_load_pa(const Exposure& exposure, double tilt_deg);

struct DesignLoads {
  double peak_pa = 0;
  double peak_wind_m_s = 0;
  double snow_pa = 0;
  /// With wind leading and with snow leading. Where the wind's coefficients do not apply, snow
  /// alone.
  double front_wind_pa = 0;
  double front_snow_pa = 0;
  /// Only for a free-standing rack under 15 m, tilted up to 30°.
  std::optional<double> rear_pa;
};

DesignLoads design_loads(const Exposure& exposure, double tilt_deg);

}  // namespace liakada
