#pragma once

#include <liakada/common/calendar.hpp>
#include <liakada/home/dispatch.hpp>
#include <liakada/home/meter.hpp>
#include <limits>
#include <memory>
#include <optional>

namespace liakada {

inline constexpr double kNoLimitKw = std::numeric_limits<float>::max();

/// The kWp above a threshold, up to the next one, earn this share of the export price.
struct SizeBand {
  double above_kwp = 0;
  double share = 1;
};

/// The system that a home has already, as it is in the first year.
struct Installed {
  Hourly kwh;
  std::optional<Battery> battery;
  double kwp = 0;
};

/// Zero in every hour.
std::vector<double> no_prices();

/// A home and its connection through one year.
struct Home {
  Hourly load_kwh = Hourly(kHours);
  /// See `swing_within_hour`.
  double swing = 0;
  /// What each hour gains in a home that uses more by day. See `daytime_shift`. It may be empty.
  Hourly shift_kwh;
  /// Each hour's price in the first year.
  std::vector<double> import_price = no_prices();
  std::vector<double> export_price = no_prices();
  Meter meter;
  PeakCharge peak_charge;
  /// What a kWh costs beyond its hour's price and the meter's `timed_cost`, on average.
  double import_surcharge = 0;
  /// What VAT makes of both.
  double import_markup = 1;
  double export_limit_kw = kNoLimitKw;
  /// A further limit, in kW for each kWp.
  std::optional<double> export_limit_share;
  /// In rising order.
  std::vector<SizeBand> export_bands;
  /// The system has a meter of its own, and feeds neither the home nor a battery.
  bool sells_everything = false;
  std::optional<Installed> installed;

  [[nodiscard]] float installed_kwh(int hour) const { return installed ? installed->kwh[hour] : 0; }

  [[nodiscard]] double buying_price(int hour) const {
    const double timed = meter.timed_cost.empty() ? 0 : meter.timed_cost[hour];
    return (import_price[hour] + timed + import_surcharge) * import_markup;
  }
};

struct HourTable;

/// A new system.
struct Supply {
  const Hourly& kwh;
  /// The exact sum of the hours.
  double annual_kwh = 0;
  std::optional<Battery> battery;
  double kwp = 0;
  /// The most that its inverters pass.
  double inverter_kw = kNoLimitKw;
  /// What they turn away in each hour. It may be empty.
  std::span<const float> clipped_kwh;
  /// Of these hours and their home. It only saves time, and may be null.
  std::shared_ptr<const HourTable> table;

  [[nodiscard]] float clipped_in(int hour) const {
    return clipped_kwh.empty() ? 0 : clipped_kwh[hour];
  }
};

double export_limit_kw(const Home& home, const Supply& supply);

/// What a system of this size earns of the export price.
double export_price_share(const Home& home, const Supply& supply);

/// No new system.
Supply no_supply();

/// The new battery and the installed one.
std::optional<Battery> whole_battery(const Home& home, const Supply& supply);

/// How a home departs from its forecast.
struct Habits {
  /// Relative to the forecast use.
  double use = 1;
  /// How many times `Home::shift_kwh` is added to the load.
  double timing = 0;

  bool operator==(const Habits&) const = default;
};

/// The state of a system and its home in one year.
struct Condition {
  /// Relative to the new system's.
  double yield = 1;
  double capacity_kwh = 0;
  Habits habits;
  /// The same of the installed system, whose yield is relative to the first year's.
  double installed_yield = 1;
  double installed_capacity_kwh = 0;
  Repricing prices;

  bool operator==(const Condition&) const = default;
};

YearFlows flows_without_system(const Home& home, const Habits& habits = {});

/// Every hour of one year for each condition. Each year starts with an empty battery. One that
/// follows prices does so only in the years in which that costs less than serving its home alone.
std::vector<YearFlows> simulate_flows(const Home& home, const Supply& supply,
                                      std::span<const Condition> conditions);

/// The same under a plan that was made for them, or for a home much like this one.
std::vector<YearFlows> simulate_flows(const Home& home, const Supply& supply,
                                      std::span<const Condition> conditions, const Plan& plan);

}  // namespace liakada
