#pragma once

#include <optional>
#include <string_view>

namespace liakada {

struct Coordinates {
  double latitude_deg = 0;
  double longitude_deg = 0;
};

/// Decimal degrees, or degrees, minutes and seconds; with signs, or with letters in English or
/// Greek before or after; with either decimal mark; alone or in a map's link.
std::optional<Coordinates> parse_coordinates(std::string_view text);

}  // namespace liakada
