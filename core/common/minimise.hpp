#pragma once

#include <liakada/common/linear.hpp>
#include <vector>

namespace liakada {

/// Gauss-Newton with numerical slopes and halved steps, on a function that gives a vector of
/// residuals.
template <std::size_t N, typename Residuals>
Column<N> minimise(Residuals residuals_at, Column<N> point) {
  const auto size_of = [](const std::vector<double>& residuals) {
    double total = 0;
    for (const double residual : residuals) total += residual * residual;
    return total;
  };
  const auto moved = [&](const Column<N>& step, double share) {
    Column<N> other = point;
    for (std::size_t k = 0; k < N; ++k) other[k] += share * step[k];
    return other;
  };
  for (int iteration = 0; iteration < 60; ++iteration) {
    const std::vector<double> here = residuals_at(point);
    std::vector<Column<N>> slopes(here.size());
    for (std::size_t k = 0; k < N; ++k) {
      Column<N> nudge{};
      nudge[k] = 1e-6 * (std::abs(point[k]) + 1e-3);
      const std::vector<double> there = residuals_at(moved(nudge, 1));
      for (std::size_t i = 0; i < here.size(); ++i) slopes[i][k] = (there[i] - here[i]) / nudge[k];
    }
    LeastSquares<N> fit;
    for (std::size_t i = 0; i < here.size(); ++i) fit.observe(slopes[i], -here[i]);
    const Column<N> step = fit.solve();
    double share = 1;
    while (share > 1e-4 && !(size_of(residuals_at(moved(step, share))) < size_of(here))) share /= 2;
    if (share <= 1e-4) break;
    point = moved(step, share);
  }
  return point;
}

}  // namespace liakada
