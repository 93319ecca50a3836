#pragma once

#include <array>
#include <liakada/common/calendar.hpp>
#include <liakada/common/simd.hpp>

namespace liakada {

/// What a month's meter shows, and what that is worth at the first year's hourly prices. `Real` is
/// `double`, or `Float4` for four years at once.
template <typename Real>
struct Readings {
  Real imported_kwh = 0.0;
  Real exported_kwh = 0.0;
  /// What the export limit turned away.
  Real curtailed_kwh = 0.0;
  Real import_cost = 0.0;
  Real export_value = 0.0;
  /// Imports, and the production that is neither exported nor turned away.
  Real used_kwh = 0.0;
  /// Clipped power that a battery saved.
  Real caught_kwh = 0.0;
  /// The part of the exports that comes from a battery.
  Real resold_kwh = 0.0;

  // The rest are 0 unless the `Meter` asks for them.
  /// The parts of the cost and the value that hang on the market's midday price.
  Real midday_cost = 0.0;
  Real midday_value = 0.0;
  /// The exports at the market's own price, and the midday part of that.
  Real market_value = 0.0;
  Real market_midday_value = 0.0;
  /// The exports while the market is at or below zero.
  Real unpaid_kwh = 0.0;
  /// The imports in the periods of a charge, and what those periods add to it.
  Real timed_kwh = 0.0;
  Real timed_cost = 0.0;
  /// The most that was imported in one hour.
  Real peak_kw = 0.0;

  static constexpr std::array kFields = {
      &Readings::imported_kwh, &Readings::exported_kwh, &Readings::curtailed_kwh,
      &Readings::import_cost,  &Readings::export_value, &Readings::used_kwh,
      &Readings::caught_kwh,   &Readings::resold_kwh,   &Readings::midday_cost,
      &Readings::midday_value, &Readings::market_value, &Readings::market_midday_value,
      &Readings::unpaid_kwh,   &Readings::timed_kwh,    &Readings::timed_cost,
      &Readings::peak_kw};
};

using MonthFlows = Readings<double>;
using YearFlows = std::array<MonthFlows, kMonths>;

/// Interpolation may overshoot a flow that is near 0.
inline void drop_negatives(std::span<MonthFlows> year) {
  for (MonthFlows& month : year) {
    if (month.imported_kwh < 0)
      month.imported_kwh = month.import_cost = month.midday_cost = month.timed_kwh =
          month.timed_cost = 0;
    if (month.exported_kwh < 0)
      month.exported_kwh = month.export_value = month.midday_value = month.market_value =
          month.market_midday_value = month.unpaid_kwh = 0;
  }
}

/// A price for the kWh above a threshold, up to the next one.
struct Tier {
  double above_kwh = 0;
  double per_kwh = 0;
};

/// One month's kWh, hour by hour.
template <typename Real>
using MonthKwh = std::array<Real, std::size_t{31} * kHoursPerDay>;

/// What only some tariffs count. Each series weighs the kWh of its hour for the `Readings` of the
/// same name, and is empty if the tariff has no use for it.
struct Meter {
  Hourly midday_cost;
  Hourly midday_value;
  Hourly market_value;
  Hourly market_midday_value;
  Hourly unpaid_kwh;
  Hourly timed_kwh;
  Hourly timed_cost;
  /// Of one day's exports, in rising order. Their prices add to the hour's.
  std::vector<Tier> daily_tiers;
  bool reads_peak = false;

  /// Midday in standard time, with or without summer time.
  static constexpr int kFrom = 9;
  static constexpr int kTo = 16;

  [[nodiscard]] bool reads_imports() const {
    return reads_peak || !midday_cost.empty() || !timed_kwh.empty();
  }

  template <typename Real>
  void add_month(int month, const MonthKwh<Real>& bought, const MonthKwh<Real>& sold,
                 Readings<Real>& read) const {
    const int hours = days_in(month) * kHoursPerDay;
    const auto weighed = [&](const Hourly& weights, const MonthKwh<Real>& kwh, int from = 0,
                             int to = kHoursPerDay) {
      return weights.empty() ? Real(0.0) : weigh(hours_of_month(weights, month), kwh, from, to);
    };
    read.midday_cost += weighed(midday_cost, bought, kFrom, kTo);
    read.midday_value += weighed(midday_value, sold, kFrom, kTo);
    read.market_value += weighed(market_value, sold);
    read.market_midday_value += weighed(market_midday_value, sold, kFrom, kTo);
    read.unpaid_kwh += weighed(unpaid_kwh, sold);
    read.timed_kwh += weighed(timed_kwh, bought);
    read.timed_cost += weighed(timed_cost, bought);
    for (int hour = 0; hour < hours && reads_peak; ++hour)
      read.peak_kw = larger(read.peak_kw, bought[hour]);
    for (int first = 0; first < hours && !daily_tiers.empty(); first += kHoursPerDay) {
      Real day_kwh = 0.0;
      for (int hour = first; hour < first + kHoursPerDay; ++hour) day_kwh += sold[hour];
      double below = 0;
      for (const Tier& tier : daily_tiers) {
        read.export_value += larger(day_kwh - tier.above_kwh, Real(0.0)) * (tier.per_kwh - below);
        below = tier.per_kwh;
      }
    }
  }

  /// Over the hours from `from` up to `to` of each day.
  template <typename Real>
  [[gnu::noinline]] static Real weigh(std::span<const float> weights, const MonthKwh<Real>& kwh,
                                      int from, int to) {
    Real total = 0.0;
    for (int first = 0; first < std::ssize(weights); first += kHoursPerDay) {
      Real day = 0.0;
      for (int hour = first + from; hour < first + to; ++hour) day += kwh[hour] * weights[hour];
      total += day;
    }
    return total;
  }
};

/// How a year's prices stand to those of the readings.
struct Repricing {
  double imports = 1;
  /// The relative change of the market's midday price.
  double midday = 0;
  /// Exports earn the sum of three: times their first price, times the market's, and a flat price.
  double exports = 1;
  double market = 0;
  double flat = 0;

  bool operator==(const Repricing&) const = default;

  [[nodiscard]] double cost_of(const MonthFlows& month) const {
    return imports * (month.import_cost + midday * month.midday_cost);
  }

  [[nodiscard]] double value_of(const MonthFlows& month) const {
    return exports * (month.export_value + midday * month.midday_value) +
           market * (month.market_value + midday * month.market_midday_value) +
           flat * (month.exported_kwh - month.unpaid_kwh);
  }
};

/// A price on each month's peak of imports.
struct PeakCharge {
  double per_kw_year = 0;
  double least_kw = 0;

  [[nodiscard]] double of(const YearFlows& year) const {
    if (per_kw_year == 0) return 0;
    const auto billed_kw = [&](const MonthFlows& month) { return larger(least_kw, month.peak_kw); };
    return per_kw_year * sum(year, billed_kw) / kMonths;
  }
};

}  // namespace liakada
