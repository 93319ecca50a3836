#include <algorithm>
#include <cmath>
#include <liakada/study/sensitivity.hpp>

namespace liakada {
namespace {

constexpr double kTenthPoint = 1.2816;

struct Factor {
  std::string_view name;
  std::array<double, 2> change;
  void (*apply)(Variation&, double change);
};

std::array<double, 2> either_way(double change) { return {-change, change}; }

std::array<double, 2> log_normal(double deviation) {
  return {std::expm1(-kTenthPoint * deviation), std::expm1(kTenthPoint * deviation)};
}

}  // namespace

Indicators vary(const Setting& setting, const Offer& offer, const Production& production,
                const Variation& variation) {
  const Project& project = setting.project;
  const Household household =
      scaled_household(setting.household, project.tariff, variation.consumption);
  const auto earnings =
      operate({project, setting.site, household}, supply_of(production, offer.battery()),
              offer.ageing.times(variation.ageing), variation.yield, variation.prices);
  Investment investment = offer.whole_investment();
  investment.running_cost = investment.running_cost.times(variation.running_cost);
  return indicators_of(net_flows(cash_flows(investment, earnings, project.outlook)),
                       project.outlook.discount_rate + variation.discount_rate);
}

std::vector<Swing> tornado(const Setting& setting, const Offer& offer,
                           const Production& production) {
  const Uncertainty& spread = setting.project.uncertainty;
  const std::array factors = {
      Factor{"yield", log_normal(spread.model), [](Variation& v, double x) { v.yield += x; }},
      Factor{"ageing", log_normal(spread.ageing), [](Variation& v, double x) { v.ageing += x; }},
      Factor{"importPriceGrowth", either_way(kTenthPoint * spread.import_growth),
             [](Variation& v, double x) { v.prices.import_growth = x; }},
      Factor{"exportPrice", log_normal(spread.export_price),
             [](Variation& v, double x) { v.prices.export_factor += x; }},
      Factor{"consumption", either_way(0.2), [](Variation& v, double x) { v.consumption += x; }},
      Factor{"runningCost", either_way(0.5), [](Variation& v, double x) { v.running_cost += x; }},
      Factor{"discountRate", either_way(0.015),
             [](Variation& v, double x) { v.discount_rate = x; }},
  };
  const auto width = [](const Swing& swing) { return std::abs(swing.npv[1] - swing.npv[0]); };
  std::vector<Swing> swings;
  for (const Factor& factor : factors) {
    Swing swing{factor.name, factor.change};
    for (std::size_t end = 0; end < 2; ++end) {
      Variation variation;
      factor.apply(variation, factor.change[end]);
      swing.npv[end] = vary(setting, offer, production, variation).npv;
    }
    if (width(swing) < 0.005) continue;
    swings.insert(std::find_if(swings.begin(), swings.end(),
                               [&](const Swing& other) { return width(other) < width(swing); }),
                  swing);
  }
  return swings;
}

}  // namespace liakada
