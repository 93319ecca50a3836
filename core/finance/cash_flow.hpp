#pragma once

#include <liakada/finance/investment.hpp>
#include <optional>
#include <span>
#include <vector>

namespace liakada {

/// The owner's view of time and money.
struct Outlook {
  int years = 25;
  double discount_rate = 0;
  double inflation = 0;
};

/// What a system gives in one year.
struct Earnings {
  double energy_kwh = 0;
  double sales = 0;
  /// On the bill.
  double savings = 0;

  [[nodiscard]] double income() const { return sales + savings; }
};

/// One year's nominal flows. Costs are positive.
struct YearFlow {
  Earnings earnings;
  /// Grant and tax credit.
  double incentives = 0;
  double running_costs = 0;
  double replacements = 0;
  double loan_payments = 0;
  /// What the owner is left with.
  double net = 0;
};

/// The flows from year 0, for `earnings` from year 1. A loan still open in the last year is repaid
/// then.
std::vector<YearFlow> cash_flows(const Investment& investment, std::span<const Earnings> earnings,
                                 const Outlook& outlook);

std::vector<double> net_flows(std::span<const YearFlow> years);

double net_present_value(const Investment& investment, std::span<const Earnings> earnings,
                         const Outlook& outlook);

/// The price, up to the present one, at which the NPV reaches `npv`. Empty if not even a gift
/// would.
std::optional<double> price_for_npv(Investment investment, std::span<const Earnings> earnings,
                                    const Outlook& outlook, double npv);

/// Discounted costs over discounted energy, however the price is financed.
std::optional<double> levelised_cost(double price, std::span<const YearFlow> years,
                                     double discount_rate);

}  // namespace liakada
