#pragma once

#include <functional>

namespace liakada {

/// Is told what share of a long job is done.
using Progress = std::function<void(double)>;

}  // namespace liakada
