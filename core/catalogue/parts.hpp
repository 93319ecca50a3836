#pragma once

#include <algorithm>
#include <liakada/catalogue/name_index.hpp>
#include <liakada/common/text.hpp>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace liakada {

/// A module, inverter or battery. Its known ratings have the names and units of the project's
/// fields.
struct Part {
  std::string name;
  std::map<std::string, double, std::less<>> ratings;
};

/// A catalogue that is searched without regard to spacing, punctuation or case.
class Parts {
 public:
  void add(const std::string& maker, const std::string& model,
           std::map<std::string, double, std::less<>> ratings);

  [[nodiscard]] std::vector<const Part*> search(std::string_view query, std::size_t limit) const;

  /// The one part that a name can mean, or null.
  [[nodiscard]] const Part* find(std::string_view name) const;

  [[nodiscard]] const Part& nearest(std::string_view name) const {
    return parts_[index_.nearest(name)];
  }

 private:
  std::vector<Part> parts_;
  NameIndex index_{fold};
};

}  // namespace liakada
