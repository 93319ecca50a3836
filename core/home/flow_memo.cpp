#include <algorithm>
#include <cstring>
#include <liakada/home/flow_memo.hpp>
#include <liakada/home/hour_table.hpp>

namespace liakada {
namespace {

/// By their bytes, which is quick even in code that is built for size.
bool is_same_hours(std::span<const float> kept, std::span<const float> given) {
  return kept.size() == given.size() &&
         (kept.empty() || std::memcmp(kept.data(), given.data(), kept.size_bytes()) == 0);
}

}  // namespace

Supply FlowMemo::tabulated(const Home& home, Supply supply) {
  for (const System& system : systems_.entries) {
    if (!is_same_hours(system.kwh, supply.kwh) ||
        !is_same_hours(system.clipped_kwh, supply.clipped_kwh))
      continue;
    supply.table = system.table;
    return supply;
  }
  supply.table = liakada::tabulated(home, supply).table;
  System& system = systems_.next();
  system.kwh = supply.kwh;
  system.clipped_kwh.assign(supply.clipped_kwh.begin(), supply.clipped_kwh.end());
  system.table = supply.table;
  for (Run& run : system.runs.entries) run = {};
  return supply;
}

std::vector<YearFlows> FlowMemo::flows(const Home& home, const Supply& supply,
                                       std::span<const Condition> conditions) {
  const std::array sizes = {supply.annual_kwh, supply.kwp, supply.inverter_kw};
  for (System& system : systems_.entries) {
    if (!supply.table || system.table != supply.table) continue;
    for (const Run& run : system.runs.entries) {
      if (run.battery == supply.battery && run.sizes == sizes &&
          std::equal(conditions.begin(), conditions.end(), run.conditions.begin(),
                     run.conditions.end()))
        return run.flows;
    }
    std::vector<YearFlows> years = simulate_flows(home, supply, conditions);
    Run& run = system.runs.next();
    run = {supply.battery, sizes, {conditions.begin(), conditions.end()}, years};
    return years;
  }
  return simulate_flows(home, supply, conditions);
}

}  // namespace liakada
