#include <liakada/home/hour_table.hpp>
#include <liakada/study/earnings.hpp>
#include <liakada/study/existing.hpp>
#include <liakada/study/operation.hpp>
#include <liakada/study/sketch.hpp>

namespace liakada {

Supply Setting::tabulate(const Supply& supply) const {
  return memo ? memo->tabulated(household.home, supply) : tabulated(household.home, supply);
}

std::vector<YearFlows> Setting::flows_of(const Supply& supply,
                                         std::span<const Condition> conditions) const {
  return memo ? memo->flows(household.home, supply, conditions)
              : simulate_flows(household.home, supply, conditions);
}

std::vector<Condition> conditions_of(const Project& project, const Ageing& ageing,
                                     const std::optional<Battery>& battery, double yield) {
  std::vector<Condition> conditions;
  conditions.reserve(project.outlook.years);
  for (int year = 1; year <= project.outlook.years; ++year) {
    conditions.push_back(
        {yield * ageing.remaining(year), battery ? battery->capacity_in(year) : 0});
  }
  forecast_prices(project.tariff, conditions);
  if (project.existing) age_installed(*project.existing, conditions);
  return conditions;
}

std::vector<Earnings> earnings_of(const Tariff& tariff, const Before& before, double new_kwh,
                                  std::span<const Condition> conditions,
                                  std::span<const YearFlows> flows, const PriceShift& shift) {
  Account account(tariff);
  Account account_before(tariff);
  return earnings_by(
      tariff, before.bill, flows.size(), shift, [&](std::size_t i, const PriceLevels& levels) {
        BilledYear year{billed_as(account.next_year(flows[i], levels), flows[i])};
        year.after.energy_kwh += new_kwh * conditions[i].yield;
        if (!before.flows.empty())
          year.before =
              billed_as(account_before.next_year(before.flows[i], levels), before.flows[i]);
        return year;
      });
}

std::vector<Earnings> operate(const Setting& setting, const Supply& supply, const Ageing& ageing,
                              const Departure& departure, Detail detail) {
  const Tariff& tariff = setting.project.tariff;
  const Household& household = setting.household;
  const auto departed = [&](std::vector<Condition> years) {
    for (Condition& year : years) {
      year.habits = departure.habits;
      year.installed_yield *= departure.sun;
    }
    return years;
  };
  const auto conditions = departed(
      conditions_of(setting.project, ageing, supply.battery, departure.size * departure.sun));
  Supply sized = supply;
  sized.kwp *= departure.size;
  sized.inverter_kw = std::min(kNoLimitKw, supply.inverter_kw * departure.size);
  if (sized.battery && departure.size == 0) sized.battery->is_dc = false;
  const bool is_home_as_forecast = departure.sun == 1 && departure.habits == Habits();
  const auto flows_before =
      is_home_as_forecast || !setting.project.existing
          ? household.flows_before
          : simulate_flows(household.home, no_supply(), departed(household.conditions_before));
  const auto flows = detail == Detail::kSketch ? sketch_flows(household.home, sized, conditions,
                                                              setting.project.outlook.discount_rate)
                                               : simulate_flows(household.home, sized, conditions);
  return earnings_of(tariff, {bill_with(household, tariff, departure.habits), flows_before},
                     supply.annual_kwh, conditions, flows, departure.prices);
}

}  // namespace liakada
