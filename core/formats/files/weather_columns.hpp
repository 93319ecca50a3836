#pragma once

#include <array>
#include <liakada/formats/files/timeline.hpp>

namespace liakada::files {

enum Quantity : std::uint8_t {
  kGlobal,
  kDirect,
  kDiffuse,
  kAir,
  kWind,
  kRain,
  kPlaneBeam,
  kPlaneRest,
  kPlaneGround,
  kQuantities
};

/// Where a weather table keeps each quantity.
struct WeatherColumns {
  std::array<const Column*, kQuantities> of{};
  /// Each one's heading, with what the titles say of it.
  std::array<Words, kQuantities> described;
  /// The direct light's heading does not say that it is normal to the rays.
  bool may_be_direct_level = false;

  /// The global light must be put together from its direct and diffuse parts.
  [[nodiscard]] bool is_in_parts() const { return !of[kGlobal] && of[kDirect] && of[kDiffuse]; }
  /// The one by which the unit and the typical months are told.
  [[nodiscard]] Quantity main() const {
    return is_on_plane() ? kPlaneRest : is_in_parts() ? kDirect : kGlobal;
  }
  [[nodiscard]] bool is_on_plane() const { return !of[kGlobal] && of[kPlaneRest]; }
};

WeatherColumns find_weather_columns(const Sheet& sheet, const Timeline& timeline,
                                    const ReadOptions& options);

/// Turns a column's values into the engine's units: `(value + offset) * factor`.
struct Conversion {
  std::string name;
  double factor = 1;
  double offset = 0;
};

/// To the mean W/m² of a step. `mean` is that of the file's values, and tells the unit where none
/// is named.
Conversion radiation_unit(const Words& words, double mean, Seconds step, Inspection& inspection);

/// To °C, m/s, or mm an hour.
Conversion other_unit(Quantity quantity, const Words& words, double mean, Seconds step);

}  // namespace liakada::files
