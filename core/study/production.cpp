#include <algorithm>
#include <liakada/common/series.hpp>
#include <liakada/study/production.hpp>

namespace liakada {

Production simulate_production(const SiteYear& site, const Offer& offer) {
  Production production{simulate_system(site.daylight, offer.system), {}};
  SystemYear& year = production.year;
  production.hourly_kwh = hourly_ac_kwh(site.daylight, offer.system, year);
  production.simulated_kwh = year.annual_kwh;
  if (offer.stated_annual_kwh) {
    if (year.annual_kwh <= 0)
      refuse("no-yield", offer.path + ".annualKwh",
             "a yield is stated for a system that produces nothing at this site");
    rescale(production.hourly_kwh, *offer.stated_annual_kwh);
    year.losses.push_back({"statedYield", year.annual_kwh - *offer.stated_annual_kwh});
    year.annual_kwh = *offer.stated_annual_kwh;
  }
  return production;
}

}  // namespace liakada
