#include <algorithm>
#include <liakada/study/flow_response.hpp>

namespace liakada {
namespace {

template <std::size_t kParts>
void add_scaled(std::array<MonthFlows, kParts>& year, const std::array<MonthFlows, kParts>& other,
                double scale) {
  for (std::size_t part = 0; part < kParts; ++part) {
    for (const auto field : MonthFlows::kFields) year[part].*field += other[part].*field * scale;
  }
}

}  // namespace

template <std::size_t kParts>
void FlowResponse<kParts>::Response::add_to(Flows& year, double step, double scale) const {
  if (step == 0) return;
  const std::size_t above =
      std::upper_bound(steps.begin() + 1, steps.end() - 1, step) - steps.begin();
  const double weight = (step - steps[above - 1]) / (steps[above] - steps[above - 1]);
  if (steps[above - 1] != 0) add_scaled(year, flows[above - 1], scale * (1 - weight));
  if (steps[above] != 0) add_scaled(year, flows[above], scale * weight);
}

template <std::size_t kParts>
FlowResponse<kParts>::FlowResponse(const Setting& setting, const Supply& supply,
                                   std::span<const Condition> conditions,
                                   std::span<const YearFlows> flows, const Condense& condense) {
  const Home& home = setting.household.home;
  for (const YearFlows& year : flows) flows_.push_back(condense(year));
  // Discounting gives the early years more weight, so the middle is a little before half way.
  const std::size_t middle = conditions.size() * 2 / 5;
  const double installed_kwh = home.installed ? sum(home.installed->kwh) : 0;
  const auto made_kwh = [&](const Condition& year) {
    return supply.annual_kwh * year.yield + installed_kwh * year.installed_yield;
  };
  const double middle_kwh = made_kwh(conditions[middle]);
  for (const Condition& year : conditions)
    production_.push_back(middle_kwh > 0 ? made_kwh(year) / middle_kwh : 0);

  std::vector<Condition> varied;
  const auto vary = [&](const Response& response, auto change) {
    for (const double step : response.steps) {
      if (step != 0) change(varied.emplace_back(conditions[middle]), step);
    }
  };
  vary(yield_, [](Condition& year, double step) {
    year.yield *= 1 + step;
    year.installed_yield *= 1 + step;
  });
  vary(use_, [](Condition& year, double step) { year.habits.use += step; });
  vary(timing_, [](Condition& year, double step) { year.habits.timing = step; });
  const double battery_kwh = supply.battery ? supply.battery->capacity_kwh : 0;
  vary(capacity_, [&](Condition& year, double step) {
    year.capacity_kwh = std::max(0.0, year.capacity_kwh + step * battery_kwh);
  });

  const std::vector<YearFlows> simulated = setting.flows_of(supply, varied);
  auto next = simulated.begin();
  for (Response* response : {&yield_, &use_, &timing_, &capacity_}) {
    for (const double step : response->steps)
      add_scaled(response->flows.emplace_back(step == 0 ? flows_[middle] : condense(*next++)),
                 flows_[middle], -1);
  }
}

template <std::size_t kParts>
auto FlowResponse<kParts>::flows_under(const Habits& habits,
                                       std::span<const YearChange> changes) const
    -> std::vector<Flows> {
  Flows by_habits{};
  use_.add_to(by_habits, habits.use - 1);
  timing_.add_to(by_habits, habits.timing, habits.use);
  std::vector<Flows> flows = flows_;
  for (std::size_t i = 0; i < flows.size(); ++i) {
    add_scaled(flows[i], by_habits, 1);
    yield_.add_to(flows[i], changes[i].yield, production_[i]);
    capacity_.add_to(flows[i], changes[i].capacity);
    drop_negatives(flows[i]);
  }
  return flows;
}

template class FlowResponse<1>;
template class FlowResponse<kMonths>;

}  // namespace liakada
