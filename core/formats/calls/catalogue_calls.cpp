#include <liakada/catalogue/coordinates.hpp>
#include <liakada/formats/calls/calls.hpp>

namespace liakada {
namespace {

Json write_place(const Place* place) {
  Json json = object_of({{"id", place->id},
                         {"name", place->name},
                         {"latitude", place->location.latitude_deg},
                         {"longitude", place->location.longitude_deg}});
  if (!place->region.empty()) json["region"] = place->region;
  if (!place->name_el.empty()) json["nameEl"] = place->name_el;
  return json;
}

/// GeoNames may have the Greek name in Latin letters, and with its older ending: Irakleion.
bool is_named_alike(const Place& bundled, const Place& town) {
  const std::string name = sounds_like(town.name);
  const std::string greek = sounds_like(bundled.name_el);
  return sounds_like(bundled.name).starts_with(name) || name == greek || name == greek + "n";
}

/// Whole names come first, and then the bundled towns, which replace GeoNames' entries for
/// themselves.
std::vector<const Place*> merged(const std::vector<const Place*>& bundled,
                                 const std::vector<const Place*>& world, const std::string& query,
                                 std::size_t limit) {
  constexpr double kSameTownKm = 25;
  std::vector<const Place*> all = bundled;
  for (const Place* town : world) {
    const bool is_known = std::any_of(bundled.begin(), bundled.end(), [&](const Place* known) {
      const Location& a = known->location;
      return known->id == town->id ||
             (distance_km(a.latitude_deg, a.longitude_deg, town->location.latitude_deg,
                          town->location.longitude_deg) < kSameTownKm &&
              is_named_alike(*known, *town));
    });
    if (!is_known) all.push_back(town);
  }
  const std::string wanted = sounds_like(query);
  const auto starts_alike = [&](const std::string& name) {
    return (sounds_like(name) + " ").starts_with(wanted + " ");
  };
  const auto first_of_world = all.begin() + std::ssize(bundled);
  const auto others = std::find_if(all.begin(), first_of_world, [&](const Place* place) {
    return !starts_alike(place->name) && !starts_alike(place->name_el);
  });
  std::rotate(others, first_of_world,
              std::find_if(first_of_world, all.end(), [&](const Place* place) {
                return compact(place->name) != compact(query) || compact(query).size() < 4;
              }));
  all.resize(std::min(all.size(), limit));
  return all;
}

template <typename Catalogue>
auto search(const Call& call, const Catalogue& catalogue) {
  const Arguments input(call.workspace.library, "search", call.input);
  return catalogue.search(input->label("query"), static_cast<std::size_t>(input->integer("limit")));
}

Json search_parts(const Call& call, const Parts& parts) {
  const std::string query = Arguments(call.workspace.library, "search", call.input)->label("query");
  return list_of(search(call, parts), [&](const Part* part) {
    Json json = object_of({{"name", part->name}});
    for (const auto& [key, value] : part->ratings) json[key] = value;
    if (!part->series.empty()) json["series"] = part->series;
    if (!parts.answers(*part, query)) json["near"] = true;
    return json;
  });
}

}  // namespace

Json call_search_places(const Call& call) {
  const Library& library = call.workspace.library;
  const Arguments input(library, "search", call.input);
  const std::string query = input->label("query");
  if (const auto point = parse_coordinates(query)) {
    const auto rounded = [](double angle_deg) {
      return number_text(std::round(angle_deg * 1e4) / 1e4);
    };
    const std::string text = rounded(point->latitude_deg) + ", " + rounded(point->longitude_deg);
    const Place place{
        .id = text, .name = text, .location = {point->latitude_deg, point->longitude_deg}};
    return list_of(std::array{&place}, write_place);
  }
  std::vector<const Place*> found = search(call, library.places());
  if (!compact(query).empty() && !library.places().find(query) && input->flag("worldwide"))
    found = merged(found, search(call, library.world_places()), query,
                   static_cast<std::size_t>(input->integer("limit")));
  return list_of(found, write_place);
}

Json call_search_modules(const Call& call) {
  return search_parts(call, call.workspace.library.modules());
}

Json call_search_inverters(const Call& call) {
  return search_parts(call, call.workspace.library.inverters());
}

Json call_search_batteries(const Call& call) {
  return search_parts(call, call.workspace.library.batteries());
}

Json call_list_presets(const Call& call) {
  Json for_homes = Json::array();
  for (const Json& preset : call.workspace.library.presets()) {
    if (!member(&preset, "tables")) for_homes.push_back(preset);
  }
  return for_homes;
}

Json call_presets(const Call& call) {
  const Json& sources = call.workspace.library.preset_sources();
  Json presets = call_list_presets(call);
  for (Json& preset : presets) preset["source"] = sources.at(preset.at("id").get<std::string>());
  return presets;
}

}  // namespace liakada
