#pragma once

#include <algorithm>
#include <cstdint>
#include <liakada/common/calendar.hpp>

namespace liakada {

enum class Season : std::uint8_t { kAll, kSummer, kWinter };
enum class TimeOfUse : std::uint8_t { kAllDay, kDaytime, kEvening };

struct Appliance {
  /// On a mean day of its season.
  double daily_kwh = 0;
  Season season = Season::kAll;
  TimeOfUse time = TimeOfUse::kAllDay;
  /// While it works.
  double kw = 0;
};

/// The power of all that may run together: in one season, at one time of day.
inline double peak_kw_of(const std::vector<Appliance>& appliances) {
  double peak = 0;
  for (const Season season : {Season::kSummer, Season::kWinter}) {
    for (const TimeOfUse time : {TimeOfUse::kDaytime, TimeOfUse::kEvening}) {
      peak = std::max(peak, sum(appliances, [&](const Appliance& one) {
                        const bool runs = one.daily_kwh > 0 &&
                                          (one.season == Season::kAll || one.season == season) &&
                                          (one.time == TimeOfUse::kAllDay || one.time == time);
                        return runs ? one.kw : 0;
                      }));
    }
  }
  return peak;
}

/// A season is three months long. Daytime is 10:00 to 16:00, and evening 18:00 to midnight.
inline Hourly load_of(const std::vector<Appliance>& appliances, bool is_south) {
  constexpr std::array<std::array<int, 2>, 3> kSpans{{{0, 24}, {10, 16}, {18, 24}}};
  Hourly load(kHours);
  for (int day = 0; day < kDays; ++day) {
    const int quarter = (month_of_day(day) + (is_south ? 7 : 1)) % kMonths / 3;
    for (const Appliance& appliance : appliances) {
      if (appliance.season != Season::kAll &&
          quarter != (appliance.season == Season::kSummer ? 2 : 0))
        continue;
      const auto [from, to] = kSpans[static_cast<std::size_t>(appliance.time)];
      for (int hour = from; hour < to; ++hour)
        load[day * kHoursPerDay + hour] += static_cast<float>(appliance.daily_kwh / (to - from));
    }
  }
  return load;
}

}  // namespace liakada
