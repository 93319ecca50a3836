#include <algorithm>
#include <liakada/study/earnings.hpp>
#include <liakada/study/prospects.hpp>

namespace liakada {

template <std::size_t kParts>
void Prospects::respond(Responses<kParts>& responses,
                        const typename FlowResponse<kParts>::Condense& condense) const {
  const Household& household = setting_.household;
  responses.after.emplace(setting_, result_.supply_with(offer_.battery()), result_.conditions,
                          result_.flows, condense);
  if (setting_.project.existing)
    responses.before.emplace(setting_, setting_.tabulate(no_supply()), household.conditions_before,
                             household.flows_before, condense);
}

Prospects::Prospects(const Setting& setting, const Offer& offer, const OfferResult& result)
    : setting_(setting), offer_(offer), result_(result) {
  const Tariff& tariff = setting.project.tariff;
  if (tariff.keeps_credit_apart()) {
    respond(by_year_, [&](const YearFlows& year) { return std::array{summed_up(tariff, year)}; });
  } else {
    respond(by_month_, [](const YearFlows& year) { return year; });
  }
}

template <std::size_t kParts>
std::vector<Earnings> Prospects::earnings_in(const Future& future,
                                             const Responses<kParts>& responses) const {
  const Tariff& tariff = setting_.project.tariff;
  const Variation& variation = future.variation;
  const std::optional<Battery> battery = battery_under(offer_, variation);
  const std::vector<Condition>& forecast = result_.conditions;
  const auto yield_in = [&](std::size_t i) {
    return variation.yield * future.weather[i] *
           std::max(0.0, 1 - variation.ageing * (1 - forecast[i].yield));
  };
  std::vector<YearChange> changes(forecast.size());
  for (std::size_t i = 0; i < forecast.size(); ++i) {
    if (forecast[i].yield > 0) changes[i].yield = yield_in(i) / forecast[i].yield - 1;
    if (battery)
      changes[i].capacity =
          (battery->capacity_in(static_cast<int>(i) + 1) - forecast[i].capacity_kwh) /
          battery->capacity_kwh;
  }
  const auto after = responses.after->flows_under(variation.habits, changes);
  const auto before = responses.before ? responses.before->flows_under(variation.habits, changes)
                                       : decltype(after)();
  std::array accounts = {Account(tariff), Account(tariff)};
  return earnings_by(
      tariff, future.bill_before, after.size(), variation.prices,
      [&](std::size_t i, const PriceLevels& levels) {
        const auto billed = [&]([[maybe_unused]] Account& account, const auto& flows) {
          if constexpr (kParts == 1) {
            return billed_as(quick_bill(tariff, static_cast<int>(i) + 1, flows[0], levels), flows);
          } else {
            return billed_as(account.next_year(flows, levels), flows);
          }
        };
        BilledYear year{billed(accounts[0], after[i])};
        year.after.energy_kwh += result_.production.year.annual_kwh * yield_in(i);
        if (!before.empty()) year.before = billed(accounts[1], before[i]);
        return year;
      });
}

std::vector<YearFlow> Prospects::cash_flows_in(const Future& future) const {
  return cash_flows(investment_under(offer_, future.variation),
                    by_year_.after ? earnings_in(future, by_year_) : earnings_in(future, by_month_),
                    setting_.project.outlook);
}

}  // namespace liakada
