#include <liakada/common/solve.hpp>
#include <liakada/study/household.hpp>

namespace liakada {
namespace {

Bill bill_for(const Tariff& tariff, YearFlows flows, double factor = 1) {
  for (MonthFlows& month : flows) {
    month.imported_kwh *= factor;
    month.import_cost *= factor;
  }
  return Account(tariff).next_year(flows);
}

/// The yearly use, in the consumption's own pattern, that would run up the bill.
double kwh_for_bill(const Project& project, const SiteYear& site, Home home) {
  constexpr double kMostKwh = 1e9;
  Consumption pattern = *project.consumption;
  pattern.annual_kwh = 1;
  pattern.extras = {};
  home.load_kwh = hourly_load(pattern, site.weather.air_c, project.summer_time);
  const YearFlows flows = flows_without_system(home);
  const auto excess = [&](double kwh) {
    return bill_for(project.tariff, flows, kwh).payable - *project.yearly_bill;
  };
  if (excess(0) >= 0 || excess(kMostKwh) < 0) {
    refuse("bill-unreachable", "consumption.bill.amount",
           "no consumption gives this bill; the fixed charges alone are {fixed} a year",
           {{"fixed", std::round(bill_for(project.tariff, flows, 0).payable)}});
  }
  return bisect(excess, 0, kMostKwh);
}

void add_bill(Household& household, const Tariff& tariff) {
  const YearFlows flows = flows_without_system(household.home);
  household.annual_kwh = sum(flows, &MonthFlows::imported_kwh);
  household.bill = bill_for(tariff, flows);
  if (household.annual_kwh <= 0) return;
  household.price_per_kwh =
      (household.bill.payable - bill_for(tariff, flows, 0).payable) / household.annual_kwh;
  household.home.import_surcharge =
      household.price_per_kwh / (1 + tariff.vat) - household.bill.energy / household.annual_kwh;
}

}  // namespace

Household simulate_household(const Project& project, const SiteYear& site) {
  const Tariff& tariff = project.tariff;
  Household household;
  Home& home = household.home;
  home.swing = swing_within_hour(tariff.netting_minutes);
  home.import_price = hourly_prices(tariff.import_prices, project.summer_time);
  home.export_price = hourly_prices(tariff.export_prices, project.summer_time);
  home.export_limit_kw =
      tariff.scheme == Scheme::kNoExport ? 0 : tariff.export_limit_kw.value_or(kNoLimitKw);
  home.sells_everything = tariff.scheme == Scheme::kFeedIn;
  if (project.consumption) {
    Consumption consumption = *project.consumption;
    if (project.yearly_bill) consumption.annual_kwh = kwh_for_bill(project, site, home);
    home.load_kwh = hourly_load(consumption, site.weather.air_c, project.summer_time);
  }
  add_bill(household, tariff);
  return household;
}

Household scaled_household(Household household, const Tariff& tariff, double factor) {
  for (float& kwh : household.home.load_kwh) kwh *= static_cast<float>(factor);
  add_bill(household, tariff);
  return household;
}

}  // namespace liakada
