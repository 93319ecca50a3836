#pragma once

#include <liakada/common/simd.hpp>
#include <liakada/home/battery.hpp>

/// One hour of a home. `Real` is `double`, or `Float4` for four years at once.
namespace liakada {

/// What is left over and what is lacking, both at least 0.
template <typename Real>
struct Imbalance {
  Real surplus;
  Real deficit;
};

/// The load is `sway` above its mean for half of the hour and as much below for the other half, so
/// an hour that balances as a whole still has some of both.
template <typename Real>
inline Imbalance<Real> imbalance(Real net_kwh, Real sway_kwh) {
  const Real surplus =
      0.5 * (larger(net_kwh + sway_kwh, Real(0.0)) + larger(net_kwh - sway_kwh, Real(0.0)));
  return {surplus, surplus - net_kwh};
}

/// A battery in use. It takes the surplus and covers the deficit as far as it can.
template <typename Real>
class Store {
 public:
  Store(const Battery& battery, Real capacity_kwh)
      : capacity_(capacity_kwh),
        most_in_(battery.charge_kw * battery.one_way_efficiency),
        most_out_(battery.discharge_kw / battery.one_way_efficiency),
        efficiency_(battery.one_way_efficiency),
        inverse_(1 / battery.one_way_efficiency) {}

  /// Leaves what the grid must take and give.
  void serve(Imbalance<Real>& flow) { exchange<false>(flow, 0.0); }

  /// The same, but keeps `reserve_kwh`, and buys what is missing of it.
  void serve(Imbalance<Real>& flow, Real reserve_kwh) {
    exchange<true>(flow, smaller(reserve_kwh, capacity_));
  }

  [[nodiscard]] Real stored_kwh() const { return stored_; }

 private:
  template <bool kHasReserve>
  void exchange(Imbalance<Real>& flow, Real reserve) {
    const Real filled = smaller(stored_ + smaller(flow.surplus * efficiency_, most_in_), capacity_);
    const Real lowest = kHasReserve ? smaller(filled, reserve) : Real(0.0);
    Real left = larger(filled - smaller(flow.deficit * inverse_, most_out_), lowest);
    flow.surplus -= (filled - stored_) * inverse_;
    flow.deficit -= (filled - left) * efficiency_;
    if constexpr (kHasReserve) {
      const Real bought = larger(smaller(reserve - left, most_in_ - (filled - stored_)), Real(0.0));
      flow.deficit += bought * inverse_;
      left += bought;
    }
    stored_ = left;
  }

  Real capacity_;
  Real most_in_;
  Real most_out_;
  Real efficiency_;
  Real inverse_;
  Real stored_ = 0.0;
};

}  // namespace liakada
