#include <algorithm>
#include <liakada/array/plane_to_level.hpp>
#include <liakada/formats/files/refusals.hpp>
#include <liakada/formats/files/weather_light.hpp>
#include <liakada/weather/time_shift.hpp>

namespace liakada::files {
namespace {

Hourly as_hourly(const std::vector<double>& values) { return {values.begin(), values.end()}; }

void level_the_plane(TypicalYear& year, const Sheet& sheet, const Location& location,
                     Inspection& inspection) {
  const auto tilt = sheet.stated("slope");
  const auto azimuth = sheet.stated("azimuth");
  if (!inspection.values.contains("latitude") || !tilt || !azimuth || *tilt < 0 || *tilt > 90)
    refuse_plane();
  Hourly total = as_hourly(year[kPlaneRest]);
  for (const Quantity part : {kPlaneBeam, kPlaneGround}) {
    for (std::size_t hour = 0; hour < year[part].size(); ++hour)
      total[hour] += static_cast<float>(year[part][hour]);
  }
  const WeatherYear level =
      plane_to_level(total, as_hourly(year[kPlaneBeam]), *tilt, *azimuth + 180, sun_year(location));
  year[kGlobal].assign(level.ghi_w_m2.begin(), level.ghi_w_m2.end());
  year[kDirect].assign(level.dni_w_m2.begin(), level.dni_w_m2.end());
  year[kDiffuse].assign(level.dhi_w_m2.begin(), level.dhi_w_m2.end());
  inspection.warn("plane-converted",
                  "the radiation is on a plane at {count}°, and was converted to the horizontal",
                  *tilt);
}

/// The days of the changes are the engine's year's, which may be a few from the file's.
void undo_summer_time(TypicalYear& year, Quantity light, const Location& location,
                      Inspection& inspection) {
  const SummerTime summer = summer_time_named(location.latitude_deg < 0      ? "south"
                                              : location.longitude_deg < -30 ? "north-america"
                                                                             : "europe");
  if (!follows_summer_time(as_hourly(year[light]), location, summer)) return;
  for (std::vector<double>& series : year) {
    const std::vector<double> shown = series;
    for (int hour = 0; hour < std::ssize(series); ++hour)
      series[hour] = shown[(hour + hours_ahead(hour, summer)) % kHours];
  }
  inspection.warn("summer-time-undone",
                  "the sun shows that the time stamps follow summer time, which was corrected", 1);
}

/// A heading of just "direct" or "beam" may mean either plane. Normal to the rays it often exceeds
/// the global light, and it is the usual one where there is no global.
bool is_direct_level(const TypicalYear& year, const WeatherColumns& columns) {
  if (year[kDirect].empty() || !columns.may_be_direct_level) return false;
  if (year[kGlobal].empty()) return columns.described[kDirect].has("bhi|horiz*|orizont*");
  int above = 0;
  for (int hour = 0; hour < kHours; ++hour)
    above += static_cast<int>(year[kDirect][hour] > year[kGlobal][hour] + 20);
  return above < kHours / 100;
}

/// Of global, diffuse and level direct light, any two give the third.
void drop_level_direct(TypicalYear& year) {
  if (year[kGlobal].empty()) {
    std::transform(year[kDiffuse].begin(), year[kDiffuse].end(), year[kDirect].begin(),
                   std::back_inserter(year[kGlobal]), std::plus());
  } else if (year[kDiffuse].empty()) {
    std::transform(year[kGlobal].begin(), year[kGlobal].end(), year[kDirect].begin(),
                   std::back_inserter(year[kDiffuse]), std::minus());
  }
  year[kDirect].clear();
}

/// Under a sun that the symmetry of the diffuse light has placed.
void add_up_parts(TypicalYear& year, const Location& location) {
  const SunYear sun = sun_year(location, time_shift_h({as_hourly(year[kDiffuse])}, location));
  for (int hour = 0; hour < kHours; ++hour)
    year[kGlobal].push_back(year[kDiffuse][hour] +
                            year[kDirect][hour] * std::max(0.0F, sun.hours[hour].up));
}

}  // namespace

double settle_light(TypicalYear& year, const Sheet& sheet, const WeatherColumns& columns,
                    const std::optional<Location>& location, Inspection& inspection) {
  if (columns.is_on_plane()) {
    if (!location) refuse_plane();
    level_the_plane(year, sheet, *location, inspection);
    return 0;
  }
  if (columns.is_in_parts() && year[kDiffuse].empty()) refuse_parts();
  if (is_direct_level(year, columns)) drop_level_direct(year);
  if (!location) {
    if (year[kGlobal].empty()) refuse_parts();
    return 0;
  }
  undo_summer_time(year, year[kGlobal].empty() ? kDiffuse : kGlobal, *location, inspection);
  if (year[kGlobal].empty()) add_up_parts(year, *location);
  const double shift_h = time_shift_h(
      {as_hourly(year[kGlobal]), as_hourly(year[kDiffuse]), as_hourly(year[kDirect])}, *location);
  inspection.warn(
      "stamps-shifted",
      "the sun shows that the time stamps are off by {count} minutes, which was corrected",
      std::round(shift_h * 60));
  return shift_h;
}

}  // namespace liakada::files
