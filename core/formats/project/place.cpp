#include <liakada/catalogue/coordinates.hpp>
#include <liakada/formats/project/place.hpp>

namespace liakada {
namespace {

const Place& find_town(const Fields& site, const std::string& id, const Library& library) {
  if (const Place* town = library.places().find(id)) return *town;
  if (const Place* town = library.world_places().find(id)) return *town;
  const Places& likely = id.starts_with("gr/") ? library.places() : library.world_places();
  refuse("unknown-place", site.path("place"),
         R"(unknown town "{value}"; did you mean "{suggestion}"?)",
         {{"value", id}, {"suggestion", likely.nearest(id).id}});
}

bool is_near_greece(const Location& at) {
  return at.latitude_deg > 34 && at.latitude_deg < 42.5 && at.longitude_deg > 19 &&
         at.longitude_deg < 30.5;
}

BundledClimate grid_climate(const Place& place, const Library& library,
                            std::vector<Notice>& warnings) {
  constexpr double kGreekReachKm = 40;
  constexpr double kWorldReachKm = 300;
  constexpr double kNearKm = 100;
  const Location& at = place.location;
  // Only a town has a known height.
  const auto elevation_m = place.id.empty() ? std::nullopt : std::optional(at.elevation_m);
  if (is_near_greece(at)) {
    if (const auto point =
            library.greek_grid().at(at.latitude_deg, at.longitude_deg, elevation_m, kGreekReachKm))
      return {*point, "greek-grid"};
  }
  const auto point =
      library.world_grid().at(at.latitude_deg, at.longitude_deg, elevation_m, kWorldReachKm);
  if (!point) {
    refuse("no-climate", "site",
           "there is no bundled climate here, at sea, on a remote island or near a pole; check the "
           "coordinates, or give a weather file");
  }
  if (point->km_from_data > kNearKm) {
    warnings.push_back(make_notice("far-from-data", "site",
                                   "the nearest climate data is {km} km away; is the place at sea?",
                                   {{"km", std::round(point->km_from_data / 10) * 10}}));
  }
  return {*point, "world-grid"};
}

}  // namespace

Place place_at(double latitude_deg, double longitude_deg, const Library& library) {
  const TimeZone zone = library.zones().at(latitude_deg, longitude_deg);
  return {.location = {latitude_deg, longitude_deg, 0, zone.utc_offset_h},
          .summer_time = zone.summer_time};
}

std::optional<Place> read_place(const Fields& site, const Library& library) {
  site.at_most_one_of({"place", "latitude"});
  site.at_most_one_of({"place", "longitude"});
  if (site.given("latitude") || site.given("longitude")) {
    const double latitude_deg = site.number("latitude");
    return place_at(latitude_deg, site.number("longitude"), library);
  }
  if (!site.given("place")) return std::nullopt;
  const std::string id = site.text("place");
  if (const auto point = parse_coordinates(id))
    return place_at(point->latitude_deg, point->longitude_deg, library);
  return find_town(site, id, library);
}

BundledClimate bundled_climate(const Place& place, const Library& library,
                               std::vector<Notice>& warnings) {
  const Location& at = place.location;
  BundledClimate climate{{at.latitude_deg, at.longitude_deg, at.elevation_m}, "town"};
  if (place.ghi_kwh_m2.empty()) climate = grid_climate(place, library, warnings);
  Normals& normals = climate.point.normals;
  std::copy(place.ghi_kwh_m2.begin(), place.ghi_kwh_m2.end(), normals.ghi_kwh_m2.begin());
  std::copy(place.air_c.begin(), place.air_c.end(), normals.air_c.begin());
  return climate;
}

}  // namespace liakada
