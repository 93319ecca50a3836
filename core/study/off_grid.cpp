#include <cmath>
#include <liakada/finance/venture.hpp>
#include <liakada/study/off_grid.hpp>

namespace liakada {
namespace {

void add_generator(const OffGrid& home, PowerOption& supply) {
  const Generator& generator = home.generator;
  supply.litres = supply.year.generator_kwh * generator.litres_per_kwh;
  const Upkeep service{.yearly = generator.maintenance, .growth = home.prices.growth};
  const Upkeep fuel{.yearly = supply.litres * generator.fuel_price,
                    .growth = generator.fuel_growth};
  supply.first_cost += generator.price;
  supply.cost += service.life_cycle_cost(generator.price, home.years, home.discount_rate) +
                 fuel.life_cycle_cost(0, home.years, home.discount_rate);
}

/// The array whose year equals the load's, and the battery that holds a mean day.
StandAloneSize unit_size(const OffGrid& home) {
  const double load = sum(home.load_kwh);
  return {load / std::max(1.0, sum(home.kwh_per_kwp)), load / kDays / home.usable_share};
}

double rounded_up(double value) {
  const double step = std::pow(10, std::floor(std::log10(value)) - 2);
  return std::ceil(value / step) * step;
}

}  // namespace

PowerOption supply_of(const OffGrid& home, StandAloneSize size, bool has_generator,
                      const Quote& quote) {
  const OffGridPrices& prices = home.prices;
  const double battery = quote.battery_price.value_or(size.battery_kwh * prices.per_battery_kwh);
  const Upkeep upkeep{
      0,
      prices.running_share,
      {{{battery}, prices.battery_years}, {{prices.inverter}, prices.inverter_years}},
      prices.growth};
  PowerOption supply{
      size,
      run_island({size.kwp, size.battery_kwh * home.usable_share, home.round_trip,
                  has_generator ? home.generator.kw : 0},
                 home.kwh_per_kwp, home.load_kwh),
      quote.price.value_or(prices.fixed + prices.inverter + size.kwp * prices.per_kwp + battery)};
  supply.cost = upkeep.life_cycle_cost(supply.first_cost, home.years, home.discount_rate);
  if (has_generator) add_generator(home, supply);
  return supply;
}

PowerOption generator_alone(const OffGrid& home) {
  PowerOption supply{
      {}, run_island({.generator_kw = home.generator.kw}, home.kwh_per_kwp, home.load_kwh)};
  supply.year.empty_days = 0;
  add_generator(home, supply);
  return supply;
}

std::optional<PowerOption> cheapest_solar(const OffGrid& home) {
  const StandAloneSize unit = unit_size(home);
  const double allowed = (1 - home.reliability) * sum(home.load_kwh);
  std::optional<PowerOption> best;
  // A larger array never needs a larger battery.
  double enough = 30 * unit.battery_kwh;
  for (int step = -8; step <= 32; ++step) {
    const double kwp = rounded_up(unit.kwp * std::exp2(step / 8.0));
    const auto is_reliable = [&](double kwh) {
      return run_island({kwp, kwh * home.usable_share, home.round_trip}, home.kwh_per_kwp,
                        home.load_kwh)
                 .unmet_kwh <= allowed;
    };
    if (best && kwp * home.prices.per_kwp > best->cost) break;
    if (!is_reliable(enough)) continue;
    double too_small = 0;
    for (int halving = 0; halving < 8; ++halving) {
      const double middle = (too_small + enough) / 2;
      (is_reliable(middle) ? enough : too_small) = middle;
    }
    const PowerOption supply = supply_of(home, {kwp, rounded_up(enough)}, false);
    if (!best || supply.cost < best->cost) best = supply;
  }
  return best;
}

PowerOption cheapest_with_generator(const OffGrid& home) {
  const StandAloneSize unit = unit_size(home);
  std::optional<PowerOption> best;
  for (int array = -4; array <= 8; ++array) {
    for (int battery = -8; battery <= 6; ++battery) {
      const PowerOption supply =
          supply_of(home,
                    {rounded_up(unit.kwp * std::exp2(array / 4.0)),
                     rounded_up(unit.battery_kwh * std::exp2(battery / 4.0))},
                    true);
      if (!best || supply.cost < best->cost) best = supply;
    }
  }
  return *best;
}

}  // namespace liakada
