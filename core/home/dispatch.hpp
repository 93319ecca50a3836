#pragma once

#include <liakada/common/simd.hpp>
#include <liakada/home/battery.hpp>
#include <limits>
#include <vector>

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
  const Real surplus = larger(larger(net_kwh, Real(0.0)), 0.5 * (net_kwh + sway_kwh));
  return {surplus, surplus - net_kwh};
}

/// The levels, in stored kWh, at which a battery stops in one hour. As they are here, it only
/// serves its home.
struct Orders {
  /// With sun that could be exported.
  float fill_to = std::numeric_limits<float>::max();
  float buy_to = 0;
  /// It covers the home's deficit down to this.
  float keep = 0;
  float sell_to = std::numeric_limits<float>::max();
  /// Not a level: it holds the hour's imports to this, whatever it should keep.
  float most_import = 1e30F;
};

/// For each hour. It is empty for a battery that only serves its home.
using Plan = std::vector<Orders>;

/// What lies beside the battery in one hour, in kWh at the AC side.
template <typename Real>
struct Links {
  /// By the inverter, and within the battery's reach.
  Real clipped;
  /// What the inverter can still pass.
  Real passable;
  Real export_limit;
};

/// What a battery did in one hour, in kWh at the AC side.
template <typename Real>
struct Moves {
  /// Of the clipped power.
  Real caught = 0.0;
  /// With what it caught and bought.
  Real charged = 0.0;
  /// With what it sold.
  Real discharged = 0.0;
  Real sold = 0.0;
};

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

  /// Stores what it can of clipped power, and gives that in kWh at the AC side.
  Real catch_up(Real clipped) {
    const Real caught = least(clipped * efficiency_, most_in_, capacity_ - stored_);
    stored_ += caught;
    return caught * inverse_;
  }

  /// Leaves what the grid must take and give. It takes and covers no more than `most`.
  void serve(Imbalance<Real>& flow, const Imbalance<Real>& most) {
    const Real offered = smaller(flow.surplus, most.surplus);
    const Real asked = smaller(flow.deficit, most.deficit);
    const Real filled = smaller(stored_ + offered * efficiency_, capacity_);
    const Real left = larger(filled - asked * inverse_, Real(0.0));
    flow.surplus -= (filled - stored_) * inverse_;
    flow.deficit -= (filled - left) * efficiency_;
    stored_ = left;
  }

  /// Like `serve`, under orders. Power that would be lost is stored whatever they say.
  [[gnu::always_inline]] Moves<Real> follow(Imbalance<Real>& flow, const Orders& orders,
                                            const Links<Real>& links) {
    const Real caught = catch_up(links.clipped) * efficiency_;
    const Real wanted =
        larger(Real(orders.fill_to) - stored_, (flow.surplus - links.export_limit) * efficiency_);
    const Real taken =
        least(smaller(flow.surplus * efficiency_, wanted), most_in_ - caught, capacity_ - stored_);
    stored_ += taken;
    flow.surplus -= taken * inverse_;

    const Real most_out = smaller(most_out_, links.passable * inverse_);
    const Real excess = flow.deficit - Real(orders.most_import);
    const Real spared = larger(stored_ - Real(orders.keep), smaller(stored_, excess * inverse_));
    const Real given = least(flow.deficit * inverse_, spared, most_out);
    stored_ -= given;
    const Real room = smaller(capacity_ - stored_, (given * efficiency_ - excess) * efficiency_);
    const Real bought = least(Real(orders.buy_to) - stored_, most_in_ - caught - taken, room);
    const Real sold = least(stored_ - Real(orders.sell_to), most_out - given,
                            (links.export_limit - flow.surplus) * inverse_);
    stored_ += bought - sold;
    flow.deficit += bought * inverse_ - given * efficiency_;
    flow.surplus += sold * efficiency_;
    return {caught * inverse_, (caught + taken + bought) * inverse_, (given + sold) * efficiency_,
            sold * efficiency_};
  }

  [[nodiscard]] Real stored_kwh() const { return stored_; }

 private:
  static Real least(Real a, Real b, Real c) { return larger(smaller(smaller(a, b), c), Real(0.0)); }

  Real capacity_;
  Real most_in_;
  Real most_out_;
  Real efficiency_;
  Real inverse_;
  Real stored_ = 0.0;
};

}  // namespace liakada
