#pragma once

#include <liakada/formats/files/weather_columns.hpp>

namespace liakada::files {

/// The values of one row, in the engine's units. A missing one is NaN.
struct WeatherSample {
  /// The middle of its interval.
  Seconds time = 0;
  std::array<float, kQuantities> values{};
};

/// A value for each hour, day or month of the engine's year. An unknown quantity is empty.
using TypicalYear = std::array<std::vector<double>, kQuantities>;

/// Means over `slots` equal parts of a day (24 or 1), or over months (0). Of several years, each
/// month is the one nearest their mean radiation, scaled to it. Refuses a year that lacks a month.
TypicalYear typical_year(const std::vector<WeatherSample>& samples, int slots, Quantity radiation,
                         Inspection& inspection);

}  // namespace liakada::files
