#include <liakada/formats/calls/calls.hpp>

namespace liakada {
namespace {

Json write_part(const Part* part) {
  Json json = object_of({{"name", part->name}});
  for (const auto& [key, value] : part->ratings) json[key] = value;
  return json;
}

Json write_place(const Place* place) {
  Json json = object_of({{"id", place->id},
                         {"name", place->name},
                         {"latitude", place->location.latitude_deg},
                         {"longitude", place->location.longitude_deg}});
  if (!place->name_el.empty()) json["nameEl"] = place->name_el;
  return json;
}

template <typename Catalogue>
auto search(const Call& call, const Catalogue& catalogue) {
  const Arguments input(call.workspace.library, "search", call.input);
  return catalogue.search(input->label("query"), static_cast<std::size_t>(input->integer("limit")));
}

}  // namespace

Json call_search_places(const Call& call) {
  return list_of(search(call, call.workspace.library.places()), write_place);
}

Json call_search_modules(const Call& call) {
  return list_of(search(call, call.workspace.library.modules()), write_part);
}

Json call_search_inverters(const Call& call) {
  return list_of(search(call, call.workspace.library.inverters()), write_part);
}

Json call_search_batteries(const Call& call) {
  return list_of(search(call, call.workspace.library.batteries()), write_part);
}

Json call_presets(const Call& call) { return call.workspace.library.presets(); }

}  // namespace liakada
