#pragma once

#include <liakada/catalogue/name_index.hpp>
#include <liakada/common/text.hpp>
#include <liakada/sun/position.hpp>
#include <liakada/weather/weather_year.hpp>
#include <optional>
#include <string>
#include <vector>

namespace liakada {

struct Place {
  /// Country code and English name, such as `gr/chania`.
  std::string id;
  std::string name;
  std::string name_el;
  Location location;
  /// Where the town has its own; radiation may be missing, and then comes from the grid.
  std::optional<Monthly> ghi_kwh_m2;
  std::optional<Monthly> air_c;
};

/// Towns, searched without regard to accents, script or the usual ways of transliterating Greek.
class Places {
 public:
  void add(Place place);

  /// An id finds its town alone.
  [[nodiscard]] std::vector<const Place*> search(std::string_view query, std::size_t limit) const;

  /// By id. Without its qualifier (`gr/athens` for `gr/athens-elliniko`) it finds the first such
  /// town.
  [[nodiscard]] const Place* find(std::string_view id) const;

  [[nodiscard]] const Place& nearest(std::string_view id) const;

 private:
  std::vector<Place> places_;
  NameIndex index_{sounds_like};
};

}  // namespace liakada
