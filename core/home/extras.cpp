#include <algorithm>
#include <liakada/common/series.hpp>
#include <liakada/home/extras.hpp>

namespace liakada {
namespace {

template <typename Weight>
void add_spread(double total_kwh, Hourly& load, Weight weight_of) {
  if (total_kwh <= 0) return;
  Hourly part(kHours);
  for (int hour = 0; hour < kHours; ++hour)
    part[hour] = static_cast<float>(std::max(0.0, weight_of(hour)));
  rescale(part, total_kwh);
  for (int hour = 0; hour < kHours; ++hour) load[hour] += part[hour];
}

}  // namespace

Hourly extra_load(const Extras& extras, const Hourly& air_c, const SummerTime& summer) {
  Hourly load(kHours);
  if (extras.total_kwh() <= 0) return load;
  // Where the climate hardly reaches the threshold, its most extreme hours take the load.
  constexpr double kLeastRangeK = 6;
  const auto [coldest, hottest] = std::minmax_element(air_c.begin(), air_c.end());
  const double cool_above = std::min(24.0, *hottest - kLeastRangeK);
  const double heat_below = std::max(15.0, *coldest + kLeastRangeK);
  add_spread(extras.cooling_kwh, load, [&](int hour) { return air_c[hour] - cool_above; });
  add_spread(extras.heating_kwh, load, [&](int hour) {
    return (heat_below - air_c[hour]) * std::max(10.0, 45.0 - air_c[hour]);
  });
  const double charging_hours = extras.car_kwh / kDays / extras.charger_kw;
  add_spread(extras.car_kwh, load, [&](int hour) {
    const int elapsed =
        (clock_time(hour, summer).hour + kHoursPerDay - extras.charging_starts) % kHoursPerDay;
    return std::min(1.0, charging_hours - elapsed);
  });
  return load;
}

}  // namespace liakada
