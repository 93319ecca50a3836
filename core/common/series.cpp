#include <liakada/common/series.hpp>

namespace liakada {

void rescale(std::span<float> values, double total) {
  const double present = sum(values);
  if (present <= 0) return;
  const double scale = total / present;
  for (float& value : values) value = static_cast<float>(value * scale);
}

void restore_mean_days(const Hourly& smooth, Hourly& rough) {
  for (int month = 0; month < kMonths; ++month) {
    for (int first = first_hour(month); first < first_hour(month) + kHoursPerDay; ++first) {
      double wanted = 0;
      double present = 0;
      for (int hour = first; hour < first_hour(month + 1); hour += kHoursPerDay) {
        wanted += smooth[hour];
        present += rough[hour];
      }
      if (present <= 0) continue;
      for (int hour = first; hour < first_hour(month + 1); hour += kHoursPerDay)
        rough[hour] *= static_cast<float>(wanted / present);
    }
  }
}

}  // namespace liakada
