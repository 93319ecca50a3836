#pragma once

#include <liakada/common/simd.hpp>
#include <limits>
#include <span>

namespace liakada {

/// An inverter's loss as a share of its rating: `idle + linear·x + square·x²` at DC load x (Schmidt
/// and Sauer's form).
struct LossCurve {
  double idle = 0;
  double linear = 0;
  double square = 0;

  [[nodiscard]] double efficiency_at(double load) const {
    return 1 - idle / load - linear - square * load;
  }
};

struct EfficiencyPoint {
  /// Output as a share of the rating.
  double load = 0;
  double efficiency = 0;
};

/// Least squares on efficiency, from three or more points.
LossCurve fit_loss_curve(std::span<const EfficiencyPoint> points);

/// The weighted mean over 5, 10, 20, 30, 50 and 100% load.
double european_efficiency(const LossCurve& curve);

/// The same shape with its losses scaled to a datasheet's European efficiency.
LossCurve scaled_to(const LossCurve& curve, double efficiency);

/// One inverter, or several identical ones that share their input evenly.
struct Inverter {
  double rated_kw = 1;
  LossCurve curve;
  double tracking_efficiency = 1;
  double limit_kw = std::numeric_limits<double>::infinity();
  double night_kw = 0;
};

/// AC power before clipping.
template <typename Real>
inline Real inverter_output_kw(Real dc_kw, const Inverter& inverter) {
  const Real tracked = dc_kw * inverter.tracking_efficiency;
  // Past its rating the inverter draws no more, so its resistive loss stops growing.
  const Real drawn = smaller(tracked, Real(1.1 * inverter.rated_kw));
  const LossCurve& curve = inverter.curve;
  return larger(tracked * (1 - curve.linear) - curve.idle * inverter.rated_kw -
                    drawn * drawn * (curve.square / inverter.rated_kw),
                Real(0.0));
}

}  // namespace liakada
