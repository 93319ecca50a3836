#include <algorithm>
#include <functional>
#include <liakada/common/simd.hpp>
#include <liakada/roof/circuit.hpp>
#include <limits>

namespace liakada {
namespace {

/// Sets each voltage to a function of itself and of the other curve's, four at a time.
template <typename Function>
void combine(Curve& curve, const Curve& other, Function function) {
  float* const own = curve.data();
  const float* const others = other.data();
  const std::size_t size = std::min(curve.size(), other.size());
  std::size_t i = 0;
  for (; i + kLanes <= size; i += kLanes)
    function(Float4::load(own + i), Float4::load(others + i)).store(own + i);
  for (; i < size; ++i) own[i] = function(Float4(own[i]), Float4(others[i])).lanes[0];
}

/// Takes the two highest voltages from the heads of two falling curves, and gives their mean. It
/// has no branch, since which curve is the higher cannot be foreseen.
float take_pair(const float*& a, const float*& b) {
  const Float4 first = Float4::load(a);
  const Float4::Lanes head = Float4::load(b).lanes;
  const Float4 second(__builtin_shufflevector(head, head, 1, 0, 2, 3));
  const int from_a = static_cast<int>(a[0] >= b[1]) + static_cast<int>(a[1] >= b[0]);
  a += from_a;
  b += 2 - from_a;
  const Float4 pair = larger(first, second);
  return (pair.lanes[0] + pair.lanes[1]) / 2;
}

}  // namespace

ModuleLight even_light(int cells, bool is_half_cut, int light) {
  const std::vector<CellRun> chain = {{light, std::max(1, cells / kBypassGroups)}};
  ModuleLight module;
  module.fill({chain, is_half_cut ? chain : std::vector<CellRun>()});
  return module;
}

void add_in_series(Curve& whole, const Curve& part, float count) {
  combine(whole, part, [=](Float4 sum, Float4 added) { return sum + count * added; });
}

Circuit::Circuit(const Diode& cell, const Bishop& reverse, int steps, bool has_bypass)
    : cell_(cell),
      reverse_(reverse),
      breakdown_(reverse),
      steps_(steps),
      amps_per_step_(cell.photo_a / (steps - 1)),
      lowest_v_(has_bypass ? static_cast<float>(-kBypassV) : std::numeric_limits<float>::lowest()),
      cells_(kFullLight + 1),
      group_(steps_) {
  for (Curve& chain : chains_) {
    chain.resize(steps_);
    chain.resize(steps_ + kLanes, std::numeric_limits<float>::lowest());
  }
}

const Curve& Circuit::cell_curve(int light) {
  Curve& curve = cells_[light];
  if (!curve.empty()) return curve;
  curve.reserve(steps_);
  const Diode cell = covered(cell_, 1 - static_cast<double>(light) / kFullLight, reverse_);
  while (curve.size() < steps_)
    curve.push_back(static_cast<float>(breakdown_.voltage_at(cell, amps_at(curve.size()))));
  return curve;
}

void Circuit::chain_curve(const std::vector<CellRun>& chain, Curve& curve) {
  float kept = 0;
  for (const CellRun& run : chain) {
    const auto count = static_cast<float>(run.count);
    combine(curve, cell_curve(run.light),
            [=](Float4 sum, Float4 cell) { return kept * sum + count * cell; });
    kept = 1;
  }
}

std::size_t Circuit::chain_curves(const Group& group) {
  const std::size_t count = group[1].empty() || group[0] == group[1] ? 1 : 2;
  for (std::size_t side = 0; side < count; ++side) chain_curve(group[side], chains_[side]);
  return count;
}

Circuit::Heads Circuit::heads_at(std::size_t step) const {
  std::size_t low = 2 * step - std::min(2 * step, steps_);
  for (std::size_t high = std::min(2 * step, steps_); low < high;) {
    const std::size_t middle = (low + high) / 2;
    if (chains_[0][middle] >= chains_[1][2 * step - middle - 1])
      low = middle + 1;
    else
      high = middle;
  }
  return {&chains_[0][low], &chains_[1][2 * step - low]};
}

/// At one voltage currents add, which for falling curves is to merge them in order.
void Circuit::group_curve(const Group& group) {
  const bool is_merged = chain_curves(group) == 2;
  if (is_merged) {
    // Each step waits for the one before, so two halves are merged side by side.
    const std::size_t half = steps_ / 2;
    auto [a, b] = heads_at(0);
    auto [later_a, later_b] = heads_at(half);
    float* const volts = group_.data();
    for (std::size_t i = 0; i < half; ++i) {
      volts[i] = take_pair(a, b);
      volts[half + i] = take_pair(later_a, later_b);
    }
    if (steps_ % 2 == 1) group_.back() = take_pair(later_a, later_b);
  }
  combine(group_, is_merged ? group_ : chains_[0],
          [lowest = lowest_v_](Float4, Float4 volts) { return larger(volts, lowest); });
}

void Circuit::module_curve(const ModuleLight& light, Curve& curve) {
  curve.assign(steps_, 0);
  for (std::size_t i = 0; i < light.size(); ++i) {
    if (i == 0 || light[i] != light[i - 1]) group_curve(light[i]);
    add_in_series(curve, group_);
  }
}

Peak Circuit::peak_of(const Curve& curve) const {
  // Each lane finds the best of every fourth step.
  Float4 most;
  Float4::Lanes best{};
  Float4 steps(Float4::Lanes{0, 1, 2, 3});
  std::size_t i = 0;
  for (; i + kLanes <= steps_; i += kLanes, steps += 4.0) {
    const Float4 power = Float4::load(&curve[i]) * steps;
    best = power.lanes > most.lanes ? steps.lanes : best;
    most = larger(most, power);
  }
  Peak peak;
  const auto consider = [&](std::size_t step) {
    if (curve[step] * amps_at(step) > peak.watts) peak = {step, curve[step] * amps_at(step)};
  };
  for (std::size_t lane = 0; lane < kLanes; ++lane) consider(static_cast<std::size_t>(best[lane]));
  for (; i < steps_; ++i) consider(i);
  return peak;
}

HotCell Circuit::hottest_cell(const ModuleLight& light, std::size_t step) {
  HotCell hottest;
  for (const Group& group : light) {
    if (group[0].size() < 2 && group[1].size() < 2) continue;
    const std::size_t chains = chain_curves(group);
    float group_v = chains_[0][step];
    if (chains == 2) {
      auto [a, b] = heads_at(step);
      group_v = take_pair(a, b);
    }
    group_v = std::max(group_v, lowest_v_);
    for (std::size_t side = 0; side < chains; ++side) {
      // The chain carries what gives it the group's voltage; the bypass diode takes the rest.
      const Curve& chain = chains_[side];
      const auto after = static_cast<std::size_t>(
          std::partition_point(chain.begin() + 1, chain.end() - kLanes - 1,
                               [&](float volts) { return volts > group_v; }) -
          chain.begin());
      const double share = std::clamp(
          (chain[after - 1] - group_v) / std::max(1e-9F, chain[after - 1] - chain[after]), 0.0F,
          1.0F);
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
