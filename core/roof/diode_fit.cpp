#include <algorithm>
#include <liakada/common/minimise.hpp>
#include <liakada/common/solve.hpp>
#include <liakada/roof/diode_fit.hpp>

namespace liakada {
namespace {

constexpr double kThermalV = 1.381e-23 * kReferenceK / 1.602e-19;

/// With the thermal voltage and series resistance given, the other three parameters are linear.
Diode through(std::span<const OperatingPoint> points, double thermal_v, double series_ohm,
              std::optional<double> shunt_ohm = std::nullopt) {
  double top_v = 0;
  for (const OperatingPoint& point : points) top_v = std::max(top_v, point.volts);
  const double scale = std::exp(-top_v / thermal_v);
  LeastSquares<3> free;
  LeastSquares<2> fixed;
  for (const auto& [volts, amps] : points) {
    const double junction_v = volts + amps * series_ohm;
    const double diode = std::exp((junction_v - top_v) / thermal_v) - scale;
    free.observe({1, -diode, -junction_v / top_v}, amps);
    if (shunt_ohm && amps * volts == 0) fixed.observe({1, -diode}, amps + junction_v / *shunt_ohm);
  }
  if (shunt_ohm)
    return {fixed.solve()[0], fixed.solve()[1] * scale, thermal_v, series_ohm, *shunt_ohm};
  const auto [photo, saturation, conductance] = free.solve();
  return {photo, saturation * scale, thermal_v, series_ohm, top_v / conductance};
}

double miss_at(const Diode& diode, const OperatingPoint& point) {
  return diode.current_at(point.volts + point.amps * diode.series_ohm) - point.amps;
}

/// 0 where the power peaks at the point.
double slope_of_power(const Diode& diode, const OperatingPoint& point) {
  const double conductance =
      diode.saturation_a / diode.thermal_v *
          std::exp((point.volts + point.amps * diode.series_ohm) / diode.thermal_v) +
      1 / diode.shunt_ohm;
  return point.amps / point.volts - conductance / (1 + diode.series_ohm * conductance);
}

bool is_physical(const Diode& diode) {
  return diode.photo_a > 0 && diode.saturation_a > 0 && diode.thermal_v > 0 &&
         diode.series_ohm >= 0 && diode.shunt_ohm > 0 &&
         std::isfinite(diode.shunt_ohm + diode.saturation_a);
}

DatasheetFit fit_five(const Ratings& ratings) {
  const OperatingPoint peak{ratings.vmp, ratings.imp};
  const std::array<OperatingPoint, 3> points = {{{0, ratings.isc}, {ratings.voc, 0}, peak}};
  const Column<2> start = {ratings.cells_in_series * kThermalV,
                           0.3 * (ratings.voc - ratings.vmp) / ratings.imp};
  DatasheetFit fit{{{}, ratings.isc_per_k * ratings.isc}, ratings.cells_in_series};
  const auto solve = [&](std::optional<double> shunt_ohm) {
    const auto residuals = [&](const Column<2>& x) {
      fit.model.reference = through(points, x[0], x[1], shunt_ohm);
      const double second =
          shunt_ohm ? miss_at(fit.model.reference, peak)
                    : fit.model.at(1000, 26).current_at(ratings.voc * (1 + ratings.voc_per_k));
      return std::vector{slope_of_power(fit.model.reference, peak), second};
    };
    const std::vector<double> left = residuals(minimise<2>(residuals, start));
    return is_physical(fit.model.reference) && std::abs(left[0]) + std::abs(left[1]) < 1e-4;
  };
  fit.meets_voc_coefficient = solve(std::nullopt);
  if (!fit.meets_voc_coefficient && !solve(1000 * ratings.voc / ratings.isc))
    fit.fallback = "no-solution";
  return fit;
}

std::string_view fault_of(const Ratings& ratings) {
  if (ratings.voc <= 0 || ratings.isc <= 0 || ratings.vmp <= 0 || ratings.imp <= 0)
    return "no-datasheet";
  const bool agree = ratings.vmp < ratings.voc && ratings.imp < ratings.isc &&
                     std::abs(ratings.vmp * ratings.imp / ratings.watts - 1) <= 0.01;
  return agree ? "" : "ratings-disagree";
}

/// `ln(I·Rsh/−Vj − 1)` is linear in `ln(1 − Vj/Vbr)`.
Bishop bishop_for(std::span<const OperatingPoint> knee, double series_ohm, Bishop bishop) {
  LeastSquares<2> line;
  for (const auto& [volts, amps] : knee) {
    const double junction_v = volts + amps * series_ohm;
    line.observe({1, -std::log(1 - junction_v / bishop.breakdown_v)},
                 std::log(amps * bishop.dark_shunt_ohm / -junction_v - 1));
  }
  bishop.exponent = std::clamp(line.solve()[1], 2.0, 6.0);
  bishop.share = std::min(
      1.0, std::exp((line.moments[0] - bishop.exponent * line.normal[0][1]) / line.normal[0][0]));
  return bishop;
}

}  // namespace

void fit_drifts(DiodeModel& model, double power_per_k, double efficiency_at_200) {
  const double rated = maximum_power(model.reference).watts();
  const auto solve = [&](double& drift, double bound, double irradiance, double cell_c,
                         double share) {
    const auto excess = [&](double value) {
      drift = value;
      return maximum_power(model.at(irradiance, cell_c)).watts() - share * rated;
    };
    drift = excess(-bound) * excess(bound) < 0 ? bisect(excess, -bound, bound, 24) : 0;
  };
  solve(model.psi_per_k, 0.05, 1000, 26, 1 + power_per_k);
  solve(model.m, 3, 200, 25, 0.2 * efficiency_at_200);
}

DatasheetFit fit_datasheet(const Ratings& ratings) {
  DatasheetFit fit{.fallback = fault_of(ratings)};
  if (fit.fallback.empty()) fit = fit_five(ratings);
  if (const std::string_view reason = fit.fallback; !reason.empty()) {
    fit = fit_five(kTypicalModule);
    fit.fallback = reason;
  }
  fit_drifts(fit.model, ratings.power_per_k, ratings.efficiency_at_200);
  return fit;
}

std::optional<Diode> fit_curve(std::span<const OperatingPoint> points, const Diode& start) {
  constexpr double kNoLeakOhm = 1e5;
  Diode diode;
  const auto residuals = [&](const Column<2>& x) {
    diode = through(points, x[0], x[1]);
    std::vector<double> misses;
    for (const OperatingPoint& point : points) misses.push_back(miss_at(diode, point));
    return misses;
  };
  residuals(minimise<2>(residuals, {start.thermal_v, start.series_ohm}));
  // Noise on a flat top can give the shunt the wrong sign.
  if (diode.shunt_ohm < -100) diode.shunt_ohm = kNoLeakOhm;
  return is_physical(diode) ? std::optional(diode) : std::nullopt;
}

double breakdown_by_regression(std::span<const OperatingPoint> points) {
  LeastSquares<2> line;
  for (const auto& [volts, amps] : points) line.observe({1, 1 / amps}, volts);
  return line.solve()[0];
}

std::vector<OperatingPoint> covered_cell_points(std::span<const OperatingPoint> sweep,
                                                const Diode& unshaded, int cells) {
  std::vector<OperatingPoint> points;
  for (const auto& [volts, amps] : sweep)
    points.push_back({volts - voltage_at(unshaded, amps) * (cells - 1) / cells, amps});
  return points;
}

std::optional<Bishop> fit_reverse_bias(std::span<const OperatingPoint> points, double series_ohm) {
  constexpr double kStraightV = -5;
  LeastSquares<1> straight;
  int on_straight = 0;
  for (const auto& [volts, amps] : points) {
    if (volts < kStraightV || volts >= 0 || amps <= 0) continue;
    straight.observe({amps}, -volts);
    ++on_straight;
  }
  Bishop bishop{straight.solve()[0]};
  std::vector<OperatingPoint> knee;
  double lowest_v = 0;
  for (const OperatingPoint& point : points) {
    const double junction_v = point.volts + point.amps * series_ohm;
    if (junction_v < kStraightV && point.amps * bishop.dark_shunt_ohm > -1.2 * junction_v)
      knee.push_back(point);
    lowest_v = std::min(lowest_v, point.volts);
  }
  if (on_straight < 2 || knee.size() < 3) return std::nullopt;
  const auto fit_at = [&](double breakdown_v) {
    bishop.breakdown_v = breakdown_v;
    bishop = bishop_for(knee, series_ohm, bishop);
    double error = 0;
    for (const auto& [volts, amps] : knee)
      error += std::pow(
          voltage_at({0, 1, 1, series_ohm, bishop.dark_shunt_ohm}, amps, bishop) - volts, 2);
    return -error;
  };
  // The problem is ill-conditioned, so the breakdown is sought only near what the last points
  // suggest.
  std::sort(knee.begin(), knee.end(),
            [](const OperatingPoint& a, const OperatingPoint& b) { return a.amps > b.amps; });
  const double suggested_v =
      std::min(lowest_v, std::max(2 * lowest_v, breakdown_by_regression(std::span(knee).first(2))));
  const double error = fit_at(find_peak(fit_at, 1.3 * suggested_v, 1.01 * lowest_v, 1e-3));
  return std::isfinite(error) ? std::optional(bishop) : std::nullopt;
}

}  // namespace liakada
