#include <algorithm>
#include <liakada/common/series.hpp>
#include <liakada/weather/daily_profile.hpp>
#include <liakada/weather/decomposition.hpp>

namespace liakada {

NoonWeight::NoonWeight(double sunset_rad)
    : a(0.409 + 0.5016 * std::sin(sunset_rad - radians(60))),
      b(0.6609 - 0.4767 * std::sin(sunset_rad - radians(60))) {}

Hourly spread_daily_global(std::span<const double> daily_kwh_m2, const SunYear& sun) {
  Hourly ghi(kHours);
  for (int day = 0; day < kDays; ++day) {
    const NoonWeight weight(sun.days[day].sunset_rad);
    for (int hour = day * kHoursPerDay; hour < (day + 1) * kHoursPerDay; ++hour) {
      ghi[hour] = static_cast<float>(sun.extraterrestrial_w_m2(hour) *
                                     std::max(0.0, weight(sun.hours[hour].cos_hour_angle)));
    }
    rescale(hours_of_day(ghi, day), daily_kwh_m2[day] * 1000);
  }
  return ghi;
}

Hourly spread_daily_diffuse(const Hourly& ghi_w_m2, const SunYear& sun) {
  Hourly dhi(kHours);
  for (int day = 0; day < kDays; ++day) {
    const double above = sun.extraterrestrial_wh_m2_on(day);
    if (above <= 0) continue;
    const double clearness = sum(hours_of_day(ghi_w_m2, day)) / above;
    const double share = clearness * collares_pereira_diffuse_fraction(clearness);
    for (int hour = day * kHoursPerDay; hour < (day + 1) * kHoursPerDay; ++hour) {
      dhi[hour] =
          std::min(ghi_w_m2[hour], static_cast<float>(share * sun.extraterrestrial_w_m2(hour)));
    }
  }
  return dhi;
}

}  // namespace liakada
