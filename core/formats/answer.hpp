#pragma once

#include <functional>
#include <liakada/formats/json.hpp>

namespace liakada {

/// Runs a call and gives its value, its error or the pack it needs as JSON text. This is the one
/// place where exceptions become data.
std::string answer(const std::function<Json()>& run);

}  // namespace liakada
