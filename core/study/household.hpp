#pragma once

#include <liakada/study/project.hpp>
#include <liakada/tariff/bill.hpp>

namespace liakada {

/// The home and its bill before any offer.
struct Household {
  Home home;
  double annual_kwh = 0;
  Bill bill;
  /// The mean price of a kWh with every charge but the fixed ones.
  double price_per_kwh = 0;
};

/// Refuses a bill that the fixed charges alone exceed.
Household simulate_household(const Project& project, const SiteYear& site);

/// The same home using more or less.
Household scaled_household(Household household, const Tariff& tariff, double factor);

}  // namespace liakada
