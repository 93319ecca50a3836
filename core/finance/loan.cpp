#include <algorithm>
#include <cmath>
#include <liakada/finance/loan.hpp>

namespace liakada {

double annuity_payment(double amount, double rate, int periods) {
  if (std::abs(rate) < 1e-12) return amount / periods;
  return amount * rate / -std::expm1(-periods * std::log1p(rate));
}

double monthly_instalment(const Loan& loan) {
  return annuity_payment(loan.amount, loan.terms.yearly_rate / 12, loan.terms.months);
}

double balance_after(const Loan& loan, int months) {
  if (months >= loan.terms.months) return 0;
  return monthly_instalment(loan) /
         annuity_payment(1, loan.terms.yearly_rate / 12, loan.terms.months - months);
}

double payments_in(const Loan& loan, int year) {
  const int months = std::clamp(loan.terms.months - 12 * (year - 1), 0, 12);
  return months > 0 && loan.amount > 0 ? months * monthly_instalment(loan) : 0;
}

}  // namespace liakada
