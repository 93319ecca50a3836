#pragma once

#include <liakada/formats/files/timeline.hpp>

namespace liakada::files {

/// A unit of a meter's values.
struct MeterUnit {
  std::string_view name;
  /// To kWh, or to kW for a power.
  double factor = 1;
  bool is_power = false;
};

std::optional<MeterUnit> unit_in(const Words& words);

/// Whether a heading or a register's name is of electricity that leaves the home, or of something
/// else than drawn energy.
bool is_export(const Words& words);
bool is_other_quantity(const Words& words);

/// Which columns hold what was drawn from the grid.
struct MeterColumns {
  /// Added up, unless they are the times of a day.
  std::vector<const Column*> values;
  bool is_day_per_row = false;
  /// Those that name each row's register or direction, and its unit.
  std::vector<const Column*> registers;
  const Column* unit = nullptr;
  bool has_exports = false;
};

MeterColumns find_meter_columns(const Sheet& sheet, const Timeline& timeline,
                                const ReadOptions& options);

/// The candidate that the `column` option names. Asks where there are several and no option.
std::vector<const Column*> choose_column(const Sheet& sheet,
                                         const std::vector<const Column*>& candidates,
                                         const ReadOptions& options, bool may_add);

}  // namespace liakada::files
