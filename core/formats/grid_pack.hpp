#pragma once

#include <liakada/weather/climate_grid.hpp>
#include <string_view>

namespace liakada {

/// Reads what `tools/grid-pack.ts` writes: zigzag varints that give the step in hundredths of a
/// degree, the number of points, and then each column as differences from row to row.
ClimateGrid read_grid_pack(std::string_view bytes);

}  // namespace liakada
