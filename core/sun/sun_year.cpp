#include <algorithm>
#include <liakada/sun/sun_year.hpp>
#include <span>

namespace liakada {
namespace {

constexpr double kHourRad = 2 * kPi / kHoursPerDay;

/// Fills one day from the ephemerides at its two midnights. The hour angle advances by rotation, so
/// only the hours of sunrise and sunset need trigonometry.
SunDay fill_day(const Location& location, const Ephemeris& start, const Ephemeris& end,
                double shift_h, std::span<SunHour> hours) {
  const double sin_latitude = sin_deg(location.latitude_deg);
  const double cos_latitude = cos_deg(location.latitude_deg);
  const double sunset = sunset_hour_angle_rad(location.latitude_deg,
                                              (start.sin_declination + end.sin_declination) /
                                                  (start.cos_declination + end.cos_declination));
  const double step =
      kHourRad + (end.equation_of_time_rad - start.equation_of_time_rad) / kHoursPerDay;
  const double sin_step = std::sin(step);
  const double cos_step = std::cos(step);
  double angle = std::remainder(hour_angle_rad(location, start, 0.5 + shift_h), 2 * kPi);
  double sin_angle = std::sin(angle);
  double cos_angle = std::cos(angle);
  for (int hour = 0; hour < kHoursPerDay; ++hour) {
    const double from = std::max(angle - kHourRad / 2, -sunset);
    const double to = std::min(angle + kHourRad / 2, sunset);
    const bool is_whole = sunset >= kPi || std::abs(angle) + kHourRad / 2 <= sunset;
    if (is_whole || to > from) {
      const double part = (hour + 0.5) / kHoursPerDay;
      const Ephemeris now{
          start.sin_declination + part * (end.sin_declination - start.sin_declination),
          start.cos_declination + part * (end.cos_declination - start.cos_declination)};
      const double cosine = is_whole ? cos_angle : std::cos((from + to) / 2);
      const Vector3 sun = towards_sun(sin_latitude, cos_latitude, now,
                                      is_whole ? sin_angle : std::sin((from + to) / 2), cosine);
      if (sun.up > 0) {
        hours[hour] = {static_cast<float>(sun.east), static_cast<float>(sun.north),
                       static_cast<float>(sun.up), static_cast<float>(cosine),
                       is_whole ? 1 : static_cast<float>((to - from) / kHourRad)};
      }
    }
    const double next_sin = sin_angle * cos_step + cos_angle * sin_step;
    cos_angle = cos_angle * cos_step - sin_angle * sin_step;
    sin_angle = next_sin;
    angle += angle + step > kPi ? step - 2 * kPi : step;
  }
  return {(start.normal_w_m2 + end.normal_w_m2) / 2, sunset};
}

}  // namespace

double SunYear::extraterrestrial_wh_m2_on(int day) const {
  double total = 0;
  for (int hour = 0; hour < kHoursPerDay; ++hour)
    total += extraterrestrial_w_m2(day * kHoursPerDay + hour);
  return total;
}

SunYear sun_year(const Location& location, double shift_h) {
  SunYear year{std::vector<SunHour>(kHours), std::vector<SunDay>(kDays)};
  const double first_midnight = (shift_h - location.utc_offset_h) / kHoursPerDay;
  Ephemeris start = meeus_ephemeris(first_midnight);
  for (int day = 0; day < kDays; ++day) {
    const Ephemeris end = meeus_ephemeris(first_midnight + day + 1);
    year.days[day] = fill_day(location, start, end, shift_h, hours_of_day(year.hours, day));
    start = end;
  }
  year.latitude_deg = location.latitude_deg;
  return year;
}

}  // namespace liakada
