#include <algorithm>
#include <cmath>
#include <liakada/common/solve.hpp>
#include <liakada/roof/diode.hpp>

namespace liakada {
namespace {

constexpr int kBreakdownSteps = 512;

/// Newton's method from above, where the concave curve cannot make it overshoot.
double forward_junction_v(const Diode& diode, double amps) {
  const double spare = diode.photo_a - amps;
  double volts =
      std::min(spare * diode.shunt_ohm, diode.thermal_v * std::log1p(spare / diode.saturation_a));
  for (int step = 0; step < 40; ++step) {
    const double through = diode.saturation_a * std::exp(volts / diode.thermal_v);
    const double change = (spare + diode.saturation_a - through - volts / diode.shunt_ohm) /
                          (through / diode.thermal_v + 1 / diode.shunt_ohm);
    volts += change;
    // The error that is left is about the square of the step.
    if (std::abs(change) < 1e-5 * diode.thermal_v) break;
  }
  return volts;
}

/// Where the shunt and the avalanche carry what the shunt alone would at `ohmic_v`. Newton's method
/// from below, where the concave curve cannot make it overshoot.
double reverse_junction_v(const Bishop& reverse, double ohmic_v) {
  const auto& [dark_shunt_ohm, share, exponent, breakdown_v] = reverse;
  double volts = ohmic_v / (1 + share);
  if (volts < breakdown_v / 2) {
    // This near to breakdown, the avalanche alone carries more than that.
    const double gap = std::min(0.5, std::pow(share * breakdown_v / (2 * ohmic_v), 1 / exponent));
    volts = std::max(volts, breakdown_v * (1 - std::max(gap, 1e-9)));
  }
  for (int step = 0; step < 40; ++step) {
    const double avalanche = share * std::pow(1 - volts / breakdown_v, -exponent);
    const double change = (ohmic_v - volts * (1 + avalanche)) /
                          (1 + avalanche * (1 + exponent * volts / (breakdown_v - volts)));
    volts += std::max(change, 0.0);
    if (change < 1e-4 * (volts - breakdown_v)) break;
  }
  return volts;
}

}  // namespace

double Diode::current_at(double junction_v) const {
  return photo_a - saturation_a * std::expm1(junction_v / thermal_v) - junction_v / shunt_ohm;
}

Diode DiodeModel::at(double irradiance_w_m2, double cell_c) const {
  constexpr double kBoltzmannEvPerK = 8.617333e-5;
  constexpr double kBandGapEv = 1.121;
  const double suns = irradiance_w_m2 / 1000;
  const double kelvin = cell_c + kZeroCelsiusK;
  const double warmer = kelvin - kReferenceK;
  const double band_gap = kBandGapEv * (1 - 0.0002677 * warmer);
  return {suns * (reference.photo_a + isc_a_per_k * warmer),
          reference.saturation_a * std::pow(suns, m) * std::pow(kelvin / kReferenceK, 3) *
              std::exp((kBandGapEv / kReferenceK - band_gap / kelvin) / kBoltzmannEvPerK),
          reference.thermal_v * kelvin / kReferenceK,
          reference.series_ohm * std::max(0.0, 1 + psi_per_k * warmer), reference.shunt_ohm / suns};
}

double voltage_at(const Diode& diode, double amps, const std::optional<Bishop>& reverse) {
  const double drop = amps * diode.series_ohm;
  if (amps <= diode.photo_a) return forward_junction_v(diode, amps) - drop;
  const double ohmic_v = (diode.photo_a - amps) * diode.shunt_ohm;
  return (reverse ? reverse_junction_v(*reverse, ohmic_v) : ohmic_v) - drop;
}

BreakdownTable::BreakdownTable(const Bishop& reverse) : reverse_(reverse) {
  // The last tenth is too steep for a table.
  for (int step = 0; step < kBreakdownSteps * 9 / 10; ++step) {
    const double part = static_cast<double>(step) / kBreakdownSteps;
    ohmic_v_.push_back(-reverse.breakdown_v * part *
                       (1 + reverse.share * std::pow(1 - part, -reverse.exponent)));
  }
}

double BreakdownTable::voltage_at(const Diode& diode, double amps) const {
  const double ohmic_v = (amps - diode.photo_a) * diode.shunt_ohm;
  if (ohmic_v <= 0 || ohmic_v >= ohmic_v_.back()) return liakada::voltage_at(diode, amps, reverse_);
  const auto below = std::upper_bound(ohmic_v_.begin(), ohmic_v_.end(), ohmic_v) - 1;
  const double steps =
      static_cast<double>(below - ohmic_v_.begin()) + (ohmic_v - below[0]) / (below[1] - below[0]);
  return reverse_.breakdown_v * steps / kBreakdownSteps - amps * diode.series_ohm;
}

OperatingPoint maximum_power(const Diode& diode) {
  if (diode.photo_a <= 0) return {};
  const auto point_at = [&](double junction_v) {
    const double amps = diode.current_at(junction_v);
    return OperatingPoint{junction_v - amps * diode.series_ohm, amps};
  };
  const double open_v = voltage_at(diode, 0);
  return point_at(
      find_peak([&](double volts) { return point_at(volts).watts(); }, 0, open_v, 1e-7 * open_v));
}

Diode covered(Diode cell, double share, const Bishop& reverse) {
  cell.photo_a *= 1 - share;
  const double darkest = std::max(cell.shunt_ohm, reverse.dark_shunt_ohm);
  cell.shunt_ohm = cell.shunt_ohm >= darkest * (1 - share) ? darkest : cell.shunt_ohm / (1 - share);
  return cell;
}

}  // namespace liakada
