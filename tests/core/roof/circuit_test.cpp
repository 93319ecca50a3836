/// Expected values are those of a Greek study of panel faults (about 2013), or recomputed from its
/// equations.
#include <liakada/array/absorbed.hpp>
#include <liakada/roof/circuit.hpp>
#include <liakada/roof/diode_fit.hpp>

#include "support.hpp"

namespace liakada {
namespace {

constexpr Ratings kCs{235.42, 36.9, 8.46, 29.8, 7.90, -0.0034, 0.00065, -0.0043, 0.95, 60};
constexpr Ratings kTm{222.51, 36.71, 8.16, 29.21, 7.62, -0.0037, 0.0003, -0.0047, 0.95, 60};
constexpr Diode kTmReal{7.9946, 0.4815e-9, 1.55, 0.4031, 277.54};
constexpr Diode kP48{7.7804, 26.54e-9, 1.6831, 0.3971, 297.13};

void expect_diode(const Diode& actual, const Diode& expected) {
  EXPECT_WITHIN(actual.photo_a, expected.photo_a, 0.002);
  EXPECT_WITHIN(actual.saturation_a, expected.saturation_a, 0.02);
  EXPECT_WITHIN(actual.thermal_v, expected.thermal_v, 0.002);
  EXPECT_WITHIN(actual.series_ohm, expected.series_ohm, 0.002);
  EXPECT_WITHIN(actual.shunt_ohm, expected.shunt_ohm, 0.002);
}

TEST(Absorbed, SpectrumAndTheWholeChain) {
  EXPECT_WITHIN(spectral_factor(1.5, Silicon::kMono), 0.99946, 1e-3);
  EXPECT_WITHIN(spectral_factor(1.5, Silicon::kPoly), 1.00131, 1e-3);
  EXPECT_WITHIN(kasten_young_air_mass(80), 5.585, 1e-3);
  const AbsorbedLight light =
      absorbed_light({38, 23.7, 0, 2}, {172, 14, 700, 150}, 30, 180, 0.2, Silicon::kPoly);
  EXPECT_WITHIN(light.plane_w_m2, 836.5, 1e-3);
  EXPECT_WITHIN(light.effective_w_m2, 816.5, 1e-3);
}

TEST(Diode, SevenParametersFromADatasheet) {
  const DiodeModel tm = fit_datasheet(kTm).model;
  const DiodeModel cs = fit_datasheet(kCs).model;
  expect_diode(tm.reference, {8.1707, 3.790e-10, 1.5438, 0.3973, 302.7});
  expect_diode(cs.reference, {8.4729, 1.437e-10, 1.4891, 0.3393, 222.8});
  EXPECT_WITHIN(tm.psi_per_k, -1.310e-3, 0.02);
  EXPECT_WITHIN(tm.m, -0.581, 0.02);
  EXPECT_WITHIN(cs.psi_per_k, 2.898e-3, 0.02);
  EXPECT_WITHIN(cs.m, -0.541, 0.02);
  for (const auto& [light, cell_c, of_cs, of_tm] : {std::array{800.0, 45.0, 172.16, 161.36},
                                                    {200, 25, 44.73, 42.29},
                                                    {1000, 65, 194.03, 180.55}}) {
    EXPECT_WITHIN(maximum_power(cs.at(light, cell_c)).watts(), of_cs, 0.002);
    EXPECT_WITHIN(maximum_power(tm.at(light, cell_c)).watts(), of_tm, 0.002);
  }
}

TEST(Diode, AHighFillFactorFixesTheShunt) {
  const DatasheetFit fit = fit_datasheet(kTypicalModule);
  EXPECT_FALSE(fit.meets_voc_coefficient);
  EXPECT_WITHIN(fit.model.reference.thermal_v, 1.2850, 0.002);
  EXPECT_WITHIN(fit.model.reference.series_ohm, 0.1851, 0.002);
  EXPECT_WITHIN(maximum_power(fit.model.reference).watts(), 440.18, 0.002);
}

TEST(Diode, AgreesWithPvlib) {
  // pvlib 0.15.2: calcparams_desoto at 600 W/m² and 50 °C, then singlediode and v_from_i.
  const Diode diode = DiodeModel{kTmReal, 0.0024}.at(600, 50);
  EXPECT_WITHIN(maximum_power(diode).watts(), 114.912, 1e-3);
  for (const auto& [amps, volts] :
       {std::pair{0.0, 32.1355}, {2.0, 30.4157}, {4.0, 27.4614}, {4.6, 24.7334}, {4.78, 19.2470}})
    EXPECT_WITHIN(voltage_at(diode, amps), volts, 1e-3);
}

TEST(Diode, EveryCatalogueModuleMeetsItsLabelOrSaysWhyNot) {
  int fitted = 0;
  const auto modules = bundled().modules().search("", 10000);
  for (const Part* part : modules) {
    const auto of = [&](const char* key) {
      return part->ratings.contains(key) ? part->ratings.at(key) : 0;
    };
    const DatasheetFit fit =
        fit_datasheet({of("watts"), of("voc"), of("isc"), of("vmp"), of("imp"),
                       of("vocCoefficient"), of("iscCoefficient"), of("powerCoefficient"), 0.97,
                       static_cast<int>(of("voc") / 0.68) + 1});
    EXPECT_NE(fit.fallback, "no-solution") << part->name;
    if (!fit.fallback.empty()) continue;
    ++fitted;
    EXPECT_WITHIN(maximum_power(fit.model.reference).watts(), of("watts"), 0.01) << part->name;
  }
  EXPECT_GT(fitted, 0.98 * static_cast<double>(modules.size()));
}

TEST(Diode, FiveParametersFromAMeasuredCurve) {
  const DiodeModel label = fit_datasheet(kTm).model;
  const std::vector<OperatingPoint> at_25 = {
      {0, 7.983}, {17.43, 7.92}, {28.98, 7.44}, {32.57, 5.31}, {36.45, 0}};
  const std::vector<OperatingPoint> at_48 = {
      {0, 7.77}, {16.8, 7.71}, {25.14, 7.237}, {28.96, 5.07}, {32.79, 0}};
  expect_diode(fit_curve(at_25, label.reference).value(), kTmReal);
  expect_diode(fit_curve(at_48, label.at(1000, 48)).value(), kP48);
  DiodeModel real{kTmReal, kTm.isc_per_k * at_25.front().amps};
  fit_drifts(real, -0.0047, 0.95);
  EXPECT_WITHIN(real.psi_per_k, -2.28e-3, 0.02);
  EXPECT_WITHIN(real.m, -0.563, 0.02);
}

TEST(Bishop, TwoMeasuredCells) {
  const Bishop a;
  const Bishop b{35.69, 0.012881, 4.098468, -17.40};
  for (const auto& [amps, of_a, of_b] : {std::array{1.0, -12.791, -12.269},
                                         {2, -13.652, -13.222},
                                         {4, -14.321, -13.931},
                                         {7, -14.773, -14.406}}) {
    EXPECT_NEAR(voltage_at(covered(kP48.one_of(60), 1, a), amps, a), of_a, 0.01);
    EXPECT_NEAR(voltage_at(covered(kP48.one_of(60), 1, b), amps, b), of_b, 0.01);
  }
  EXPECT_NEAR(breakdown_by_regression(
                  std::array<OperatingPoint, 2>{{{-15.1133, 1 / 0.1359}, {-15.0746, 1 / 0.1383}}}),
              -17.35, 0.1);
  EXPECT_EQ(cells_protected(-12, 0.5, 0.5), 24);
}

TEST(Bishop, AFittedSweepGivesItsCellAgain) {
  const auto dark_v = [](double amps, const Bishop& bishop) {
    return voltage_at(covered(kP48.one_of(60), 1, bishop), amps, bishop);
  };
  std::vector<OperatingPoint> sweep;
  for (const double amps : {0.02, 0.05, 0.08, 0.3, 0.6, 1.0, 2.0, 4.0, 7.0})
    sweep.push_back({voltage_at(kP48, amps) * 59 / 60 + dark_v(amps, {}), amps});
  const Bishop fitted =
      fit_reverse_bias(covered_cell_points(sweep, kP48, 60), kP48.series_ohm / 60).value();
  EXPECT_NEAR(fitted.breakdown_v, -17.35, 1);
  for (const double amps : {0.5, 3.0, 6.0})
    EXPECT_NEAR(dark_v(amps, fitted), dark_v(amps, {}), 0.05);
}

ModuleLight cover(int groups, int cells, double share) {
  ModuleLight light = even_light(60, false);
  for (int group = 0; group < groups; ++group)
    light[group][0] = {{kFullLight, 20 - cells},
                       {static_cast<int>(std::lround(kFullLight * (1 - share))), cells}};
  return light;
}

TEST(Circuit, PowerUnderCover) {
  Circuit with(kTmReal.one_of(60), {}, 2000);
  Circuit without(kTmReal.one_of(60), {}, 2000, false);
  Curve open;
  with.module_curve(cover(0, 0, 0), open);
  // Groups, cells in each, share covered; then the module with and without diodes, and a string of
  // ten.
  for (const auto& [groups, cells, share, module, bare, string] :
       {std::array{1.0, 1.0, 0.1, 212.1, 212.1, 2143.7},
        {1, 1, 0.25, 188.0, 188.0, 2097.2},
        {1, 1, 0.5, 140.0, 132.7, 2079.9},
        {1, 1, 1, 140.0, 104.6, 2079.9},
        {1, 10, 1, 140.0, 0.4, 2079.9},
        {2, 1, 1, 64.4, 16.0, 2004.3},
        {3, 2, 0.5, 129.5, 129.5, 1928.8},
        {3, 2, 1, 0.8, 0.8, 1928.8}}) {
    const ModuleLight light = cover(static_cast<int>(groups), static_cast<int>(cells), share);
    Curve curve;
    without.module_curve(light, curve);
    EXPECT_NEAR(without.peak_of(curve).watts, bare, std::max(0.3, 0.005 * bare));
    with.module_curve(light, curve);
    EXPECT_NEAR(with.peak_of(curve).watts, module, std::max(0.3, 0.005 * module));
    for (std::size_t i = 0; i < curve.size(); ++i) curve[i] += 9 * open[i];
    EXPECT_WITHIN(with.peak_of(curve).watts, string, 0.005);
  }
}

TEST(Circuit, HeatInTheCoveredCellOfAShortedModule) {
  for (const auto& [share, with, without] : {std::array{0.1, 29.3, 30.3},
                                             {0.2, 58.2, 60.1},
                                             {0.3, 71.6, 79.2},
                                             {0.5, 63.5, 96.5},
                                             {0.75, 38.0, 108.5},
                                             {1, 7.1, 117.9}}) {
    for (const bool has_bypass : {true, false}) {
      Circuit circuit(kTmReal.one_of(60), {}, 8000, has_bypass);
      Curve curve;
      circuit.module_curve(cover(1, 1, share), curve);
      const auto shorted = static_cast<std::size_t>(
          std::find_if(curve.begin(), curve.end() - 1, [](float volts) { return volts <= 0; }) -
          curve.begin());
      EXPECT_WITHIN(circuit.hottest_cell(cover(1, 1, share), shorted).watts,
                    has_bypass ? with : without, 0.01)
          << share;
    }
  }
}

TEST(Circuit, AHalfCutModuleWithItsLowerHalfDarkKeepsHalf) {
  Circuit circuit(kTmReal.one_of(60), {}, 2000);
  ModuleLight light = even_light(60, true);
  for (Group& group : light) group[0] = {{0, 20}};
  Curve curve;
  circuit.module_curve(light, curve);
  EXPECT_WITHIN(circuit.peak_of(curve).watts, 215.5 / 2, 0.005);
}

}  // namespace
}  // namespace liakada
