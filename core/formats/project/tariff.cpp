#include <algorithm>
#include <liakada/formats/project/tariff.hpp>

namespace liakada {
namespace {

double read_export_price(const Fields& tariff) {
  const double price = tariff.number("exportPrice");
  const bool falls =
      tariff.given("degression") || (tariff.has("degression") && !tariff.given("exportPrice"));
  if (!falls) return price;
  const Fields degression = tariff.object("degression");
  const int years_late =
      std::max(0, tariff.integer("connectionYear") - degression.integer("afterYear"));
  return price * std::pow(1 - degression.number("rate"), years_late);
}

}  // namespace

Tariff read_tariff(const Fields& fields, const Outlook& outlook) {
  Tariff tariff;
  tariff.export_price = read_export_price(fields);
  tariff.export_growth =
      fields.given("exportPriceGrowth")
          ? fields.number("exportPriceGrowth")
          : fields.number_or("exportPriceGrowth", fields.number("indexation") * outlook.inflation);
  return tariff;
}

}  // namespace liakada
