#pragma once

#include <liakada/home/flow_memo.hpp>
#include <liakada/study/household.hpp>
#include <liakada/study/production.hpp>

/// From a new system's hours to what it earns in each year of its life.
namespace liakada {

/// What all the offers of a project share.
struct Setting {
  const Project& project;
  const SiteYear& site;
  const Household& household;
  /// Of this household. It only saves time, and may be null.
  FlowMemo* memo = nullptr;

  /// As `tabulated` and `simulate_flows`, in this home.
  [[nodiscard]] Supply tabulate(const Supply& supply) const;
  [[nodiscard]] std::vector<YearFlows> flows_of(const Supply& supply,
                                                std::span<const Condition> conditions) const;
};

inline Supply supply_of(const Production& production, const std::optional<Battery>& battery) {
  return {production.hourly_kwh,
          production.year.annual_kwh,
          battery,
          production.kwp,
          std::min(production.limit_kw, kNoLimitKw),
          production.clipped_kwh};
}

/// For each year, with the new system's yield scaled by `yield`.
std::vector<Condition> conditions_of(const Project& project, const Ageing& ageing,
                                     const std::optional<Battery>& battery, double yield = 1);

/// How prices depart from the tariff's.
struct PriceShift {
  double import_growth = 0;
  double export_factor = 1;
  /// Scales the market's midday price at the end of its trend.
  double midday_factor = 1;
};

/// What the home pays without the offer.
struct Before {
  BareBill bill;
  /// Each year's with an existing system, which then set the bills.
  std::span<const YearFlows> flows;
};

inline Before before_of(const Household& household) {
  return {household.bare_bill, household.flows_before};
}

std::vector<Earnings> earnings_of(const Tariff& tariff, const Before& before, double new_kwh,
                                  std::span<const Condition> conditions,
                                  std::span<const YearFlows> flows, const PriceShift& shift = {});

/// For the home and the tariff as they are forecast.
inline std::vector<Earnings> earnings_of(const Setting& setting, double new_kwh,
                                         std::span<const Condition> conditions,
                                         std::span<const YearFlows> flows) {
  return earnings_of(setting.project.tariff, before_of(setting.household), new_kwh, conditions,
                     flows);
}

/// How a run departs from the forecast.
struct Departure {
  /// Scales the new system alone, with its inverters.
  double size = 1;
  /// Scales the yield of the existing system too.
  double sun = 1;
  PriceShift prices;
  Habits habits;
};

enum class Detail : std::uint8_t { kEveryYear, kSketch };

/// Simulates every hour of each year, or takes `sketch_flows`, and bills the years.
std::vector<Earnings> operate(const Setting& setting, const Supply& supply, const Ageing& ageing,
                              const Departure& departure = {}, Detail detail = Detail::kEveryYear);

}  // namespace liakada
