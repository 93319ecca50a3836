#include <liakada/array/system.hpp>

#include "support.hpp"

namespace liakada {
namespace {

// pvlib 0.15.2: irradiance.perez and irradiance.reindl, with 1367 W/m² above the atmosphere
// and the young1994 air mass.
TEST(SkyModels, AgreeWithPvlib) {
  struct Case {
    double tilt, azimuth, dhi, dni, zenith, sun_azimuth, perez, hdkr;
  };
  for (const Case& c : {Case{30, 180, 100, 850, 30, 170, 113.148, 107.387},
                        Case{30, 180, 250, 0, 50, 120, 231.962, 233.253},
                        Case{60, 90, 180, 300, 70, 100, 245.368, 225.625},
                        Case{90, 0, 120, 600, 45, 200, 48.291, 44.174},
                        Case{30, 270, 40, 200, 84, 275, 84.881, 64.986}}) {
    const SkyLight light{c.dhi, c.dni, cos_deg(c.zenith), 1367};
    const auto on_plane = [&](const DiffuseParts& parts, SkyModel model) {
      return parts.circumsolar_w_m2 * std::max(0.0, dot(direction(c.tilt, c.azimuth),
                                                        direction(c.zenith, c.sun_azimuth))) +
             parts.isotropic_w_m2 * (1 + cos_deg(c.tilt)) / 2 +
             parts.horizon_w_m2 * horizon_view(model, c.tilt);
    };

    EXPECT_WITHIN(on_plane(perez_sky_diffuse(light), SkyModel::kPerez), c.perez, 0.0001);
    EXPECT_WITHIN(on_plane(hdkr_sky_diffuse(light), SkyModel::kHdkr), c.hdkr, 0.0001);
  }
}

// pvlib 0.15.2: iam.physical.
TEST(Reflection, AgreesWithPvlib) {
  for (const auto& [angle, expected] : {std::pair{0, 1.0},
                                        {30, 0.99789},
                                        {50, 0.97984},
                                        {60, 0.94600},
                                        {70, 0.85972},
                                        {80, 0.63412},
                                        {89, 0.09923}}) {
    EXPECT_NEAR(physical_incidence_modifier(cos_deg(angle)), expected, 2e-5);
    EXPECT_NEAR(physical_incidence_modifier(Float4(cos_deg(angle))).lanes[2], expected, 2e-5);
  }
}

// pvlib 0.15.2: temperature.faiman with its defaults, and temperature.ross with NOCT 45.
TEST(CellTemperature, AgreesWithPvlib) {
  EXPECT_NEAR(faiman_cell_temperature(900.0, 30.0, 2.0, {25, 6.84}), 53.26784, 1e-5);
  EXPECT_NEAR(faiman_cell_temperature(300.0, 5.0, 0.0, {25, 6.84}), 17, 1e-9);
  EXPECT_NEAR(faiman_cell_temperature(900.0, 30.0, 7.0, noct_heat_loss(45)), 58.125, 1e-9);
}

TEST(LowLight, PassesThroughItsTwoDefiningPoints) {
  EXPECT_NEAR(evans_low_light_factor(1000.0, 0.95), 1, 1e-12);
  EXPECT_NEAR(evans_low_light_factor(200.0, 0.95), 0.95, 1e-12);
  EXPECT_NEAR(evans_low_light_factor(Float4(200.0), 0.95).lanes[0], 0.95, 1e-5);
}

// The California Energy Commission's median for string inverters up to 12 kW.
TEST(Inverter, FollowsThePublishedCurve) {
  const Inverter inverter{5, bundled().inverter_curve(5)};
  for (const auto& [load, efficiency] :
       {std::pair{0.1, 0.948}, {0.3, 0.97}, {0.5, 0.9731}, {1.0, 0.9701}}) {
    const double dc_kw = 5 * load / efficiency;
    EXPECT_NEAR(inverter_output_kw(dc_kw, inverter) / dc_kw, efficiency, 0.001);
  }
  EXPECT_NEAR(european_efficiency(scaled_to(inverter.curve, 0.982)), 0.982, 1e-12);
  EXPECT_EQ(inverter_output_kw(0.001, inverter), 0);
}

}  // namespace
}  // namespace liakada
