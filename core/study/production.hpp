#pragma once

#include <liakada/study/project.hpp>

namespace liakada {

/// What an offer's new system makes in a year.
struct Production {
  SystemYear year;
  Hourly hourly_kwh;
  /// Whatever yield the offer states.
  double simulated_kwh = 0;
};

/// A stated yield scales the simulated hours, and the difference is listed among the losses.
Production simulate_production(const SiteYear& site, const Offer& offer);

}  // namespace liakada
