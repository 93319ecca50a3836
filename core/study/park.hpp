#pragma once

#include <liakada/array/monthly_methods.hpp>
#include <liakada/array/system.hpp>
#include <liakada/study/site.hpp>

namespace liakada {

enum class ParkModel : std::uint8_t { kHourly, kMonthlyEvans, kMonthlyFactors };

struct Park {
  ParkModel model = ParkModel::kHourly;
  Array array;
  Rows rows;
  /// What the array and the inverter leave.
  double kept = 1;
  /// After the inverter.
  double other_loss = 0;
  double limit_kw = std::numeric_limits<double>::infinity();
  Monthly operating_share{};
  /// The rest serves the monthly models.
  MonthlySky sky = MonthlySky::kPage;
  double mount_factor = 1;
  double noct_c = 45;
  std::optional<Monthly> daily_plane_kwh_m2;
};

struct ParkYear {
  double plane_kwh_m2 = 0;
  /// Of the light, to the next row and the horizon.
  double shade_loss = 0;
  /// Of the inverters' output.
  double clipping_loss = 0;
  Monthly kwh{};
};

ParkYear simulate_park(const Park& park, const Site& site, const SiteYear& year);

}  // namespace liakada
