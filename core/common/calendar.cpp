#include <liakada/common/calendar.hpp>

namespace liakada {

[[gnu::noinline]] double sum_of_floats(std::span<const float> values) {
  std::array<double, 4> totals{};
  std::size_t i = 0;
  for (; i + totals.size() <= values.size(); i += totals.size()) {
    totals = {totals[0] + values[i], totals[1] + values[i + 1], totals[2] + values[i + 2],
              totals[3] + values[i + 3]};
  }
  for (; i < values.size(); ++i) totals[0] += values[i];
  return totals[0] + totals[1] + totals[2] + totals[3];
}

}  // namespace liakada
