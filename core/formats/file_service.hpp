#pragma once

#include <string>
#include <string_view>

namespace liakada {

/// What a user's file is and holds, as an answer like `Service`'s. It needs no data pack.
std::string inspect_file(std::string bytes, std::string_view options = "{}");

}  // namespace liakada
