#include <algorithm>
#include <cmath>
#include <liakada/home/hour_table.hpp>
#include <liakada/home/lanes.hpp>

namespace liakada {
namespace {

using Step = HourTable::Step;

/// Four years at once, one in each lane: a battery's hours depend on each other, but its years do
/// not.
struct Lanes {
  Float4 yield;
  Float4 installed_yield;
  Float4 use;
  Float4 shift;
  Float4 capacity;
  Float4 standby;
  Float4 swing;
  Float4 limit;
  /// Of the clipped power: the yield, or 0 for a battery that cannot reach it.
  Float4 catchable;
  /// What the inverter that a battery shares can pass.
  Float4 inverter_kw;
  /// Up to this strain, a step needs only the new system's supply and the forecast load.
  float plain_strain = kNoLimitKw;
  /// A night with a higher load is taken hour by hour, since the battery's power may limit it.
  float free_load = kNoLimitKw;
};

struct Totals {
  Float4 imported;
  Float4 surplus;
  Float4 exported;
  Float4 cost;
  Float4 value;
};

/// One month as it is run.
struct MonthRun {
  int first_hour = 0;
  Totals totals;
  Float4 caught;
  Float4 resold;
  MonthKwh<Float4> bought;
  MonthKwh<Float4> sold;
};

/// Each kind of storage says what may pass in a plain step and in any other, and then serves it.
struct NoStorage {
  static constexpr bool kHasPlainSteps = true;
  struct Room {};
  static Room plain_room() { return {}; }
  static Room room_in(const Step&, const Lanes&, MonthRun&) { return {}; }
  static void serve(Imbalance<Float4>&, Room, MonthRun&) {}
};

struct Storage {
  static constexpr bool kHasPlainSteps = true;
  Store<Float4> store;
  Imbalance<Float4> power;

  [[nodiscard]] Imbalance<Float4> plain_room() const { return power; }

  [[gnu::always_inline]] Imbalance<Float4> room_in(const Step& now, const Lanes& lanes,
                                                   MonthRun& month) {
    Float4 caught;
    if (now.clipped > 0) month.caught += caught = store.catch_up(lanes.catchable * now.clipped);
    const Float4 passable = lanes.inverter_kw * now.hours - lanes.yield * now.supply;
    return {power.surplus - caught, smaller(power.deficit * now.hours, larger(passable, 0.0))};
  }

  [[gnu::always_inline]] void serve(Imbalance<Float4>& flow, const Imbalance<Float4>& room,
                                    MonthRun&) {
    store.serve(flow, room);
  }
};

struct PlannedStorage {
  static constexpr bool kHasPlainSteps = false;
  Store<Float4> store;
  const Orders* plan;

  using Room = std::pair<const Orders*, Links<Float4>>;

  Room room_in(const Step& now, const Lanes& lanes, const MonthRun& month) const {
    return {
        &plan[month.first_hour + now.first_hour],
        {lanes.catchable * now.clipped, lanes.inverter_kw - lanes.yield * now.supply, lanes.limit}};
  }

  [[gnu::always_inline]] void serve(Imbalance<Float4>& flow, const Room& room, MonthRun& month) {
    const Moves<Float4> moves = store.follow(flow, *room.first, room.second);
    month.caught += moves.caught;
    month.resold += moves.sold;
  }
};

/// Runs steps up to the first night that cannot be taken whole, and gives those that are left.
/// Much of the engine's time goes here. The loop is a function of its own, with copies of only what
/// a plain step needs, so that a browser's compiler keeps those in registers.
template <typename Kind>
[[gnu::noinline]] std::span<const Step> run_steps(std::span<const Step> steps, const Lanes& lanes,
                                                  Kind& state, MonthRun& month) {
  const Lanes own = lanes;
  Kind storage = state;
  Totals totals = month.totals;
  const auto pass = [&](const Step& now, Float4 supply, Float4 load, const auto& room)
      __attribute__((always_inline)) {
    Imbalance<Float4> flow = imbalance<Float4>(supply - load, load * own.swing);
    storage.serve(flow, room, month);
    const Float4 out = smaller(flow.surplus, own.limit);
    totals.imported += flow.deficit;
    totals.surplus += flow.surplus;
    totals.exported += out;
    totals.cost += flow.deficit * now.import_price;
    totals.value += out * now.export_price;
    const int hour = now.first_hour;
    month.bought[hour] = flow.deficit;
    month.sold[hour] = out;
  };
  const Step* now = steps.data();
  const Step* const end = now + steps.size();
  for (; now != end; ++now) {
    if constexpr (Kind::kHasPlainSteps) {
      for (; now != end && now->strain <= own.plain_strain; ++now)
        pass(*now, own.yield * now->supply - own.standby, own.use * now->load,
             storage.plain_room());
      if (now == end) break;
    }
    if (now->hours > 1 && now->most_load > lanes.free_load) break;
    pass(
        *now,
        own.yield * now->supply + lanes.installed_yield * now->installed - own.standby * now->hours,
        own.use * now->load + lanes.shift * now->shift, storage.room_in(*now, lanes, month));
  }
  state = storage;
  month.totals = totals;
  return {now, end};
}

MonthFlows lane_of(const Readings<Float4>& month, std::size_t lane) {
  MonthFlows flows;
  for (std::size_t i = 0; i < MonthFlows::kFields.size(); ++i)
    flows.*MonthFlows::kFields[i] = (month.*Readings<Float4>::kFields[i]).lanes[lane];
  return flows;
}

using StepRunner = std::function<std::span<const Step>(std::span<const Step>, MonthRun&)>;

template <typename Kind>
StepRunner runner_of(const Lanes& lanes, Kind storage) {
  return [&lanes, storage](std::span<const Step> steps, MonthRun& month) mutable {
    return run_steps(steps, lanes, storage, month);
  };
}

/// The supply must have its table.
void run_lanes(const Home& home, const Supply& supply, const Lanes& lanes, const StepRunner& run,
               YearFlows* years) {
  const HourTable& table = *supply.table;
  std::array<Step, kHoursPerDay> night;
  MonthRun now;
  for (int month = 0; month < kMonths; ++month) {
    now.first_hour = first_hour(month);
    now.totals = {};
    now.caught = now.resold = 0.0;
    // A night's later hours are never written.
    now.sold = {};
    for (auto left = run(table.steps_of(month), now); !left.empty();
         left = run(left.subspan(1), now)) {
      const auto hours = std::span(night).first(static_cast<std::size_t>(left.front().hours));
      lay_out_hours(home, supply, month, left.front().first_hour, hours);
      run(hours, now);
    }
    const Totals& totals = now.totals;
    // Rounding in the battery may leave a trace below 0.
    Readings<Float4> read{.imported_kwh = larger(totals.imported, 0.0),
                          .exported_kwh = larger(totals.exported, 0.0),
                          .curtailed_kwh = totals.surplus - totals.exported,
                          .import_cost = totals.cost,
                          .export_value = totals.value,
                          .caught_kwh = now.caught,
                          .resold_kwh = now.resold};
    read.used_kwh = read.imported_kwh + read.caught_kwh - read.exported_kwh - read.curtailed_kwh +
                    lanes.yield * table.supply_kwh[month] +
                    lanes.installed_yield * table.installed_kwh[month];
    home.meter.add_month(month, now.bought, now.sold, read);
    for (std::size_t i = 0; i < kLanes; ++i) years[i][month] = lane_of(read, i);
  }
}

void set_lane(Lanes& lanes, std::size_t i, const Condition& year) {
  lanes.yield.lanes[i] = static_cast<float>(year.yield);
  lanes.installed_yield.lanes[i] = static_cast<float>(year.installed_yield);
  lanes.use.lanes[i] = static_cast<float>(year.habits.use);
  lanes.shift.lanes[i] = static_cast<float>(year.habits.use * year.habits.timing);
  lanes.capacity.lanes[i] = static_cast<float>(year.capacity_kwh + year.installed_capacity_kwh);
}

/// Sets the loads up to which neither the battery's power, nor the inverter that it shares,
/// matters.
void limit_by(const Battery& battery, const Supply& supply, double swing, double most_use,
              Lanes& lanes) {
  const auto load_within = [&](double kw) {
    return static_cast<float>((kw - battery.standby_kw) / most_use);
  };
  const double passable_kw = battery.is_dc ? supply.inverter_kw : kNoLimitKw;
  lanes.inverter_kw = passable_kw;
  if (battery.is_dc) lanes.catchable = lanes.yield;
  lanes.plain_strain = std::min(lanes.plain_strain, load_within(passable_kw / (1 + swing)));
  // A battery that can empty within an hour is never held back by its power.
  const double most_kw = std::min(battery.discharge_kw, passable_kw);
  if (most_kw < battery.capacity_kwh) lanes.free_load = load_within(most_kw);
}

}  // namespace

std::vector<YearFlows> run_years(const Home& home, const Supply& supply,
                                 std::span<const Condition> conditions, const Plan& plan) {
  if (!supply.table) return run_years(home, tabulated(home, supply), conditions, plan);
  const std::optional<Battery> battery = whole_battery(home, supply);
  std::vector<YearFlows> years(padded_to_lanes(conditions.size()));
  for (std::size_t first = 0; first < conditions.size(); first += kLanes) {
    Lanes lanes{.standby = battery ? battery->standby_kw : 0,
                .swing = home.swing,
                .limit = export_limit_kw(home, supply)};
    double most_use = 1;
    bool is_shifted = false;
    for (std::size_t i = 0; i < kLanes && first + i < conditions.size(); ++i) {
      set_lane(lanes, i, conditions[first + i]);
      // An hour's shift is never more than its load.
      const Habits& habits = conditions[first + i].habits;
      most_use = std::max(most_use, habits.use * (1 + std::abs(habits.timing)));
      is_shifted |= habits.timing != 0;
    }
    const bool is_plain = !home.installed && !is_shifted;
    if (!is_plain) lanes.plain_strain = -kNoLimitKw;
    StepRunner run = runner_of(lanes, NoStorage());
    if (battery) {
      limit_by(*battery, supply, home.swing, most_use, lanes);
      if (!plan.empty()) lanes.free_load = -kNoLimitKw;
      const Store<Float4> store(*battery, lanes.capacity);
      run = plan.empty()
                ? runner_of(lanes, Storage{store, {battery->charge_kw, battery->discharge_kw}})
                : runner_of(lanes, PlannedStorage{store, plan.data()});
    }
    run_lanes(home, supply, lanes, run, &years[first]);
  }
  years.resize(conditions.size());
  return years;
}

bool plan_pays(const Home& home, const Supply& supply, Repricing prices, const YearFlows& planned,
               const YearFlows& plain) {
  prices.exports *= export_price_share(home, supply);
  const auto cost = [&](const YearFlows& year) {
    double charges = home.peak_charge.of(year);
    double energy = 0;
    double value = 0;
    for (const MonthFlows& month : year) {
      charges += month.timed_cost + home.import_surcharge * month.imported_kwh;
      energy += prices.cost_of(month);
      value += prices.value_of(month);
    }
    return (energy + prices.imports * charges) * home.import_markup - value;
  };
  return cost(planned) < cost(plain);
}

}  // namespace liakada
