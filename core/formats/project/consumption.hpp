#pragma once

#include <liakada/formats/fields.hpp>
#include <liakada/formats/library.hpp>
#include <liakada/study/project.hpp>

namespace liakada {

/// Reads `consumption` into the project, once its tariff is known. Selling everything needs none.
void read_consumption(const Fields& root, const Library& library, Project& project);

}  // namespace liakada
