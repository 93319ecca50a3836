#include <algorithm>
#include <liakada/common/solve.hpp>
#include <liakada/weather/time_shift.hpp>

namespace liakada {
namespace {

/// From the hour angles of the brightest fifth of each month's days, weighted by their light.
template <typename Test>
double shift_by_symmetry(const Hourly& ghi_w_m2, const Location& location, Test takes_month) {
  double sine = 0;
  double cosine = 0;
  for (int month = 0; month < kMonths; ++month) {
    if (!takes_month(month)) continue;
    std::vector<std::pair<double, int>> days;
    for (int day = kFirstDay[month]; day < kFirstDay[month + 1]; ++day)
      days.emplace_back(-sum(hours_of_day(ghi_w_m2, day)), day);
    std::sort(days.begin(), days.end());
    for (const auto& [darkness, day] : std::span(days).first(days.size() / 5)) {
      const Ephemeris sun = meeus_ephemeris(day + 0.5);
      for (int hour = day * kHoursPerDay; hour < (day + 1) * kHoursPerDay; ++hour) {
        const double angle = hour_angle_rad(location, sun, hour + 0.5);
        sine += ghi_w_m2[hour] * std::sin(angle);
        cosine += ghi_w_m2[hour] * std::cos(angle);
      }
    }
  }
  return -std::atan2(sine, cosine) * 12 / kPi;
}

double closure_error(const WeatherYear& weather, const Location& location, double shift_h) {
  const SunYear sun = sun_year(location, shift_h);
  double error = 0;
  for (int hour = 0; hour < kHours; ++hour)
    error += std::abs(weather.ghi_w_m2[hour] - weather.dhi_w_m2[hour] -
                      weather.dni_w_m2[hour] * sun.hours[hour].up);
  return error;
}

}  // namespace

bool follows_summer_time(const Hourly& light_w_m2, const Location& location,
                         const SummerTime& summer) {
  const auto shift_h = [&](bool in_summer) {
    return shift_by_symmetry(light_w_m2, location, [&](int month) {
      return summer.holds_on(kFirstDay[month]) == in_summer &&
             summer.holds_on(kFirstDay[month + 1] - 1) == in_summer;
    });
  };
  return std::abs(std::remainder(shift_h(false) - shift_h(true), kHoursPerDay) - 1) < 0.35;
}

double time_shift_h(const WeatherYear& weather, const Location& location) {
  constexpr double kClosureErrorH = 5.0 / 60;
  constexpr double kSymmetryErrorH = 20.0 / 60;
  const double rough = shift_by_symmetry(weather.ghi_w_m2, location, [](int) { return true; });
  if (sum(weather.dni_w_m2) > 0 && sum(weather.dhi_w_m2) > 0) {
    const auto fit = [&](double shift_h) { return -closure_error(weather, location, shift_h); };
    const double fine = find_peak(fit, rough - 1, rough + 1, 0.005);
    if (std::abs(fine - rough) < 0.9) return std::abs(fine) < kClosureErrorH ? 0 : fine;
  }
  return std::abs(rough) < kSymmetryErrorH ? 0 : std::round(2 * rough) / 2;
}

}  // namespace liakada
