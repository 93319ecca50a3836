#include <liakada/array/inverter.hpp>
#include <liakada/common/linear.hpp>

namespace liakada {

LossCurve fit_loss_curve(std::span<const EfficiencyPoint> points) {
  LeastSquares<3> fit;
  for (const EfficiencyPoint& point : points) {
    const double dc_load = point.load / point.efficiency;
    fit.observe({1 / dc_load, 1, dc_load}, 1 - point.efficiency);
  }
  const auto [idle, linear, square] = fit.solve();
  return {idle, linear, square};
}

double european_efficiency(const LossCurve& curve) {
  return 0.03 * curve.efficiency_at(0.05) + 0.06 * curve.efficiency_at(0.1) +
         0.13 * curve.efficiency_at(0.2) + 0.10 * curve.efficiency_at(0.3) +
         0.48 * curve.efficiency_at(0.5) + 0.20 * curve.efficiency_at(1);
}

LossCurve scaled_to(const LossCurve& curve, double efficiency) {
  const double scale = (1 - efficiency) / (1 - european_efficiency(curve));
  return {curve.idle * scale, curve.linear * scale, curve.square * scale};
}

}  // namespace liakada
