#include <liakada/sun/sun_year.hpp>

#include "support.hpp"

namespace liakada {
namespace {

double degrees_between(const Vector3& a, const Vector3& b) {
  return degrees(std::hypot(a.east - b.east, a.north - b.north, a.up - b.up));
}

// pvlib 0.15.2, solarposition.spa_python, in 2018, without refraction.
TEST(SunPosition, IsWithinTwoHundredthsOfADegreeOfSpa) {
  struct Sighting {
    double latitude, longitude, day, hour_utc, zenith, azimuth;
  };
  for (const Sighting& c : {Sighting{37.98, 23.73, 171, 9.5, 18.9479, 136.0737},
                            Sighting{37.98, 23.73, 354, 13.5, 75.4563, 223.6269},
                            Sighting{-33.87, 151.21, 78, 22.5, 60.1857, 67.2228},
                            Sighting{69.65, 18.96, 171, 23.5, 86.5826, 10.0888},
                            Sighting{39.74, -105.18, 289, 19.5, 50.2348, 194.1685},
                            Sighting{1.35, 103.82, 265, 2.5, 36.8307, 91.8196}}) {
    const Location location{c.latitude, c.longitude, 0, std::round(c.longitude / 15)};
    const double local_hour = c.day * 24 + c.hour_utc + location.utc_offset_h;
    const Vector3 expected = direction(c.zenith, c.azimuth);
    EXPECT_LT(degrees_between(sun_position(location, local_hour), expected), 0.02);
    const SunHour hour = sun_year(location).hours[static_cast<int>(local_hour)];
    EXPECT_LT(degrees_between({hour.east, hour.north, hour.up}, expected), 0.02);
  }
}

// By hand: H0 = (24/π) 1367 E0 (cos φ cos δ sin ωs + ωs sin φ sin δ), 21 June, φ 38°, δ 23.44°, E0
// 0.9675.
TEST(SunYear, GivesTheDailyRadiationAboveTheAtmosphere) {
  EXPECT_WITHIN(sun_year({38, 23.7, 0, 2}).extraterrestrial_wh_m2_on(171), 11610, 0.005);
}

TEST(SunYear, KnowsPolarDayAndNight) {
  const SunYear year = sun_year({78, 15, 0, 1});
  EXPECT_EQ(year.extraterrestrial_wh_m2_on(354), 0);
  for (const SunHour& hour : hours_of_day(year.hours, 171)) EXPECT_EQ(hour.sunlit, 1);
}

}  // namespace
}  // namespace liakada
