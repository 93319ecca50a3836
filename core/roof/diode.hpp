#pragma once

#include <optional>
#include <vector>

/// The single-diode model of a module or a cell, with Bishop's reverse bias.
namespace liakada {

inline constexpr double kReferenceK = 298.15;
inline constexpr double kZeroCelsiusK = 273.15;

/// At one irradiance and temperature.
struct Diode {
  double photo_a = 0;
  double saturation_a = 0;
  /// Ideality times cells in series times the thermal voltage.
  double thermal_v = 0;
  double series_ohm = 0;
  double shunt_ohm = 0;

  /// At the junction voltage `V + I·Rs`.
  [[nodiscard]] double current_at(double junction_v) const;
  [[nodiscard]] Diode one_of(int cells) const {
    return {photo_a, saturation_a, thermal_v / cells, series_ohm / cells, shunt_ohm / cells};
  }
};

/// De Soto's model, with a drift of the series resistance (psi) and of the saturation current with
/// light (m).
struct DiodeModel {
  Diode reference;
  double isc_a_per_k = 0;
  double psi_per_k = 0;
  double m = 0;

  /// The irradiance must be above 0.
  [[nodiscard]] Diode at(double irradiance_w_m2, double cell_c) const;
};

/// One cell's breakdown. The defaults are a measured cell's; datasheets give none.
struct Bishop {
  double dark_shunt_ohm = 55.69;
  double share = 0.025428;
  double exponent = 3.657677;
  double breakdown_v = -17.35;
};

struct OperatingPoint {
  double volts = 0;
  double amps = 0;

  [[nodiscard]] double watts() const { return volts * amps; }
};

/// Without `reverse`, the shunt alone carries a current above the photocurrent.
double voltage_at(const Diode& diode, double amps,
                  const std::optional<Bishop>& reverse = std::nullopt);

/// Gives `voltage_at` within a millivolt, and several times sooner for many currents.
class BreakdownTable {
 public:
  explicit BreakdownTable(const Bishop& reverse);

  [[nodiscard]] double voltage_at(const Diode& diode, double amps) const;

 private:
  Bishop reverse_;
  /// At even steps of the junction's voltage towards breakdown: the voltage at which the shunt
  /// alone would carry the same current, as a positive number.
  std::vector<double> ohmic_v_;
};

OperatingPoint maximum_power(const Diode& diode);

/// A cell of which a share is covered acts as one evenly lit by the rest.
Diode covered(Diode cell, double share, const Bishop& reverse);

/// The most cells that one bypass diode keeps out of breakdown.
constexpr double cells_protected(double breakdown_v, double bypass_v, double cell_voc) {
  return (-breakdown_v - bypass_v) / cell_voc + 1;
}

}  // namespace liakada
