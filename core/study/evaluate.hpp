#pragma once

#include <liakada/finance/indicators.hpp>
#include <liakada/study/production.hpp>

namespace liakada {

struct OfferResult {
  Production production;
  std::vector<YearFlow> years;
  Indicators indicators;
  std::optional<double> lcoe;
};

struct Comparison {
  std::vector<OfferResult> offers;
  /// Best NPV first; equal offers keep their order.
  std::vector<std::size_t> ranking;
};

Comparison evaluate(const Project& project, const SiteYear& site);

}  // namespace liakada
