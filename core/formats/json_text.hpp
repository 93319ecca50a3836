#pragma once

#include <liakada/formats/json.hpp>

namespace liakada {

/// What `dump` gives, sooner and with less code. Bytes that are not UTF-8 become U+FFFD.
std::string json_text(const Json& json);

}  // namespace liakada
