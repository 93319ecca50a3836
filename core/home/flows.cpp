#include <liakada/home/flows.hpp>
#include <liakada/home/lanes.hpp>
#include <liakada/home/plan.hpp>

namespace liakada {
namespace {

/// Calls `pass(hour, month, bought, sold)` for every hour, and meters the two kWh that it sets.
template <typename Pass>
void meter_year(const Home& home, YearFlows& year, Pass pass) {
  MonthKwh<double> bought{};
  MonthKwh<double> sold{};
  for (int month = 0; month < kMonths; ++month) {
    MonthFlows read = year[month];
    const int first = first_hour(month);
    for (int i = 0; first + i < first_hour(month + 1); ++i)
      pass(first + i, read, bought[i], sold[i]);
    home.meter.add_month(month, bought, sold, year[month] = read);
  }
}

YearFlows sell_year(const Home& home, const Supply& supply, const Condition& condition,
                    YearFlows year) {
  const double total = sum(supply.kwh);
  const double limit_kw = export_limit_kw(home, supply);
  const double scale = condition.yield * (total > 0 ? supply.annual_kwh / total : 1);
  meter_year(home, year, [&](int hour, MonthFlows& month, double&, double& sold) {
    const double made =
        supply.kwh[hour] * scale + home.installed_kwh(hour) * condition.installed_yield;
    sold = std::min(made, limit_kw);
    month.exported_kwh += sold;
    month.curtailed_kwh += made - sold;
    month.export_value += sold * home.export_price[hour];
  });
  return year;
}

std::vector<YearFlows> sell_everything(const Home& home, const Supply& supply,
                                       std::span<const Condition> conditions) {
  const YearFlows bare = flows_without_system(home);
  std::vector<YearFlows> years;
  if (export_limit_kw(home, supply) < kNoLimitKw || home.installed ||
      !home.meter.daily_tiers.empty()) {
    for (const Condition& year : conditions) years.push_back(sell_year(home, supply, year, bare));
    return years;
  }
  // Every year is the first in proportion.
  years.assign(conditions.size(), sell_year(home, supply, Condition(), bare));
  for (std::size_t i = 0; i < years.size(); ++i) {
    for (MonthFlows& month : years[i]) {
      for (const auto field :
           {&MonthFlows::exported_kwh, &MonthFlows::export_value, &MonthFlows::midday_value,
            &MonthFlows::market_value, &MonthFlows::market_midday_value, &MonthFlows::unpaid_kwh})
        month.*field *= conditions[i].yield;
    }
  }
  return years;
}

std::vector<YearFlows> serve_home(const Home& home, const Supply& supply,
                                  std::span<const Condition> conditions, const Plan& plan) {
  std::vector<YearFlows> years = run_years(home, supply, conditions, {});
  if (plan.empty()) return years;
  const std::vector<YearFlows> planned = run_years(home, supply, conditions, plan);
  for (std::size_t i = 0; i < years.size(); ++i) {
    if (plan_pays(home, supply, conditions[i].prices, planned[i], years[i])) years[i] = planned[i];
  }
  return years;
}

double load_under(const Habits& habits, const Home& home, int hour) {
  const double shift = habits.timing == 0 ? 0 : habits.timing * home.shift_kwh[hour];
  return habits.use * (home.load_kwh[hour] + shift);
}

Plan plan_under(const Habits& habits, const Home& home, const Supply& supply) {
  if (habits == Habits()) return plan_by_prices(home, supply);
  Home other = home;
  for (int hour = 0; hour < kHours; ++hour)
    other.load_kwh[hour] = static_cast<float>(load_under(habits, home, hour));
  return plan_by_prices(other, supply);
}

double whole_kwp(const Home& home, const Supply& supply) {
  return supply.kwp + (home.installed ? home.installed->kwp : 0);
}

}  // namespace

[[gnu::noinline]] std::vector<double> no_prices() { return std::vector<double>(kHours); }

double export_limit_kw(const Home& home, const Supply& supply) {
  if (!home.export_limit_share) return home.export_limit_kw;
  return std::min(home.export_limit_kw, *home.export_limit_share * whole_kwp(home, supply));
}

double export_price_share(const Home& home, const Supply& supply) {
  const double kwp = whole_kwp(home, supply);
  double share = 1;
  double below = 1;
  for (const SizeBand& band : home.export_bands) {
    if (kwp > band.above_kwp) share += (band.share - below) * (1 - band.above_kwp / kwp);
    below = band.share;
  }
  return share;
}

Supply no_supply() {
  static const Hourly nothing(kHours);
  return {nothing};
}

std::optional<Battery> whole_battery(const Home& home, const Supply& supply) {
  if (!home.installed || !home.installed->battery) return supply.battery;
  return supply.battery ? supply.battery->joined_with(*home.installed->battery)
                        : home.installed->battery;
}

YearFlows flows_without_system(const Home& home, const Habits& habits) {
  YearFlows year;
  meter_year(home, year, [&](int hour, MonthFlows& month, double& bought, double&) {
    bought = load_under(habits, home, hour);
    month.imported_kwh += bought;
    month.import_cost += bought * home.import_price[hour];
  });
  for (MonthFlows& month : year) month.used_kwh = month.imported_kwh;
  return year;
}

std::vector<YearFlows> simulate_flows(const Home& home, const Supply& supply,
                                      std::span<const Condition> conditions) {
  if (!whole_battery(home, supply).value_or(Battery()).shaves_peaks)
    return simulate_flows(home, supply, conditions, plan_by_prices(home, supply));
  // The peak that a battery aims for follows the home's habits, and fails under any others.
  std::vector<YearFlows> years;
  for (auto first = conditions.begin(); first != conditions.end();) {
    const Habits& habits = first->habits;
    const auto end = std::find_if(first, conditions.end(),
                                  [&](const Condition& year) { return year.habits != habits; });
    const auto alike = conditions.subspan(first - conditions.begin(), end - first);
    for (const YearFlows& year :
         simulate_flows(home, supply, alike, plan_under(habits, home, supply)))
      years.push_back(year);
    first = end;
  }
  return years;
}

std::vector<YearFlows> simulate_flows(const Home& home, const Supply& supply,
                                      std::span<const Condition> conditions, const Plan& plan) {
  std::vector<YearFlows> years = home.sells_everything ? sell_everything(home, supply, conditions)
                                                       : serve_home(home, supply, conditions, plan);
  const double share = export_price_share(home, supply);
  for (YearFlows& year : years) {
    for (MonthFlows& month : year) month.export_value *= share;
  }
  return years;
}

}  // namespace liakada
