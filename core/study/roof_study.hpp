#pragma once

#include <deque>
#include <liakada/roof/shade.hpp>
#include <liakada/study/evaluate.hpp>
#include <memory>

namespace liakada {

struct RoofShade {
  Layout layout;
  std::vector<ArrayShade> arrays;
};

/// The last few shade years of one site, since most inputs leave them as they are.
class ShadeMemo {
 public:
  std::shared_ptr<const RoofShade> get(const Roof& roof, const std::vector<ArrayParts>& arrays,
                                       const SiteYear& site);

 private:
  struct Entry {
    Roof roof;
    std::vector<ArrayParts> arrays;
    std::shared_ptr<const RoofShade> shade;
  };
  std::deque<Entry> entries_;
};

/// Gives each offer's arrays their hourly shade and dirt, and warns of those that do not fit.
void apply_surroundings(Project& project, const SiteYear& site, ShadeMemo& memo);

/// The offer with one kind of electronics.
struct ElectronicsResult {
  double annual_kwh = 0;
  double shade_loss_kwh = 0;
  /// The present value of the shade's loss, and of all that it earns beyond a string inverter.
  double shade_loss_value = 0;
  double gain_value = 0;
};

/// In the order of `Electronics`.
std::array<ElectronicsResult, 3> compare_electronics(const Setting& setting, const Offer& offer,
                                                     const RoofShade& shade);

/// One cleaning a year, in the middle of the month in which it does most.
struct Cleaning {
  Monthly loss{};
  int month = 0;
  double gain_kwh = 0;
  /// In the first year.
  double gain_value = 0;
};

Cleaning best_cleaning(const Setting& setting, const Offer& offer, const Soiling& soiling);

/// The shadows at one moment, seen from above: on the roof, and on the modules.
struct ShadowPlan {
  Vector3 sun;
  std::vector<Polygon> on_roof;
  std::vector<Polygon> on_modules;
};

ShadowPlan plan_shadows(const Roof& roof, const Layout& layout, const Vector3& sun);

}  // namespace liakada
