#include <algorithm>
#include <liakada/roof/soiling.hpp>

namespace liakada {

std::array<double, kDays> Soiling::daily_loss() const {
  std::array<double, kDays> loss{};
  double dirt = 0;
  for (int day = 0; day < 2 * kDays; ++day)
    loss[day % kDays] = dirt = is_washed[day % kDays] ? 0 : std::min(most, dirt + per_day);
  return loss;
}

std::array<bool, kDays> washing_days(const Monthly& rainy_days) {
  std::array<bool, kDays> days{};
  double due = 0.5;
  for (int day = 0; day < kDays; ++day) {
    due += rainy_days[month_of_day(day)] / days_in(month_of_day(day));
    days[day] = due >= 1;
    due = days[day] ? std::min(due - 1, 1.0) : due;
  }
  return days;
}

}  // namespace liakada
