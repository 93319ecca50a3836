#pragma once

/// The two closed-form ways to size a system with no grid. Energies are a day's, in kWh.
namespace liakada {

struct SizingRules {
  double loss = 0;
  double margin = 1;
  double autonomy_days = 0;
  double period_days = 30;
  /// Of the load, fed without the battery.
  double direct_share = 0;
  double direct_efficiency = 1;
  double stored_efficiency = 1;
  double performance_ratio = 1;
  double aged_capacity = 1;
  double discharge_efficiency = 1;
  double depth_of_discharge = 1;
};

struct StandAloneSize {
  double kwp = 0;
  /// Nominal.
  double battery_kwh = 0;
};

inline StandAloneSize size_by_worst_month(const SizingRules& rules, double load,
                                          double plane_kwh_m2) {
  return {load / (plane_kwh_m2 * (1 - rules.loss)),
          rules.autonomy_days * load / rules.depth_of_discharge};
}

/// What the array must give so as to refill the sunless days within the period (Fragiadakis).
inline double array_kwh_for_autonomy(const SizingRules& rules, double load) {
  const double refill = rules.autonomy_days / (rules.period_days - rules.autonomy_days);
  return rules.margin * load *
         (rules.direct_share / rules.direct_efficiency +
          (1 - rules.direct_share + refill) / rules.stored_efficiency);
}

inline StandAloneSize size_by_autonomy(const SizingRules& rules, double load, double plane_kwh_m2) {
  return {array_kwh_for_autonomy(rules, load) / (rules.performance_ratio * plane_kwh_m2),
          (rules.autonomy_days + 1 - rules.direct_share) * rules.margin * load /
              (rules.aged_capacity * rules.discharge_efficiency * rules.depth_of_discharge)};
}

}  // namespace liakada
