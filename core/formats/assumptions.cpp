#include <algorithm>
#include <liakada/formats/assumptions.hpp>

namespace liakada {

void Assumptions::add(const std::string& path, const Json& value, const std::string& unit,
                      std::string_view source) {
  if (!places_.try_emplace(path, list_.size()).second) return;
  Json entry = object_of({{"path", path}, {"value", value}, {"source", std::string(source)}});
  if (!unit.empty()) entry["unit"] = unit;
  const auto is_this = [&](const Json& listed) {
    return listed.get_ref<const std::string&>() == path;
  };
  if (source == "preset" && unverified_ &&
      std::any_of(unverified_->begin(), unverified_->end(), is_this))
    entry["unverified"] = true;
  list_.push_back(std::move(entry));
}

void Assumptions::revise(const std::string& path, double value) {
  const auto found = places_.find(path);
  if (found != places_.end()) list_[found->second]["value"] = value;
}

}  // namespace liakada
