#include <liakada/formats/project/investment.hpp>

namespace liakada {
namespace {

double read_price(const Fields& offer) {
  if (!offer.given("items")) return offer.number("price");
  const double total = sum(offer.list("items"), [](const Fields& item) {
    return item.number("price") * item.number("quantity");
  });
  if (total < 0)
    refuse("items-negative", offer.path("items"), "add up to {total}, which is below 0",
           {{"total", total}});
  if (offer.given("price") && std::abs(offer.number("price") - total) >= 1) {
    refuse("items-mismatch", offer.path("price"), "differs from the sum of the items, {total}",
           {{"total", total}});
  }
  return total;
}

Loan read_loan(const Fields& fields, double price, const Outlook& outlook,
               std::vector<Notice>& warnings) {
  const Loan loan{fields.number_or("amount", price), fields.number("rate"),
                  fields.integer("months")};
  if (loan.amount > price + 0.005)
    refuse("loan-above-price", fields.path("amount"), "is more than the price, {price}",
           {{"price", price}});
  if (loan.amount > 0 && loan.months > 12 * outlook.years) {
    warnings.push_back(
        make_notice("loan-outlasts-forecast", fields.path("months"),
                    "the loan runs past the forecast, so its balance is repaid in year {years}",
                    {{"years", outlook.years}}));
  }
  return loan;
}

/// `share` is this inverter's part of the offer's inverter power.
Replacement read_inverter_replacement(const Fields& inverter, const Fields& finance,
                                      double rated_kw, double share, double price) {
  const int life =
      inverter.has("life") ? inverter.integer("life") : finance.integer("inverterLife");
  if (life == 0) return {};
  const double count = inverter.number("count");
  if (inverter.has("replacementCost")) return {count * inverter.number("replacementCost"), life};
  const double cost =
      finance.has("inverterReplacementPerKw") && !finance.given("inverterReplacementShare")
          ? finance.number("inverterReplacementPerKw") * rated_kw
          : finance.number("inverterReplacementShare") * share * price;
  return {count * inverter.number_or("replacementCost", cost / count), life};
}

}  // namespace

void read_investment(const Fields& fields, const OfferContext& context, Offer& offer) {
  const Fields finance = context.project.object("finance");
  Investment& investment = offer.investment;
  investment.price = read_price(fields);
  if (fields.given("loan"))
    investment.loan =
        read_loan(fields.object("loan"), investment.price, context.so_far.outlook, offer.warnings);
  investment.running_cost =
      fields.has("runningCost")
          ? fields.number("runningCost")
          : fields.number_or("runningCost", finance.number("runningCostShare") * investment.price);
  const std::vector<Fields> inverters = inverters_of(fields, context.library);
  for (std::size_t i = 0; i < inverters.size(); ++i) {
    const double rated_kw = offer.system.inverters[i].rated_kw;
    investment.replacements.push_back(read_inverter_replacement(
        inverters[i], finance, rated_kw, rated_kw / offer.system.inverter_kw(), investment.price));
  }
}

}  // namespace liakada
