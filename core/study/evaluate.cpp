#include <algorithm>
#include <cmath>
#include <liakada/study/checks.hpp>
#include <liakada/study/evaluate.hpp>
#include <liakada/study/incentive_doubt.hpp>

namespace liakada {
namespace {

Balance balance_of(const Setting& setting, double produced_kwh, const YearFlows& flows) {
  const double consumed_kwh = setting.household.annual_kwh;
  Balance balance{produced_kwh, sum(flows, &MonthFlows::imported_kwh),
                  sum(flows, &MonthFlows::exported_kwh), sum(flows, &MonthFlows::curtailed_kwh)};
  if (consumed_kwh > 0) balance.self_sufficiency = 1 - balance.imported_kwh / consumed_kwh;
  const auto& installed = setting.household.home.installed;
  const double whole_kwh =
      produced_kwh + sum(flows, &MonthFlows::caught_kwh) + (installed ? sum(installed->kwh) : 0);
  if (whole_kwh > 0)
    balance.self_consumption =
        std::clamp(1 - (balance.exported_kwh + balance.curtailed_kwh) / whole_kwh, 0.0, 1.0);
  const auto drawn_kwh = [](const YearFlows& year) {
    return sum(year, &MonthFlows::imported_kwh) - sum(year, &MonthFlows::exported_kwh);
  };
  const double before_kwh =
      installed ? drawn_kwh(setting.household.flows_before.front()) : consumed_kwh;
  if (const auto& co2 = setting.project.co2_kg_per_kwh)
    balance.co2_avoided_kg = *co2 * (before_kwh - drawn_kwh(flows));
  return balance;
}

/// Compares the offer with itself less the battery and its price.
BatteryResult battery_alone(const Setting& setting, const Offer& offer, const OfferResult& with) {
  const Outlook& outlook = setting.project.outlook;
  const Supply supply = with.supply_with(std::nullopt);
  const auto conditions = conditions_of(setting.project, offer.ageing, std::nullopt);
  const auto flows = setting.flows_of(supply, conditions);
  const Balance without = balance_of(setting, with.balance.produced_kwh, flows.front());
  const Investment bare = without_battery(offer);
  const Battery& battery = offer.storage->battery;

  BatteryResult result;
  result.npv = with.indicators.npv;
  if (offer.has_panels())
    result.npv -= net_present_value(
        bare, earnings_of(setting, supply.annual_kwh, conditions, flows), outlook);
  result.imports_avoided_kwh = without.imported_kwh - with.balance.imported_kwh;
  const auto gained = [&](double MonthFlows::*flow) {
    return sum(with.flows.front(), flow) - sum(flows.front(), flow);
  };
  result.caught_kwh = gained(&MonthFlows::caught_kwh);
  result.sold_kwh = gained(&MonthFlows::resold_kwh);
  const double absorbed_kwh = result.caught_kwh + without.exported_kwh + without.curtailed_kwh -
                              with.balance.exported_kwh - with.balance.curtailed_kwh;
  result.loss_kwh = absorbed_kwh - result.imports_avoided_kwh;
  result.cycles = std::max(0.0, absorbed_kwh + result.sold_kwh) * battery.one_way_efficiency /
                  battery.capacity_kwh;
  if (const double used_kwh = setting.household.annual_kwh; used_kwh > 0)
    result.backup_hours = battery.capacity_kwh * battery.one_way_efficiency /
                          (used_kwh / kHours + battery.standby_kw);
  return result;
}

/// Bills the same flows with each unconfirmed charge on the home's own use too.
void add_doubts(const Setting& setting, const Offer& offer, OfferResult& result) {
  constexpr double kTelling = 0.1;
  const Tariff& tariff = setting.project.tariff;
  for (std::size_t i = 0; i < tariff.charges.size(); ++i) {
    if (tariff.charges[i].own_use != OwnUse::kUnconfirmed) continue;
    Tariff other = tariff;
    other.charges[i].own_use = OwnUse::kCharged;
    const double npv = result.indicators.npv;
    const double other_npv = net_present_value(
        offer.whole_investment(),
        earnings_of(other, before_of(setting.household), result.production.year.annual_kwh,
                    result.conditions, result.flows),
        setting.project.outlook);
    if (std::abs(other_npv - npv) <= kTelling * std::abs(npv)) continue;
    result.doubts.push_back(
        make_notice("charge-on-own-use", offer.path,
                    "it is unconfirmed that own use is free of the {charge} charge; if it is not, "
                    "the gain is {otherNpv} and not {npv}",
                    {{"charge", tariff.charges[i].name},
                     {"npv", std::round(npv)},
                     {"otherNpv", std::round(other_npv)}}));
  }
}

OfferResult evaluate_offer(const Setting& setting, const Offer& offer) {
  const Outlook& outlook = setting.project.outlook;
  OfferResult result;
  result.production = simulate_production(setting.site, offer);
  const Supply supply = setting.tabulate(supply_of(result.production, offer.battery()));
  result.table = supply.table;
  const auto& conditions = result.conditions =
      conditions_of(setting.project, offer.ageing, supply.battery);
  const auto& flows = result.flows = setting.flows_of(supply, conditions);
  result.balance = balance_of(setting, supply.annual_kwh * conditions.front().yield, flows.front());
  result.bill = Account(setting.project.tariff).next_year(flows.front());
  result.earnings = earnings_of(setting, supply.annual_kwh, conditions, flows);
  result.years = cash_flows(offer.whole_investment(), result.earnings, outlook);
  result.indicators = indicators_of(offer.whole_investment(), result.earnings, outlook);
  if (offer.has_panels())
    result.lcoe = levelised_cost(offer.investment.price + offer.investment.fee, result.years,
                                 outlook.discount_rate);
  if (offer.storage) result.battery = battery_alone(setting, offer, result);
  check_offer(setting, offer, result);
  add_doubts(setting, offer, result);
  add_incentive_doubt(outlook, offer, result);
  return result;
}

}  // namespace

Investment without_battery(const Offer& offer) {
  Investment bare = offer.investment;
  if (!offer.storage) return bare;
  bare.running_cost = offer.running_cost_at(offer.system.kwp(), 0);
  if (bare.price <= 0) return bare;
  const double kept = 1 - std::min(1.0, offer.storage->price.at(bare.price) / bare.price);
  // The inverters are the same, whatever the battery costs.
  for (Replacement& part : bare.replacements) {
    if (kept > 0) part.cost.share /= kept;
  }
  bare.price *= kept;
  bare.resize_grant(offer.system.kwp(), 0, kept);
  bare.borrowed.fixed *= kept;
  return bare;
}

Comparison evaluate(const Setting& setting) {
  const Project& project = setting.project;
  Comparison comparison;
  auto& [offers, ranking] = comparison;
  for (const Offer& offer : project.offers) {
    ranking.push_back(offers.size());
    offers.push_back(evaluate_offer(setting, offer));
  }
  const auto npv_of = [&](std::size_t i) { return comparison.offers[i].indicators.npv; };
  const auto merit_of = [&](std::size_t i) {
    return std::pair(comparison.offers[i].is_buildable(), npv_of(i));
  };
  std::stable_sort(ranking.begin(), ranking.end(),
                   [&](std::size_t a, std::size_t b) { return merit_of(a) > merit_of(b); });
  const std::size_t best = ranking.front();
  for (const std::size_t i : std::span(ranking).subspan(1)) {
    if (offers[i].is_buildable() != offers[best].is_buildable()) continue;
    offers[i].matching_price = price_for_npv(project.offers[i].whole_investment(),
                                             offers[i].earnings, project.outlook, npv_of(best));
  }
  return comparison;
}

}  // namespace liakada
