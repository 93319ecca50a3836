#pragma once

#include <liakada/formats/files/inspection.hpp>

namespace liakada::files {

/// Tells what a file is by its content, and reads it.
Inspection inspect(std::string bytes, ReadOptions options);

}  // namespace liakada::files
