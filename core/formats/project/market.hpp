#pragma once

#include <liakada/formats/fields.hpp>
#include <liakada/study/project.hpp>

namespace liakada {

Rules read_rules(const Fields& root);

/// `climate` is where the site's radiation came from.
Uncertainty read_uncertainty(const Fields& risk, const std::string& climate,
                             const Project& project);

}  // namespace liakada
