#pragma once

#include <liakada/common/calendar.hpp>

namespace liakada {

/// Scales the values to a total, unless they are all 0.
void rescale(std::span<float> values, double total);

/// Scales a roughened year so that each month has the mean day of the smooth one again.
void restore_mean_days(const Hourly& smooth, Hourly& rough);

}  // namespace liakada
