#pragma once

#include <liakada/common/calendar.hpp>

namespace liakada {

/// Dirt that builds day by day until rain washes it off (after Kimber et al. 2006).
struct Soiling {
  std::array<bool, kDays> is_washed{};
  double per_day = 0;
  double most = 0;

  /// Each day's loss, in a year that follows one like it.
  [[nodiscard]] std::array<double, kDays> daily_loss() const;
};

/// A month's rainy days are spread evenly over it.
std::array<bool, kDays> washing_days(const Monthly& rainy_days);

}  // namespace liakada
