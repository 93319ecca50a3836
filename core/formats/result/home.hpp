#pragma once

#include <liakada/formats/json.hpp>
#include <liakada/home/trace.hpp>
#include <liakada/study/evaluate.hpp>

namespace liakada {

/// Adds the first year's flows to an offer's `energy`.
void write_balance(const Setting& setting, const Balance& balance, Json& energy);

Json write_bill(const Setting& setting, const Bill& after);

Json write_battery(const Offer& offer, const BatteryResult& result);

/// One list for each flow.
Json write_hours(std::span<const HourFlows> hours);

}  // namespace liakada
