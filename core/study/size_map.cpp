#include <cmath>
#include <liakada/study/size_map.hpp>

namespace liakada {
namespace {

/// The least of 1, 2, 2.5 and 5 times a power of ten that is at least `step`.
double round_step(double step) {
  const double power = std::pow(10, std::floor(std::log10(step)));
  for (const double digit : {1.0, 2.0, 2.5, 5.0}) {
    if (digit * power >= step) return digit * power;
  }
  return 10 * power;
}

Investment resized(const Offer& offer, const BatteryOffer& storage, const PriceModel& prices,
                   const SizePoint& size) {
  Investment investment = offer.investment;
  const double old_price = investment.price;
  for (Replacement& inverter : investment.replacements)
    inverter.cost = {inverter.cost.at(old_price) * size.kwp / offer.system.kwp()};
  investment.price = size.price;
  if (old_price > 0) investment.borrowed.fixed *= size.price / old_price;
  const double battery_price = storage.price.at(old_price);
  const double replaced = battery_price > 0 ? storage.replacement.at(old_price) / battery_price : 0;
  investment.replacements.push_back(
      {{replaced * prices.per_kwh * size.battery_kwh}, storage.battery.life_years});
  return investment;
}

}  // namespace

PriceModel price_model_of(const Offer& offer, double battery_kwh_per_kwp_price) {
  constexpr double kFixedShare = 0.2;
  const double bare = without_battery(offer).price;
  const double kwp = offer.system.kwp();
  return {kFixedShare * bare, (1 - kFixedShare) * bare / kwp,
          offer.storage ? (offer.investment.price - bare) / offer.storage->battery.capacity_kwh
                        : battery_kwh_per_kwp_price * bare / kwp};
}

SizeMap size_axes(const Setting& setting, const Comparison& comparison, int steps) {
  constexpr double kBeyond = 1.25;
  const double used_kwh = setting.household.annual_kwh;
  double kwp = 0;
  double battery_kwh = std::max(1.0, 0.7 * used_kwh / kDays);
  for (std::size_t i = 0; i < comparison.offers.size(); ++i) {
    const Offer& offer = setting.project.offers[i];
    const double covering = used_kwh / std::max(comparison.offers[i].production.year.annual_kwh,
                                                500 * offer.system.kwp());
    kwp = std::max(kwp, offer.system.kwp() * std::max(1.0, covering));
    if (offer.storage) battery_kwh = std::max(battery_kwh, offer.storage->battery.capacity_kwh);
  }
  SizeMap map;
  for (int i = 0; i < steps; ++i) {
    map.kwp.push_back((i + 1) * round_step(kBeyond * kwp / steps));
    map.battery_kwh.push_back(i * round_step(kBeyond * battery_kwh / (steps - 1)));
  }
  return map;
}

void map_sizes(const Setting& setting, const Offer& offer, const BatteryOffer& storage,
               const PriceModel& prices, SizeMap& map, const Progress& progress) {
  const Production production = simulate_production(setting.site, offer);
  const double most_kwp =
      std::max(map.kwp.front(), setting.project.rules.max_kwp.value_or(map.kwp.back()));
  map.best.npv = std::numeric_limits<double>::lowest();
  for (const double kwh : map.battery_kwh) {
    auto& row = map.npv.emplace_back();
    for (const double kwp : map.kwp) {
      const double scale = kwp / offer.system.kwp();
      std::optional<Battery> battery;
      if (kwh > 0)
        battery = storage.battery.resized(kwh).limited_to(offer.system.inverter_kw() * scale);
      SizePoint size{kwp, kwh, prices.fixed + prices.per_kwp * kwp + prices.per_kwh * kwh};
      const auto earnings = operate(setting, supply_of(production, battery), offer.ageing, scale);
      size.npv = net_present_value(resized(offer, storage, prices, size), earnings,
                                   setting.project.outlook);
      row.push_back(size.npv);
      if (kwp <= most_kwp && size.npv > map.best.npv) map.best = size;
    }
    progress(static_cast<double>(map.npv.size()) / static_cast<double>(map.battery_kwh.size()));
  }
}

}  // namespace liakada
