#include <liakada/study/park.hpp>

namespace liakada {
namespace {

ParkYear by_hour(const Park& park, const SiteYear& site) {
  const Daylight& day = site.daylight;
  const System system{{{.array = park.array, .rows = park.rows}},
                      {{.curve = {.linear = 1 - park.kept}, .limit_kw = park.limit_kw}}};
  const SystemYear hours = simulate_system(day, system);
  const auto share = [](double part, double whole) { return whole > 0 ? part / whole : 0; };
  const double clipped_kwh = hours.lost_kwh("clipping");
  return {hours.plane_kwh_m2.front(), share(hours.lost_kwh("horizon"), hours.nominal_kwh),
          share(clipped_kwh, hours.annual_kwh + clipped_kwh),
          monthly_sums(hourly_ac_kwh(day, system, hours))};
}

ParkYear by_month(const Park& park, const Site& site, const SiteYear& hours) {
  const MonthlyPlane plane{site.location.latitude_deg, park.array.tilt_deg, park.array.azimuth_deg,
                           site.albedo, park.sky};
  const Monthly ghi_wh_m2 = monthly_sums(hours.weather.ghi_w_m2);
  const Monthly air_c_hours = monthly_sums(hours.weather.air_c);
  ParkYear year;
  for (int month = 0; month < kMonths; ++month) {
    const double ghi = ghi_wh_m2[month] / 1000 / days_in(month);
    const double air_c = air_c_hours[month] / kHoursPerDay / days_in(month);
    const double daily = park.daily_plane_kwh_m2
                             ? (*park.daily_plane_kwh_m2)[month]
                             : park.mount_factor * daily_plane_kwh_m2(plane, month, ghi);
    const double day_h =
        std::max(0.1, degrees(MeanDay(plane.latitude_deg, month).sunset_rad) / 7.5);
    const double efficiency =
        park.model == ParkModel::kMonthlyFactors
            ? daytime_efficiency_factor(daily / day_h, air_c)
            : temperature_factor(monthly_cell_c(plane, month, ghi, air_c, park.noct_c),
                                 park.array.power_coefficient_per_k);
    year.plane_kwh_m2 += daily * days_in(month);
    year.kwh[month] =
        daily * days_in(month) * std::max(0.0, efficiency) * park.array.kwp * park.kept;
  }
  return year;
}

}  // namespace

ParkYear simulate_park(const Park& park, const Site& site, const SiteYear& year) {
  ParkYear result =
      park.model == ParkModel::kHourly ? by_hour(park, year) : by_month(park, site, year);
  for (int month = 0; month < kMonths; ++month)
    result.kwh[month] *= (1 - park.other_loss) * park.operating_share[month];
  return result;
}

}  // namespace liakada
