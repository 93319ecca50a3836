#include <liakada/finance/cash_flow.hpp>

namespace liakada {

std::vector<YearFlow> cash_flows(const Investment& investment, std::span<const Earnings> earnings,
                                 const Outlook& outlook) {
  std::vector<YearFlow> years(outlook.years + 1);
  years[0].net = investment.loan.amount - investment.price;
  double price_level = 1;
  for (int year = 1; year <= outlook.years; ++year) {
    YearFlow& flow = years[year];
    const bool is_last = year == outlook.years;
    flow.earnings = earnings[year - 1];
    flow.running_costs = investment.running_cost * price_level;
    for (const Replacement& part : investment.replacements) {
      if (part.every_years > 0 && year % part.every_years == 0 && !is_last)
        flow.replacements += part.cost * price_level;
    }
    flow.loan_payments = payments_in(investment.loan, year) +
                         (is_last ? balance_after(investment.loan, 12 * year) : 0);
    flow.net = flow.earnings.income - flow.running_costs - flow.replacements - flow.loan_payments;
    price_level *= 1 + outlook.inflation;
  }
  return years;
}

std::vector<double> net_flows(std::span<const YearFlow> years) {
  std::vector<double> flows;
  flows.reserve(years.size());
  for (const YearFlow& year : years) flows.push_back(year.net);
  return flows;
}

std::optional<double> levelised_cost(double price, std::span<const YearFlow> years,
                                     double discount_rate) {
  double cost = price;
  double energy_kwh = 0;
  double discount = 1;
  for (const YearFlow& year : years) {
    cost += (year.running_costs + year.replacements) * discount;
    energy_kwh += year.earnings.energy_kwh * discount;
    discount /= 1 + discount_rate;
  }
  return energy_kwh > 0 ? std::optional(cost / energy_kwh) : std::nullopt;
}

}  // namespace liakada
