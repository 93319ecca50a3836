#pragma once

#include <liakada/common/clock.hpp>
#include <liakada/formats/fields.hpp>
#include <liakada/formats/library.hpp>
#include <liakada/study/site.hpp>

namespace liakada {

/// What a result tells of its site.
struct SiteLabel {
  std::string place;
  std::string name;
  std::string climate;
  std::string name_el;
  /// The rule that the place is known to follow.
  std::string summer_time = "none";
};

/// Reads `site` and `weather`.
Site read_site(const Fields& project, const Library& library, SiteLabel& label);

SummerTime read_summer_time(const Fields& site, const SiteLabel& label);

}  // namespace liakada
