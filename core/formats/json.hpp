#pragma once

#include <liakada/common/notice.hpp>
#include <nlohmann/json.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace liakada {

using Json = nlohmann::json;

inline constexpr std::size_t kMaxJsonBytes = 32'000'000;
inline constexpr int kMaxJsonDepth = 32;

/// Refuses text that is too long, too deep or broken, naming the line.
Json parse_json(std::string_view text, std::size_t max_bytes = kMaxJsonBytes);

/// The member of an object, or null. `object` may be null or not an object.
const Json* member(const Json* object, std::string_view key);

/// Whether two values are alike, but for the value of one of their own members. It makes far less
/// code than `==`.
bool is_same_json(const Json& a, const Json& b, std::string_view ignored = {});

/// As `get<std::vector<double>>`, sooner.
std::vector<double> numbers_in(const Json& list);

struct JsonMember {
  const char* key;
  /// So that it can be moved out of a braced list.
  mutable Json value;
};

/// An object from pairs. It makes far less code than a braced `Json`.
Json object_of(std::initializer_list<JsonMember> members);

Json or_null(const std::optional<double>& value);

template <typename Range, typename Write>
Json list_of(const Range& items, Write write) {
  Json list = Json::array();
  for (const auto& item : items) list.push_back(write(item));
  return list;
}

Json write_notice(const Notice& notice);

}  // namespace liakada
