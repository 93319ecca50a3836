#pragma once

#include <liakada/study/evaluate.hpp>

namespace liakada {

/// Departures from a project. Factors are 1 and additions 0 for none.
struct Variation {
  double yield = 1;
  double ageing = 1;
  double consumption = 1;
  double running_cost = 1;
  double discount_rate = 0;
  PriceShift prices;
};

/// An offer's figures under a variation, by a full simulation.
Indicators vary(const Setting& setting, const Offer& offer, const Production& production,
                const Variation& variation);

/// One input moved down and up: `change` is a share of it, or an addition to a rate.
struct Swing {
  std::string_view factor;
  std::array<double, 2> change{};
  std::array<double, 2> npv{};
};

/// The inputs that move an offer's NPV, the most telling first. Those that the risk draws go to
/// their 10% and 90% points.
std::vector<Swing> tornado(const Setting& setting, const Offer& offer,
                           const Production& production);

}  // namespace liakada
