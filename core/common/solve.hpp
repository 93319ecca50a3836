#pragma once

#include <cmath>

namespace liakada {

/// The root of `f` between two points where its signs differ.
template <typename Function>
double bisect(Function f, double low, double high, int steps = 60) {
  const bool rising = f(low) < 0;
  for (int step = 0; step < steps; ++step) {
    const double middle = (low + high) / 2;
    ((f(middle) < 0) == rising ? low : high) = middle;
  }
  return (low + high) / 2;
}

/// Where a function with one peak in the interval is highest, by golden section.
template <typename Function>
double find_peak(Function f, double low, double high, double tolerance) {
  const double ratio = (std::sqrt(5.0) - 1) / 2;
  double left = high - ratio * (high - low);
  double right = low + ratio * (high - low);
  double at_left = f(left);
  double at_right = f(right);
  while (high - low > tolerance) {
    if (at_left < at_right) {
      low = left;
      left = right;
      at_left = at_right;
      right = low + ratio * (high - low);
      at_right = f(right);
    } else {
      high = right;
      right = left;
      at_right = at_left;
      left = high - ratio * (high - low);
      at_left = f(left);
    }
  }
  return (low + high) / 2;
}

}  // namespace liakada
