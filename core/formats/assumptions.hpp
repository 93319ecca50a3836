#pragma once

#include <liakada/formats/json.hpp>
#include <map>
#include <string>

namespace liakada {

/// The defaults that the reading of a project used, each once, in the order of use.
class Assumptions {
 public:
  /// `unverified` is a preset's list of the paths that no source confirms.
  void distrust(const Json& unverified) { unverified_ = &unverified; }

  void add(const std::string& path, const Json& value, const std::string& unit,
           std::string_view source);

  void revise(const std::string& path, double value);

  [[nodiscard]] Json take() { return std::move(list_); }

 private:
  const Json* unverified_ = nullptr;
  /// Where each path stands in the list.
  std::map<std::string, std::size_t, std::less<>> places_;
  Json list_ = Json::array();
};

}  // namespace liakada
