#pragma once

#include <liakada/finance/indicators.hpp>
#include <liakada/study/operation.hpp>

namespace liakada {

/// What the battery alone does.
struct BatteryResult {
  double npv = 0;
  /// In the first year.
  double imports_avoided_kwh = 0;
  double loss_kwh = 0;
  double cycles = 0;
};

/// The first year's energy.
struct Balance {
  double produced_kwh = 0;
  double imported_kwh = 0;
  double exported_kwh = 0;
  double curtailed_kwh = 0;
  /// Empty without consumption, or without production.
  std::optional<double> self_sufficiency;
  std::optional<double> self_consumption;
  std::optional<double> co2_avoided_kg;
};

struct OfferResult {
  Production production;
  Balance balance;
  Bill bill;
  std::optional<BatteryResult> battery;
  std::vector<Earnings> earnings;
  std::vector<YearFlow> years;
  Indicators indicators;
  std::optional<double> lcoe;
  /// At which a losing offer would match the best.
  std::optional<double> matching_price;
  std::vector<Notice> warnings;
  /// Worth knowing, but no fault.
  std::vector<Notice> notes;
};

struct Comparison {
  std::vector<OfferResult> offers;
  /// Best NPV first; equal offers keep their order.
  std::vector<std::size_t> ranking;
  /// The first two are too close to choose between.
  bool is_tie = false;
};

/// The offer's terms for the same system without its battery.
Investment without_battery(const Offer& offer);

Comparison evaluate(const Setting& setting);

}  // namespace liakada
