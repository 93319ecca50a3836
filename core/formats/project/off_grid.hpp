#pragma once

#include <liakada/formats/fields.hpp>
#include <liakada/study/off_grid.hpp>
#include <liakada/study/site.hpp>

namespace liakada {

struct OffGridReading {
  OffGrid home;
  SizingRules rules;
  Monthly daily_load_kwh{};
  double peak_kw = 0;
  Monthly daily_plane_kwh_m2{};
};

OffGridReading read_off_grid(const Fields& fields, const SiteYear& site);

}  // namespace liakada
