#include <liakada/study/orientation.hpp>

#include "support.hpp"

namespace liakada {
namespace {

/// The 2011 rooftop study's chain, with its Bosch module.
System study_system(double tilt_deg, double azimuth_deg) {
  return {{{{10, tilt_deg, azimuth_deg, false, noct_heat_loss(46.2), -0.00478}}},
          {{10, {0, 0.023, 0}}}};
}

double study_kwh(const Site& site, double tilt_deg, double azimuth_deg) {
  return simulate_system(simulate_site(site).daylight, study_system(tilt_deg, azimuth_deg))
      .annual_kwh;
}

// The study's ratios, to its stated 0.03.
TEST(RooftopStudy, OrientationAndTiltRatiosHold) {
  const Site souda = town("gr/souda", SkyModel::kHdkr);
  const Site thessaloniki = town("gr/thessaloniki", SkyModel::kHdkr);
  EXPECT_NEAR(study_kwh(souda, 36, 225) / study_kwh(souda, 36, 180), 0.95, 0.03);
  EXPECT_NEAR(study_kwh(souda, 36, 135) / study_kwh(souda, 36, 180), 0.95, 0.03);
  EXPECT_NEAR(study_kwh(souda, 0, 180) / study_kwh(souda, 36, 180), 0.90, 0.03);
  EXPECT_NEAR(study_kwh(thessaloniki, 0, 180) / study_kwh(thessaloniki, 41, 180), 0.90, 0.03);
}

TEST(RooftopStudy, HourlyAndDailyInputAgree) {
  Site hourly = town("gr/souda", SkyModel::kHdkr);
  Site daily = hourly;
  hourly.weather.hourly.ghi_w_m2 = simulate_site(daily).weather.ghi_w_m2;
  for (int day = 0; day < kDays; ++day)
    daily.weather.daily_ghi_kwh_m2.push_back(
        sum(hours_of_day(hourly.weather.hourly.ghi_w_m2, day)) / 1000);
  EXPECT_NEAR(study_kwh(hourly, 36, 180) / study_kwh(daily, 36, 180), 1.013, 0.03);
}

// PVGIS, 30° south, in 2014.
TEST(BundledClimate, IsWithinSixPercentOfPvgis) {
  for (const auto& [id, pvgis] : {std::pair{"gr/chania", 1969}, {"gr/ierapetra", 2133}}) {
    EXPECT_WITHIN(
        simulate_system(simulate_site(town(id)).daylight, study_system(30, 180)).plane_kwh_m2[0],
        pvgis, 0.06);
  }
}

TEST(OrientationMap, FindsTheSameBestTiltAsTryingEveryDegree) {
  const Daylight day = simulate_site(town("gr/patras")).daylight;
  const OrientationMap map = map_orientations(day, study_system(10, 225), 0);
  for (int tilt = 0; tilt <= 90; ++tilt) {
    EXPECT_LE(simulate_system(day, study_system(tilt, 225)).annual_kwh / 10,
              map.best_tilt.kwh_per_kwp + 0.05);
  }
  EXPECT_NEAR(map.best.azimuth_deg, 180, 8);
  EXPECT_GT(map.best.kwh_per_kwp, map.best_tilt.kwh_per_kwp);
}

}  // namespace
}  // namespace liakada
