#include <cmath>
#include <liakada/formats/assumptions.hpp>
#include <liakada/formats/inputs.hpp>
#include <liakada/formats/project/battery.hpp>

namespace liakada {
namespace {

Battery read_ratings(const Fields& fields, double kwh, double inverter_kw) {
  constexpr double kUsualHoursToFill = 2;
  // The battery works through the system's inverter, unless the project says otherwise.
  const auto power = [&](const char* key) {
    const double kw = fields.number_or(key, std::min(kwh / kUsualHoursToFill, inverter_kw));
    return fields.given(key) ? kw : std::min(kw, inverter_kw);
  };
  Battery battery{kwh, power("chargeKw"), power("dischargeKw")};
  battery.one_way_efficiency = std::sqrt(fields.number("roundTrip")) * fields.number("conversion");
  battery.standby_kw = fields.number("standbyWatts") / 1000;
  battery.fade_per_year = fields.number("fadePerYear");
  battery.life_years = fields.integer("life");
  battery.charges_from_grid = fields.flag("gridCharging");
  return battery;
}

BatteryOffer read_storage(const Fields& fields, double kwh, const Offer& offer) {
  const double price = offer.investment.price;
  const double weight = kBatteryKwhPerKwpPrice * kwh;
  BatteryOffer storage{read_ratings(fields, kwh, offer.system.inverter_kw())};
  storage.price = read_cost(fields, "price", weight / (weight + offer.system.kwp()), price);
  if (storage.price.at(price) > price + 0.005)
    refuse("part-above-price", fields.path("price"),
           "is more than the whole offer's price, {price}", {{"price", price}});
  if (storage.battery.life_years == 0) return storage;
  storage.replacement = fields.has("replacementCost")
                            ? Cost{fields.number("replacementCost")}
                            : storage.price.times(fields.number("replacementShare"));
  return storage;
}

}  // namespace

std::optional<BatteryOffer> read_battery(const Fields& offer_fields, const Library& library,
                                         const Offer& offer) {
  if (!offer_fields.given("battery")) return std::nullopt;
  Fields fields = offer_fields.object("battery");
  if (fields.model()) fields = fields.from_catalogue(library.batteries(), "unknown-battery");
  const double kwh = fields.number("kwh");
  return kwh > 0 ? std::optional(read_storage(fields, kwh, offer)) : std::nullopt;
}

BatteryOffer usual_battery(const Library& library, const Offer& offer) {
  Assumptions unlisted;
  const Input& inputs = *library.inputs("project").field("offers")->field("battery");
  return read_storage(Fields(inputs, nullptr, nullptr, "", unlisted), offer.system.inverter_kw(),
                      offer);
}

}  // namespace liakada
