#include <algorithm>
#include <liakada/home/flow_memo.hpp>
#include <liakada/home/hour_table.hpp>

namespace liakada {
namespace {

template <typename Kept, typename Given>
bool is_same_series(const Kept& kept, const Given& given) {
  return std::equal(kept.begin(), kept.end(), given.begin(), given.end());
}

}  // namespace

Supply FlowMemo::tabulated(const Home& home, Supply supply) {
  for (const System& system : systems_.entries) {
    if (system.kwh != supply.kwh || !is_same_series(system.clipped_kwh, supply.clipped_kwh))
      continue;
    supply.table = system.table;
    return supply;
  }
  supply.table = liakada::tabulated(home, supply).table;
  systems_.add({supply.kwh, {supply.clipped_kwh.begin(), supply.clipped_kwh.end()}, supply.table});
  return supply;
}

std::vector<YearFlows> FlowMemo::flows(const Home& home, const Supply& supply,
                                       std::span<const Condition> conditions) {
  const std::array sizes = {supply.annual_kwh, supply.kwp, supply.inverter_kw};
  for (System& system : systems_.entries) {
    if (!supply.table || system.table != supply.table) continue;
    for (const Run& run : system.runs.entries) {
      if (run.battery == supply.battery && run.sizes == sizes &&
          is_same_series(run.conditions, conditions))
        return run.flows;
    }
    return system.runs
        .add({supply.battery,
              sizes,
              {conditions.begin(), conditions.end()},
              simulate_flows(home, supply, conditions)})
        .flows;
  }
  return simulate_flows(home, supply, conditions);
}

}  // namespace liakada
