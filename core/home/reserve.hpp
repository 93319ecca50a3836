#pragma once

#include <liakada/home/flows.hpp>

namespace liakada {

/// What the battery should hold at the end of each cheap hour: what the dear hours after it will
/// need beyond the sun, known without error. An hour is cheap if it is among the cheapest within
/// half a day and the gap to the dearest pays for the losses. Empty without grid charging.
Hourly grid_charging_reserve(const Home& home, const Supply& supply);

}  // namespace liakada
