#include <liakada/home/dispatch.hpp>
#include <liakada/home/flows.hpp>
#include <liakada/home/reserve.hpp>

namespace liakada {
namespace {

YearFlows sell_everything(const Home& home, const Supply& supply, double yield) {
  YearFlows year = flows_without_system(home);
  const double total = sum(supply.kwh);
  const double scale = yield * (total > 0 ? supply.annual_kwh / total : 1);
  for (int month = 0; month < kMonths; ++month) {
    for (int hour = first_hour(month); hour < first_hour(month + 1); ++hour) {
      const double made = supply.kwh[hour] * scale;
      const double sold = std::min(made, home.export_limit_kw);
      year[month].exported_kwh += sold;
      year[month].curtailed_kwh += made - sold;
      year[month].export_value += sold * home.export_price[hour];
    }
  }
  return year;
}

/// Without a limit, every year is the first in proportion.
std::vector<YearFlows> sell_everything(const Home& home, const Supply& supply,
                                       std::span<const Condition> conditions) {
  const bool is_limited = home.export_limit_kw < kNoLimitKw;
  std::vector<YearFlows> years(conditions.size(), sell_everything(home, supply, 1));
  for (std::size_t i = 0; i < years.size(); ++i) {
    if (is_limited) {
      years[i] = sell_everything(home, supply, conditions[i].yield);
      continue;
    }
    for (MonthFlows& month : years[i]) {
      month.exported_kwh *= conditions[i].yield;
      month.export_value *= conditions[i].yield;
    }
  }
  return years;
}

/// The numbers of one hour side by side, as the loop reads them.
struct HourInputs {
  float supply;
  float demand;
  float sway;
  float import_price;
  float export_price;
};

std::vector<HourInputs> gather_hours(const Home& home, const Supply& supply) {
  const double standby = supply.battery ? supply.battery->standby_kw : 0;
  std::vector<HourInputs> hours(kHours);
  for (int hour = 0; hour < kHours; ++hour) {
    hours[hour] = {supply.kwh[hour], static_cast<float>(home.load_kwh[hour] + standby),
                   static_cast<float>(home.load_kwh[hour] * home.swing),
                   static_cast<float>(home.import_price[hour]),
                   static_cast<float>(home.export_price[hour])};
  }
  return hours;
}

/// Four years at once, one in each lane: a battery's hours depend on each other, but its years do
/// not.
template <typename Serve>
void run_lanes(const std::vector<HourInputs>& hours, Float4 yield, Float4 limit, Serve serve,
               YearFlows* years) {
  for (int month = 0; month < kMonths; ++month) {
    Float4 imported;
    Float4 exported;
    Float4 curtailed;
    Float4 cost;
    Float4 value;
    for (int hour = first_hour(month); hour < first_hour(month + 1); ++hour) {
      const HourInputs& now = hours[hour];
      Imbalance<Float4> flow = imbalance<Float4>(yield * now.supply - now.demand, now.sway);
      serve(flow, hour);
      const Float4 sold = smaller(flow.surplus, limit);
      imported += flow.deficit;
      exported += sold;
      curtailed += flow.surplus - sold;
      cost += flow.deficit * now.import_price;
      value += sold * now.export_price;
    }
    // Rounding in the battery may leave a trace below 0.
    imported = larger(imported, 0.0);
    exported = larger(exported, 0.0);
    for (std::size_t i = 0; i < kLanes; ++i)
      years[i][month] = {imported.lanes[i], exported.lanes[i], curtailed.lanes[i], cost.lanes[i],
                         value.lanes[i]};
  }
}

}  // namespace

YearFlows flows_without_system(const Home& home) {
  YearFlows year;
  for (int month = 0; month < kMonths; ++month) {
    for (int hour = first_hour(month); hour < first_hour(month + 1); ++hour) {
      year[month].imported_kwh += home.load_kwh[hour];
      year[month].import_cost += home.load_kwh[hour] * home.import_price[hour];
    }
  }
  return year;
}

std::vector<YearFlows> simulate_flows(const Home& home, const Supply& supply,
                                      std::span<const Condition> conditions) {
  if (home.sells_everything) return sell_everything(home, supply, conditions);
  const std::vector<HourInputs> hours = gather_hours(home, supply);
  const Hourly reserve = grid_charging_reserve(home, supply);
  std::vector<YearFlows> years(padded_to_lanes(conditions.size()));
  for (std::size_t first = 0; first < conditions.size(); first += kLanes) {
    Float4 yield;
    Float4 capacity;
    for (std::size_t i = 0; i < kLanes && first + i < conditions.size(); ++i) {
      yield.lanes[i] = static_cast<float>(conditions[first + i].yield);
      capacity.lanes[i] = static_cast<float>(conditions[first + i].capacity_kwh);
    }
    const auto run = [&](auto serve) {
      run_lanes(hours, yield, home.export_limit_kw, serve, &years[first]);
    };
    Store<Float4> store(supply.battery.value_or(Battery()), capacity);
    if (!supply.battery) {
      run([](Imbalance<Float4>&, int) {});
    } else if (reserve.empty()) {
      run([store](Imbalance<Float4>& flow, int) mutable { store.serve(flow); });
    } else {
      run([store, &reserve](Imbalance<Float4>& flow, int hour) mutable {
        store.serve(flow, reserve[hour]);
      });
    }
  }
  years.resize(conditions.size());
  return years;
}

}  // namespace liakada
