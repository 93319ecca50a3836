#pragma once

#include <liakada/home/flows.hpp>

namespace liakada {

/// One hour in kWh at the AC side. Produced, imported and discharged add up to the other four.
struct HourFlows {
  double produced = 0;
  double imported = 0;
  double discharged = 0;
  double consumed = 0;
  double exported = 0;
  double curtailed = 0;
  /// With the battery's standby use.
  double charged = 0;
  /// In the battery at the end of the hour.
  double stored = 0;
};

/// The hours that `simulate_flows` adds up, one by one and in double precision.
std::vector<HourFlows> trace_flows(const Home& home, const Supply& supply,
                                   const Condition& condition);

/// The day of a month whose production is the median.
int typical_day(std::span<const HourFlows> hours, int month);

}  // namespace liakada
