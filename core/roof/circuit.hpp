#pragma once

#include <array>
#include <liakada/roof/diode.hpp>
#include <span>
#include <vector>

/// Modules and strings under uneven light. A curve is the voltage at equal steps of current, from 0
/// to the photocurrent of a fully lit cell, so curves in series add.
namespace liakada {

using Curve = std::vector<float>;

inline constexpr double kBypassV = 0.5;
inline constexpr int kBypassGroups = 3;
inline constexpr int kCellColumns = 6;
/// Light is counted in this many steps, up to a fully lit cell's.
inline constexpr int kFullLight = 200;

/// Some cells in series with the same light.
struct CellRun {
  int light = kFullLight;
  int count = 0;

  bool operator==(const CellRun&) const = default;
};

/// The cells across one bypass diode. A half-cut module has two such chains in parallel; otherwise
/// the second is empty.
using Group = std::array<std::vector<CellRun>, 2>;
using ModuleLight = std::array<Group, kBypassGroups>;

/// An evenly lit module with `cells` in series.
ModuleLight even_light(int cells, bool is_half_cut, int light = kFullLight);

/// Puts `count` of a part in series with `whole`.
void add_in_series(Curve& whole, const Curve& part, float count = 1);

/// The cell at the greatest heat.
struct HotCell {
  /// Of a whole cell, for comparing half-cut ones by area.
  double watts = 0;
  int light = kFullLight;
};

struct Peak {
  std::size_t step = 0;
  double watts = 0;
};

class Circuit {
 public:
  Circuit(const Diode& cell, const Bishop& reverse, int steps, bool has_bypass = true);

  [[nodiscard]] double amps_at(std::size_t step) const {
    return amps_per_step_ * static_cast<double>(step);
  }

  void module_curve(const ModuleLight& light, Curve& curve);

  /// The global maximum, of the several peaks that shade makes.
  [[nodiscard]] Peak peak_of(const Curve& curve) const;

  /// When the module carries the current of a step.
  HotCell hottest_cell(const ModuleLight& light, std::size_t step);

  /// Curves in parallel, for the mean of their currents.
  static Curve in_parallel(std::span<const Curve> curves);

 private:
  const Curve& cell_curve(int light);
  void chain_curve(const std::vector<CellRun>& chain, Curve& curve);
  /// Fills `chains_` with those of the group's chains that differ, and says how many do.
  std::size_t chain_curves(const Group& group);
  using Heads = std::pair<const float*, const float*>;
  /// How far the merge of the two chains has come in each, when it reaches a step.
  [[nodiscard]] Heads heads_at(std::size_t step) const;
  /// Leaves it in `group_`.
  void group_curve(const Group& group);

  Diode cell_;
  Bishop reverse_;
  BreakdownTable breakdown_;
  std::size_t steps_;
  double amps_per_step_;
  float lowest_v_;
  std::vector<Curve> cells_;
  /// Each ends with `kLanes` voltages below any other, so that a merge need not look for the end.
  std::array<Curve, 2> chains_;
  Curve group_;
};

}  // namespace liakada
