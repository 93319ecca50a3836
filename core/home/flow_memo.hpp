#pragma once

#include <liakada/home/flows.hpp>

namespace liakada {

/// Remembers the last flows of one home, since a visitor changes one offer at a time, and most
/// often only its price.
class FlowMemo {
 public:
  /// As `tabulated`.
  Supply tabulated(const Home& home, Supply supply);

  /// As `simulate_flows`, for a supply that `tabulated` gave.
  std::vector<YearFlows> flows(const Home& home, const Supply& supply,
                               std::span<const Condition> conditions);

 private:
  struct Run {
    std::optional<Battery> battery;
    /// The supply's yearly kWh, kWp and inverter's kW.
    std::array<double, 3> sizes{};
    std::vector<Condition> conditions;
    std::vector<YearFlows> flows;
  };

  /// Each is replaced in its turn, so the oldest goes first.
  template <typename Entry, std::size_t kKept>
  struct Ring {
    std::array<Entry, kKept> entries;
    std::size_t added = 0;

    Entry& next() { return entries[added++ % kKept]; }
  };

  /// An offer runs with its battery, without it, and at other yields and uses.
  struct System {
    Hourly kwh;
    Hourly clipped_kwh;
    std::shared_ptr<const HourTable> table;
    Ring<Run, 6> runs;
  };

  Ring<System, 8> systems_;
};

}  // namespace liakada
