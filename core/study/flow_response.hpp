#pragma once

#include <liakada/study/operation.hpp>

namespace liakada {

/// How one year departs from its forecast.
struct YearChange {
  /// Relative to that year's yield, of the new system and the installed one alike.
  double yield = 0;
  /// Relative to the new battery's capacity.
  double capacity = 0;
};

/// How a home's flows answer to a change, without simulating its hours again.
///
/// One year in the middle of the forecast is simulated at a few other yields, uses, timings and
/// battery capacities. Any other year takes the interpolated differences.
template <std::size_t kParts>
class FlowResponse {
 public:
  /// A year in twelve months, or in one part.
  using Flows = std::array<MonthFlows, kParts>;
  using Condense = std::function<Flows(const YearFlows&)>;

  /// `flows` are those of `conditions`.
  FlowResponse(const Setting& setting, const Supply& supply, std::span<const Condition> conditions,
               std::span<const YearFlows> flows, const Condense& condense);

  /// Each year's flows.
  [[nodiscard]] std::vector<Flows> flows_under(const Habits& habits,
                                               std::span<const YearChange> changes) const;

 private:
  /// How the flows change as one input moves. Its steps rise, and one of them is 0.
  struct Response {
    std::vector<double> steps;
    std::vector<Flows> flows;

    /// Adds `scale` times the change at `step`, extrapolating beyond the ends.
    void add_to(Flows& year, double step, double scale = 1) const;
  };

  std::vector<Flows> flows_;
  /// Each year's production, relative to the middle one's.
  std::vector<double> production_;
  Response yield_{{-0.3, -0.1, 0, 0.1, 0.3}};
  Response use_{{-0.35, -0.14, 0, 0.14, 0.35}};
  Response timing_{{-0.5, 0, 0.5}};
  Response capacity_{{-0.2, 0, 0.2}};
};

}  // namespace liakada
