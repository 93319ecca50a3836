#include <liakada/common/solve.hpp>
#include <liakada/finance/cash_flow.hpp>
#include <liakada/finance/indicators.hpp>

namespace liakada {

std::vector<YearFlow> cash_flows(const Investment& investment, std::span<const Earnings> earnings,
                                 const Outlook& outlook) {
  std::vector<YearFlow> years(outlook.years + 1);
  const double price = investment.price;
  const Loan loan = investment.loan();
  years[0].incentives = investment.granted();
  years[0].net = loan.amount + years[0].incentives - price - investment.fee;
  const double tax_credit = investment.tax_credit.at(price - investment.granted());
  double price_level = 1;
  for (int year = 1; year <= outlook.years; ++year) {
    YearFlow& flow = years[year];
    const bool is_last = year == outlook.years;
    flow.earnings = earnings[year - 1];
    flow.running_costs = investment.running_cost.at(price) * price_level;
    if (year <= investment.tax_credit_years)
      flow.incentives = tax_credit / investment.tax_credit_years;
    for (const Replacement& part : investment.replacements) {
      if (part.every_years > 0 && year % part.every_years == 0 && !is_last)
        flow.replacements += part.cost.at(price) * price_level;
    }
    flow.loan_payments = payments_in(loan, year) + (is_last ? balance_after(loan, 12 * year) : 0);
    flow.net = flow.earnings.income() + flow.incentives - flow.running_costs - flow.replacements -
               flow.loan_payments;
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

double net_present_value(const Investment& investment, std::span<const Earnings> earnings,
                         const Outlook& outlook) {
  return net_present_value(net_flows(cash_flows(investment, earnings, outlook)),
                           outlook.discount_rate);
}

std::optional<double> price_for_npv(Investment investment, std::span<const Earnings> earnings,
                                    const Outlook& outlook, double npv) {
  const double asked = investment.price;
  const auto excess = [&](double price) {
    investment.price = price;
    return net_present_value(investment, earnings, outlook) - npv;
  };
  if (excess(asked) >= 0) return asked;
  return excess(0) < 0 ? std::nullopt : std::optional(bisect(excess, 0, asked, 32));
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
