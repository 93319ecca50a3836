#pragma once

#include <liakada/finance/loan.hpp>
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

/// A cost that recurs at each multiple of its interval before the last year.
struct Replacement {
  double cost = 0;
  int every_years = 0;
};

/// What a system costs. Later costs are at first-year prices.
struct Investment {
  double price = 0;
  Loan loan;
  double running_cost = 0;
  std::vector<Replacement> replacements;
};

/// What a system gives in one year.
struct Earnings {
  double energy_kwh = 0;
  double income = 0;
};

/// One year's nominal flows. Costs are positive.
struct YearFlow {
  Earnings earnings;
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

/// Discounted costs over discounted energy, however the price is financed.
std::optional<double> levelised_cost(double price, std::span<const YearFlow> years,
                                     double discount_rate);

}  // namespace liakada
