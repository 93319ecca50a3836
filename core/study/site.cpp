#include <liakada/common/notice.hpp>
#include <liakada/study/site.hpp>

namespace liakada {
namespace {

/// A wrong unit or hemisphere shows as more light on the ground than above the atmosphere.
void check_radiation(const KnownWeather& known, const SunYear& sun) {
  constexpr double kTwilightKwhM2 = 5;
  for (int month = 0; month < kMonths; ++month) {
    double above = 0;
    for (int day = kFirstDay[month]; day < kFirstDay[month + 1]; ++day)
      above += sun.extraterrestrial_wh_m2_on(day) / 1000;
    if (known.normals.ghi_kwh_m2[month] <= above + kTwilightKwhM2) continue;
    refuse("impossible-radiation", "weather",
           "month {month} has more radiation than reaches the top of the atmosphere here; check "
           "the unit and the latitude",
           {{"month", month + 1}});
  }
}

}  // namespace

SiteYear simulate_site(const Site& site) {
  SiteYear year;
  year.sun = sun_year(site.location, site.weather.shift_h);
  check_radiation(site.weather, year.sun);
  year.weather = complete_weather(site.weather, year.sun);
  year.daylight = gather_daylight(year.weather, year.sun, site.sky, site.albedo);
  return year;
}

}  // namespace liakada
