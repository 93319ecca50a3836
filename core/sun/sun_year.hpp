#pragma once

#include <liakada/common/calendar.hpp>
#include <liakada/sun/position.hpp>
#include <vector>

namespace liakada {

/// The sun in one hour, at the middle of the part in which it is up. All 0 at night.
struct SunHour {
  float east = 0;
  float north = 0;
  float up = 0;
  float cos_hour_angle = 0;
  /// The share of the hour in which it is up.
  float sunlit = 0;
};

struct SunDay {
  double normal_w_m2 = 0;
  double sunset_rad = 0;
};

/// A site's sun through the year, computed once and shared by all offers.
struct SunYear {
  std::vector<SunHour> hours;
  std::vector<SunDay> days;
  double latitude_deg = 0;

  /// The hour's mean irradiance on a level surface above the atmosphere.
  [[nodiscard]] double extraterrestrial_w_m2(int hour) const {
    return days[hour / kHoursPerDay].normal_w_m2 * hours[hour].up * hours[hour].sunlit;
  }
  [[nodiscard]] double extraterrestrial_wh_m2_on(int day) const;
};

/// `shift_h` moves every hour later, for weather whose values are not centred on the half hour.
SunYear sun_year(const Location& location, double shift_h = 0);

}  // namespace liakada
