#include <algorithm>
#include <liakada/formats/project/wholesale.hpp>
#include <liakada/weather/climate_grid.hpp>

namespace liakada {
namespace {

const MarketZone& named_zone(const Fields& tariff, const std::vector<MarketZone>& zones) {
  const std::string name = tariff.text("marketZone");
  std::string choices;
  for (const MarketZone& zone : zones) {
    if (zone.zone == name) return zone;
    if (choices.find(zone.zone + ",") == std::string::npos) choices += zone.zone + ", ";
  }
  choices.resize(choices.size() - 2);
  refuse("unknown-choice", tariff.path("marketZone"), "must be one of: {choices}",
         {{"choices", choices}});
}

/// The nearest zone of the preset's country, or else of the town's.
std::string zone_of(const Fields& tariff, const MarketContext& context) {
  const auto& zones = context.library.market_zones();
  if (tariff.given("marketZone")) return named_zone(tariff, zones).zone;
  const std::string country = tariff.has("marketZone")
                                  ? named_zone(tariff.listed_if(false), zones).country
                                  : std::string(context.place.substr(0, 2));
  const auto distance = [&](const MarketZone& zone) {
    const Location& site = context.location;
    return distance_km(zone.latitude_deg, zone.longitude_deg, site.latitude_deg,
                       site.longitude_deg);
  };
  const MarketZone* nearest = nullptr;
  for (const MarketZone& zone : zones) {
    if (zone.country == country && (!nearest || distance(zone) < distance(*nearest)))
      nearest = &zone;
  }
  if (!nearest)
    refuse("no-market", tariff.path("marketZone"),
           "no market prices are bundled for this place; choose a zone, or give the prices");
  tariff.list_as("marketZone", nearest->zone);
  return nearest->zone;
}

}  // namespace

Market read_wholesale(const Fields& tariff, const MarketContext& context) {
  Market market;
  if (tariff.given("marketPrices")) {
    market.prices = tariff.numbers("marketPrices");
    for (const double price : market.prices) market.zero_shares.push_back(price <= 0 ? 1 : 0);
    return market;
  }
  market = context.library.market(zone_of(tariff, context));
  for (double& price : market.prices) price *= context.per_euro;
  return market;
}

}  // namespace liakada
