#pragma once

#include <liakada/formats/inputs.hpp>

namespace liakada {

inline constexpr int kFormatVersion = 1;

/// The project in today's format. Refuses one from a newer release.
Json migrate(Json project);

/// Checks a stored project in today's format. Its keys and types must be right, but its values may
/// be unfinished or out of range, since a study is saved as it is typed.
Json open_project(Json project, const Input& inputs);

}  // namespace liakada
