#include <liakada/array/monthly_methods.hpp>
#include <liakada/array/tracker.hpp>

#include "support.hpp"

namespace liakada {
namespace {

// pvlib 0.15, `tracking.singleaxis` with a ground cover of 0.35 and a limit of 60°.
TEST(Tracker, TurnsAsPvlibSays) {
  for (const auto& [zenith, azimuth, backtracked, plain] : {std::array{30.0, 120.0, -26.57, -26.57},
                                                            {70, 100, -60, -60},
                                                            {80, 265, 19.83, 60},
                                                            {50, 200, 22.18, 22.18}}) {
    const Vector3 sun = direction(zenith, azimuth);
    EXPECT_NEAR(one_axis_rotation_deg(sun, {Mount::kOneAxis, 0.35, 60, true}), backtracked, 0.01);
    EXPECT_NEAR(one_axis_rotation_deg(sun, {Mount::kOneAxis, 0.35, 60, false}), plain, 0.01);
  }
}

/// At Athens, with light that depends only on the sun's height.
Daylight clear_year() {
  const SunYear sun = sun_year({38, 23.7, 0, 2});
  WeatherYear weather{Hourly(kHours), Hourly(kHours), Hourly(kHours), Hourly(kHours, 20),
                      Hourly(kHours, 2)};
  for (int hour = 0; hour < kHours; ++hour) {
    const SunHour& at = sun.hours[hour];
    weather.dni_w_m2[hour] = 800 * std::pow(at.up, 0.4F) * at.sunlit;
    weather.dhi_w_m2[hour] = 120 * std::sqrt(at.up) * at.sunlit;
    weather.ghi_w_m2[hour] = weather.dni_w_m2[hour] * at.up + weather.dhi_w_m2[hour];
  }
  return gather_daylight(weather, sun, SkyModel::kPerez, 0.2);
}

// pvlib 0.15 on the same hours, with Perez.
TEST(Tracker, GathersWhatPvlibSays) {
  const Daylight day = clear_year();
  const Array array{1, 30, 180, true, faiman_heat_loss(Mounting::kRack)};
  const auto year = [&](const Rows& rows) { return simulate_rows(day, array, rows); };
  const ArrayYear backtracked = year({Mount::kOneAxis, 0.35, 60, true});
  const ArrayYear plain = year({Mount::kOneAxis, 0.35, 60, false});
  EXPECT_WITHIN(backtracked.plane, 2534.8, 0.01);
  EXPECT_WITHIN(plain.plane, 2739.5, 0.01);
  EXPECT_WITHIN(year({Mount::kTwoAxis}).plane, 3166.7, 0.01);
  EXPECT_WITHIN(year({Mount::kSeasonal}).plane, 2243.2, 0.01);
  EXPECT_LT(plain.after_horizon / plain.plane, 0.95);
  EXPECT_GT(backtracked.after_horizon / backtracked.plane, 0.99);
  EXPECT_WITHIN(year({}).after_temperature, simulate_array(day, array).after_temperature, 1e-6);
}

// Worked by hand from the equations of the 2007 appraisal study and of the park lecture.
TEST(MonthlyMethods, AtticaInJanuaryAndAParksMonth) {
  const MeanDay january(37.5, 0);
  EXPECT_NEAR(january.declination_deg, -20.917, 0.001);
  EXPECT_NEAR(january.extraterrestrial_kwh_m2, 4.6516, 0.0001);
  EXPECT_NEAR(daily_plane_kwh_m2({37.5, 29}, 0, 2.17), 3.28, 0.01);
  EXPECT_NEAR(daily_plane_kwh_m2({35.5, 28}, 6, 8.43), 7.80, 0.01);
  EXPECT_NEAR(monthly_cell_c({37.5, 29}, 0, 2.17, 9.6, 45), 26.65, 0.01);
  EXPECT_NEAR(100 * 150 * daytime_efficiency_factor(0.5, 20), 12504.77, 0.01);
}

}  // namespace
}  // namespace liakada
