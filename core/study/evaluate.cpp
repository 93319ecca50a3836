#include <algorithm>
#include <liakada/study/evaluate.hpp>

namespace liakada {
namespace {

OfferResult evaluate_offer(const Project& project, const SiteYear& site, const Offer& offer) {
  OfferResult result;
  result.production = simulate_production(site, offer);
  std::vector<Earnings> earnings;
  for (int year = 1; year <= project.outlook.years; ++year) {
    const double kwh = result.production.year.annual_kwh * offer.ageing.remaining(year);
    earnings.push_back({kwh, kwh * project.tariff.export_price_in(year)});
  }
  result.years = cash_flows(offer.investment, earnings, project.outlook);
  result.indicators = indicators_of(net_flows(result.years), project.outlook.discount_rate);
  result.lcoe = levelised_cost(offer.investment.price, result.years, project.outlook.discount_rate);
  return result;
}

}  // namespace

Comparison evaluate(const Project& project, const SiteYear& site) {
  Comparison comparison;
  for (const Offer& offer : project.offers) {
    comparison.ranking.push_back(comparison.offers.size());
    comparison.offers.push_back(evaluate_offer(project, site, offer));
  }
  std::stable_sort(
      comparison.ranking.begin(), comparison.ranking.end(), [&](std::size_t a, std::size_t b) {
        return comparison.offers[a].indicators.npv > comparison.offers[b].indicators.npv;
      });
  return comparison;
}

}  // namespace liakada
