#include <liakada/common/solve.hpp>
#include <liakada/home/hour_table.hpp>
#include <liakada/home/plan.hpp>
#include <liakada/home/timing.hpp>
#include <liakada/study/existing.hpp>
#include <liakada/study/household.hpp>
#include <liakada/tariff/connection.hpp>

namespace liakada {
namespace {

Bill bill_for(const Tariff& tariff, YearFlows flows, double factor = 1, double midday = 0) {
  for (MonthFlows& month : flows) {
    for (const auto field : MonthFlows::kFields) month.*field *= factor;
  }
  return Account(tariff).next_year(flows, {.midday = midday});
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

/// The yearly use that leaves the home its stated bill or purchases, beside its existing system.
double kwh_beside_existing(const Project& project, const SiteYear& site, Home home) {
  constexpr double kMostTimes = 1000;
  constexpr int kRounds = 3;
  const Tariff& tariff = project.tariff;
  Consumption pattern = *project.consumption;
  const double bought_kwh = pattern.annual_kwh;
  // Extras that are still to come are on no past bill, and a bill's total includes the others.
  if (!pattern.extras_included) pattern.extras = {};
  pattern.annual_kwh =
      std::max({1.0, bought_kwh, sum(home.installed->kwh), pattern.extras.total_kwh()});
  std::array<Condition, 1> first;
  age_installed(*project.existing, first);
  Plan plan;
  Supply nothing = no_supply();
  const auto excess = [&](double use) {
    first[0].habits.use = use;
    const YearFlows flows = simulate_flows(home, nothing, first, plan).front();
    if (!project.yearly_bill) return sum(flows, &MonthFlows::imported_kwh) - bought_kwh;
    const Bill bill = bill_for(tariff, flows);
    // A feed-in tariff is paid apart from the bill.
    return (tariff.scheme == Scheme::kSurplusFeedIn ? bill.payable : bill.net()) -
           *project.yearly_bill;
  };
  // The load's peaks do not scale with its total, so each round begins from the last one's answer.
  for (int round = 0; round < kRounds; ++round) {
    home.load_kwh = hourly_load(pattern, site.weather.air_c, project.summer_time);
    plan = plan_by_prices(home, nothing);
    nothing.table = tabulated(home, no_supply()).table;
    if (excess(0) >= 0 || excess(kMostTimes) < 0) {
      refuse("use-unreachable",
             project.yearly_bill ? "consumption.bill.amount" : "consumption.annualKwh",
             "no use of electricity gives this figure beside the existing system");
    }
    pattern.annual_kwh = std::max(pattern.extras.total_kwh(),
                                  pattern.annual_kwh * bisect(excess, 0, kMostTimes, 28));
  }
  return pattern.annual_kwh;
}

void add_bill(Household& household, const Tariff& tariff) {
  const YearFlows& flows = household.flows = flows_without_system(household.home);
  household.annual_kwh = sum(flows, &MonthFlows::imported_kwh);
  household.bill = bill_for(tariff, flows);
  if (household.annual_kwh <= 0) return;
  household.price_per_kwh =
      (household.bill.payable - bill_for(tariff, flows, 0).payable) / household.annual_kwh;
  const PeakCharge& peak = household.home.peak_charge;
  const double by_hour = household.bill.energy + sum(flows, &MonthFlows::timed_cost) +
                         peak.of(flows) - peak.of(YearFlows());
  household.home.import_surcharge =
      household.price_per_kwh / (1 + tariff.vat) - by_hour / household.annual_kwh;
}

void add_load(Household& household, const Project& project, const SiteYear& site) {
  if (project.consumption) {
    Consumption consumption = *project.consumption;
    const Home& home = household.home;
    if (project.existing && !home.sells_everything &&
        (project.yearly_bill || project.existing->use_is_net)) {
      consumption.annual_kwh = kwh_beside_existing(project, site, home);
    } else if (project.yearly_bill) {
      consumption.annual_kwh = kwh_for_bill(project, site, home);
    }
    household.home.load_kwh = hourly_load(consumption, site.weather.air_c, project.summer_time);
  }
  add_bill(household, project.tariff);
}

/// Moves every hour's price alike. Where the use comes from a bill it depends on the price in turn,
/// so the step is repeated.
void move_to_mean_price(Household& household, const Project& project, const SiteYear& site) {
  constexpr int kMostSteps = 12;
  const Tariff& tariff = project.tariff;
  for (int step = 0; step < kMostSteps && household.annual_kwh > 0; ++step) {
    const double missing = *tariff.mean_price - household.price_per_kwh;
    if (std::abs(missing) <= 1e-7 * *tariff.mean_price) return;
    YearFlows dearer = household.flows;
    for (MonthFlows& month : dearer) month.import_cost += month.imported_kwh;
    const double markup =
        (bill_for(tariff, dearer).payable - household.bill.payable) / household.annual_kwh;
    const double charges =
        household.price_per_kwh - markup * household.bill.energy / household.annual_kwh;
    if (*tariff.mean_price < charges - 1e-9) {
      refuse("price-below-charges", "tariff.meanPrice",
             "is less than the charges on a kWh alone, which come to {charges}",
             {{"charges", std::ceil(charges * 1000) / 1000}});
    }
    for (double& price : household.home.import_price) price += missing / markup;
    add_load(household, project, site);
  }
}

}  // namespace

Household simulate_household(const Project& project, const SiteYear& site) {
  const Tariff& tariff = project.tariff;
  Household household;
  Home& home = household.home;
  home.swing = swing_within_hour(tariff.netting_minutes);
  connect(home, tariff, project.summer_time);
  if (project.existing) home.installed = installed_of(*project.existing, site);
  add_load(household, project, site);
  if (tariff.mean_price) move_to_mean_price(household, project, site);

  DaytimeShift shift = daytime_shift(home.load_kwh, site.weather.ghi_w_m2);
  home.shift_kwh = std::move(shift.kwh);
  if (shift.self_sufficiency > 0) household.timing_per_share = 1 / shift.self_sufficiency;
  household.shifted_flows = flows_without_system(home, {.timing = 1});
  if (project.existing) {
    household.conditions_before.resize(project.outlook.years);
    age_installed(*project.existing, household.conditions_before);
    forecast_prices(tariff, household.conditions_before);
    household.flows_before = simulate_flows(home, no_supply(), household.conditions_before);
    household.bill = bill_for(tariff, household.flows_before.front());
  }
  household.bare_bill = bill_with(household, tariff, {});
  return household;
}

BareBill bill_with(const Household& household, const Tariff& tariff, const Habits& habits) {
  YearFlows flows = household.flows;
  for (int month = 0; month < kMonths; ++month) {
    for (const auto field : MonthFlows::kFields) {
      double& value = flows[month].*field;
      value += habits.timing * (household.shifted_flows[month].*field - value);
    }
  }
  BareBill bill{bill_for(tariff, flows, habits.use).payable};
  if (tariff.import_prices.market)
    bill.midday_part = bill_for(tariff, flows, habits.use, 1).payable - bill.payable;
  return bill;
}

}  // namespace liakada
