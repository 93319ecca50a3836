#pragma once

#include <liakada/formats/fields.hpp>
#include <liakada/study/project.hpp>

namespace liakada {

Tariff read_tariff(const Fields& root, const Outlook& outlook);

}  // namespace liakada
