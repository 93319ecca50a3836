#include <algorithm>
#include <cmath>
#include <liakada/common/solve.hpp>
#include <liakada/finance/appraisal.hpp>

namespace liakada {

Indicators indicators_of(const Venture& venture) {
  const double rate = venture.discount_rate;
  std::vector<double> plain;
  std::vector<double> at_year_end;
  std::vector<double> half_yearly;
  for (const StatementYear& year : statement_of(venture)) {
    if (!plain.empty()) half_yearly.push_back(year.early_revenue);
    half_yearly.push_back(year.net - year.early_revenue);
    plain.push_back(year.net);
    at_year_end.push_back(year.net + year.early_revenue * (std::sqrt(1 + rate) - 1));
  }
  Indicators indicators = indicators_of(at_year_end, rate);
  if (plain == at_year_end && rate != 0) return indicators;
  indicators.payback_years = payback_years(plain, 0);
  indicators.irr_roots = irr_roots(half_yearly);
  for (double& root : indicators.irr_roots) root = root * (2 + root);
  return indicators;
}

Venture without_loan(Venture venture) {
  venture.equity_share = 1 - venture.grant_share;
  return venture;
}

std::optional<double> debt_cover(const StatementYear& year) {
  const double service = year.interest + year.principal;
  if (service <= 0) return std::nullopt;
  return (year.revenue - year.running - year.periodic - year.tax) / service;
}

std::optional<double> price_to_pay_back(Venture venture, int years) {
  constexpr double kHighestPrice = 1e6;
  const auto balance = [&](double price) {
    venture.prices = {.price = price};
    std::vector<double> flows;
    for (const StatementYear& year : statement_of(venture)) flows.push_back(year.net);
    flows.resize(std::min(years, venture.years) + 1);
    return net_present_value(flows, venture.discount_rate);
  };
  if (balance(0) >= 0) return 0;
  if (balance(kHighestPrice) < 0) return std::nullopt;
  return bisect(balance, 0, kHighestPrice, 50);
}

Venture scaled(Venture venture, Lever lever, double factor) {
  if (lever == Lever::kEnergy) venture.annual_kwh *= factor;
  if (lever == Lever::kFirstCost) venture.first_cost *= factor;
  if (lever == Lever::kPriceGrowth) venture.prices.growth *= factor;
  if (lever == Lever::kRunningCost) {
    venture.upkeep.yearly *= factor;
    venture.upkeep.yearly_share *= factor;
  }
  return venture;
}

LifeCycle life_cycle_of(const Venture& venture, bool discounts_residual) {
  const double rate = venture.discount_rate;
  const double residual = venture.residual_share * venture.first_cost /
                          (discounts_residual ? std::pow(1 + rate, venture.years) : 1);
  LifeCycle life{venture.upkeep.life_cycle_cost(venture.first_cost, venture.years, rate) -
                 residual};
  std::vector<double> kwh;
  for (const StatementYear& year : statement_of(venture)) kwh.push_back(year.kwh);
  const double discounted = net_present_value(kwh, (1 + rate) / (1 + venture.upkeep.growth) - 1);
  if (discounted > 0) life.cost_of_energy = life.cost / discounted;
  return life;
}

}  // namespace liakada
