#include <algorithm>
#include <functional>
#include <liakada/roof/circuit.hpp>
#include <limits>

namespace liakada {

ModuleLight even_light(int cells, bool is_half_cut, int light) {
  const std::vector<CellRun> chain = {{light, std::max(1, cells / kBypassGroups)}};
  ModuleLight module;
  module.fill({chain, is_half_cut ? chain : std::vector<CellRun>()});
  return module;
}

Circuit::Circuit(const Diode& cell, const Bishop& reverse, int steps, bool has_bypass)
    : cell_(cell),
      reverse_(reverse),
      steps_(steps),
      amps_per_step_(cell.photo_a / (steps - 1)),
      lowest_v_(has_bypass ? static_cast<float>(-kBypassV) : std::numeric_limits<float>::lowest()),
      cells_(kFullLight + 1) {}

const Curve& Circuit::cell_curve(int light) {
  Curve& curve = cells_[light];
  const Diode cell = covered(cell_, 1 - static_cast<double>(light) / kFullLight, reverse_);
  while (curve.size() < steps_)
    curve.push_back(static_cast<float>(voltage_at(cell, amps_at(curve.size()), reverse_)));
  return curve;
}

void Circuit::chain_curve(const std::vector<CellRun>& chain, Curve& curve) {
  curve.assign(steps_, 0);
  for (const CellRun& run : chain) {
    const Curve& cell = cell_curve(run.light);
    const auto count = static_cast<float>(run.count);
    for (std::size_t i = 0; i < steps_; ++i) curve[i] += count * cell[i];
  }
}

/// At one voltage currents add, which for falling curves is to merge them in order.
void Circuit::group_curve(const Group& group) {
  const auto is_same = [](const CellRun& a, const CellRun& b) {
    return a.light == b.light && a.count == b.count;
  };
  chain_curve(group[0], chains_[0]);
  group_ = chains_[0];
  if (group[1].empty() ||
      std::equal(group[0].begin(), group[0].end(), group[1].begin(), group[1].end(), is_same)) {
    chains_[1].clear();
  } else {
    chain_curve(group[1], chains_[1]);
    merged_.resize(2 * steps_);
    std::merge(chains_[0].begin(), chains_[0].end(), chains_[1].begin(), chains_[1].end(),
               merged_.begin(), std::greater());
    for (std::size_t i = 0; i < steps_; ++i) group_[i] = (merged_[2 * i] + merged_[2 * i + 1]) / 2;
  }
  for (float& volts : group_) volts = std::max(volts, lowest_v_);
}

void Circuit::module_curve(const ModuleLight& light, Curve& curve) {
  curve.assign(steps_, 0);
  for (const Group& group : light) {
    group_curve(group);
    for (std::size_t i = 0; i < steps_; ++i) curve[i] += group_[i];
  }
}

Peak Circuit::peak_of(const Curve& curve) const {
  Peak peak;
  for (std::size_t i = 0; i < steps_; ++i) {
    if (curve[i] * amps_at(i) > peak.watts) peak = {i, curve[i] * amps_at(i)};
  }
  return peak;
}

HotCell Circuit::hottest_cell(const ModuleLight& light, std::size_t step) {
  HotCell hottest;
  for (const Group& group : light) {
    if (group[0].size() < 2 && group[1].size() < 2) continue;
    group_curve(group);
    for (std::size_t side = 0; side < 2 && !chains_[side].empty(); ++side) {
      // The chain carries what gives it the group's voltage; the bypass diode takes the rest.
      const Curve& chain = chains_[side];
      const auto after = static_cast<std::size_t>(
          std::partition_point(chain.begin() + 1, chain.end() - 1,
                               [&](float volts) { return volts > group_[step]; }) -
          chain.begin());
      const double share = std::clamp(
          (chain[after - 1] - group_[step]) / std::max(1e-9F, chain[after - 1] - chain[after]),
          0.0F, 1.0F);
      for (const CellRun& run : group[side]) {
        const Curve& cell = cell_curve(run.light);
        const double watts = -(cell[after - 1] + share * (cell[after] - cell[after - 1])) *
                             (amps_at(after - 1) + share * amps_per_step_);
        if (run.count > 0 && watts > hottest.watts) hottest = {watts, run.light};
      }
    }
  }
  return hottest;
}

Curve Circuit::in_parallel(std::span<const Curve> curves) {
  Curve all;
  for (const Curve& curve : curves) {
    all.insert(all.end(), curve.begin(), curve.end());
    std::inplace_merge(all.begin(), all.end() - std::ssize(curve), all.end(), std::greater());
  }
  Curve whole(curves.front().size());
  for (std::size_t i = 0; i < all.size(); ++i)
    whole[i / curves.size()] += all[i] / static_cast<float>(curves.size());
  return whole;
}

}  // namespace liakada
