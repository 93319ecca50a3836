#pragma once

#include <liakada/common/progress.hpp>
#include <liakada/study/evaluate.hpp>

namespace liakada {

/// What a system of any size would cost.
struct PriceModel {
  double fixed = 0;
  double per_kwp = 0;
  double per_kwh = 0;
};

/// Through an offer's own price, a fifth of the part that is not the battery being fixed.
PriceModel price_model_of(const Offer& offer, double battery_kwh_per_kwp_price);

struct SizePoint {
  double kwp = 0;
  double battery_kwh = 0;
  double price = 0;
  double npv = 0;
};

struct SizeMap {
  std::vector<double> kwp;
  std::vector<double> battery_kwh;
  /// By battery, then kWp.
  std::vector<std::vector<double>> npv;
  /// Within the scheme's limit.
  SizePoint best;
};

/// `steps` round sizes that reach beyond the offers and the home's use.
SizeMap size_axes(const Setting& setting, const Comparison& comparison, int steps);

/// Fills in the NPV of an offer's equipment, roof and terms in each size. `storage` is the kind of
/// battery to use.
void map_sizes(const Setting& setting, const Offer& offer, const BatteryOffer& storage,
               const PriceModel& prices, SizeMap& map, const Progress& progress);

}  // namespace liakada
