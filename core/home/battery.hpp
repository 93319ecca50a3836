#pragma once

#include <algorithm>

namespace liakada {

struct Battery {
  /// Usable, when new.
  double capacity_kwh = 0;
  /// At the AC side.
  double charge_kw = 0;
  double discharge_kw = 0;
  /// Between the AC side and the store, in either direction.
  double one_way_efficiency = 1;
  double standby_kw = 0;
  /// As a share of the new capacity.
  double fade_per_year = 0;
  /// 0 if it is never replaced.
  int life_years = 0;
  bool charges_from_grid = false;
  bool sells = false;
  /// It keeps, and buys if need be, what holds down each month's peak of imports.
  bool shaves_peaks = false;
  /// It sits behind the modules' inverter, so it catches clipped power and shares that limit.
  bool is_dc = false;
  /// What a kWh bought and sold again is taken to cost it, in money. Each direction bears half.
  double wear_cost = 0;

  bool operator==(const Battery&) const = default;

  [[nodiscard]] bool follows_prices() const { return charges_from_grid || sells; }

  /// In a year of operation, counted from 1. A replaced battery is new again.
  [[nodiscard]] double capacity_in(int year) const {
    const int age = life_years > 0 ? (year - 1) % life_years : year - 1;
    return capacity_kwh * std::max(0.0, 1 - fade_per_year * age);
  }

  [[nodiscard]] Battery limited_to(double kw) const {
    Battery other = *this;
    other.charge_kw = std::min(charge_kw, kw);
    other.discharge_kw = std::min(discharge_kw, kw);
    return other;
  }

  /// Two batteries working as one.
  [[nodiscard]] Battery joined_with(const Battery& other) const {
    Battery both = *this;
    both.capacity_kwh += other.capacity_kwh;
    both.charge_kw += other.charge_kw;
    both.discharge_kw += other.discharge_kw;
    both.standby_kw += other.standby_kw;
    both.one_way_efficiency +=
        (other.one_way_efficiency - one_way_efficiency) * other.capacity_kwh / both.capacity_kwh;
    both.charges_from_grid |= other.charges_from_grid;
    both.sells |= other.sells;
    both.shaves_peaks |= other.shaves_peaks;
    return both;
  }

  /// The same kind in another size.
  [[nodiscard]] Battery resized(double kwh) const {
    Battery other = *this;
    other.capacity_kwh = kwh;
    other.charge_kw *= kwh / capacity_kwh;
    other.discharge_kw *= kwh / capacity_kwh;
    return other;
  }
};

}  // namespace liakada
