#include <liakada/catalogue/places.hpp>
#include <utility>

namespace liakada {
namespace {

std::string_view without_qualifier(std::string_view name) {
  return name.substr(0, name.find(" ("));
}

}  // namespace

bool Places::add(const Place& place) {
  if (!by_id_.emplace(place.id, places_.size()).second) return false;
  index_.add(places_.size(), place.name);
  if (!place.name_el.empty()) index_.add(places_.size(), place.name_el);
  places_.push_back(place);
  return true;
}

std::vector<const Place*> Places::search(std::string_view query, std::size_t limit) const {
  if (const Place* place = find(query)) return {place};
  std::vector<const Place*> found;
  for (const std::size_t row : index_.search(query, limit)) found.push_back(&places_[row]);
  return found;
}

const Place* Places::find(std::string_view id) const {
  if (id.size() < 4 || id[2] != '/') return nullptr;
  if (const auto exact = by_id_.find(id); exact != by_id_.end()) return &places_[exact->second];
  const std::string country = compact(id.substr(0, 2));
  const std::string name = compact(id.substr(3));
  for (const Place& place : places_) {
    if (place.id.starts_with(country) &&
        (compact(without_qualifier(place.name)) == name || compact(place.name) == name))
      return &place;
  }
  return nullptr;
}

const Place& Places::nearest(std::string_view id) const {
  constexpr std::size_t kMostNamesakes = 200;
  const std::size_t name_at = id.find('/') + 1;
  for (const std::size_t row : index_.search(id.substr(name_at), kMostNamesakes)) {
    if (places_[row].id.starts_with(id.substr(0, name_at))) return places_[row];
  }
  return places_[index_.nearest(id.substr(name_at))];
}

}  // namespace liakada
