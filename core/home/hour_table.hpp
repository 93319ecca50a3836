#pragma once

#include <liakada/home/flows.hpp>

namespace liakada {

/// A home's and a system's year, laid out as the hourly loop reads it.
struct HourTable {
  /// One hour, or a night: dark hours in a row at one price, in which a battery only empties.
  struct Step {
    float supply = 0;
    float installed = 0;
    float load = 0;
    float shift = 0;
    float import_price = 0;
    float export_price = 0;
    float clipped = 0;
    /// Of any of its hours, as forecast.
    float most_load = 0;
    /// The same, but infinite for a night or a clipped hour, so that one test finds all three.
    float strain = 0;
    float hours = 1;
    /// Counted from the start of its month.
    int first_hour = 0;
  };

  HourTable(const Home& home, const Supply& supply);

  [[nodiscard]] std::span<const Step> steps_of(int month) const {
    return std::span(steps).subspan(first_step[month], first_step[month + 1] - first_step[month]);
  }

  std::vector<Step> steps;
  std::array<std::size_t, kMonths + 1> first_step{};
  Monthly supply_kwh{};
  Monthly installed_kwh{};
};

/// Fills `steps` with single hours, from the hour `first` of a month on.
void lay_out_hours(const Home& home, const Supply& supply, int month, int first,
                   std::span<HourTable::Step> steps);

/// The supply with its table, for running it many times or in many sizes.
Supply tabulated(const Home& home, Supply supply);

}  // namespace liakada
