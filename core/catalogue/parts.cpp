#include <liakada/catalogue/parts.hpp>

namespace liakada {

void Parts::add(const std::string& maker, const std::string& model,
                std::map<std::string, double, std::less<>> ratings) {
  const std::string name = model.starts_with(maker) ? model : maker + " " + model;
  index_.add(parts_.size(), name);
  index_.add(parts_.size(), model);
  parts_.push_back({name, std::move(ratings)});
}

std::vector<const Part*> Parts::search(std::string_view query, std::size_t limit) const {
  std::vector<const Part*> found;
  for (const std::size_t row : index_.search(query, limit)) found.push_back(&parts_[row]);
  return found;
}

const Part* Parts::find(std::string_view name) const {
  std::vector<std::size_t> rows = index_.named(name);
  // Names that differ only in punctuation are told apart by their exact spelling.
  for (const std::size_t row : rows) {
    if (parts_[row].name == name) return &parts_[row];
  }
  if (rows.empty()) rows = index_.search(name, 2);
  return rows.size() == 1 ? &parts_[rows.front()] : nullptr;
}

}  // namespace liakada
