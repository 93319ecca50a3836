#pragma once

#include <liakada/formats/files/typical_year.hpp>

namespace liakada::files {

/// Brings a year's hours to standard time, and its light to global and diffuse on the horizontal
/// and direct normal to the rays. The offset of `location` is that of the file's clock. Gives the
/// hours by which the sun shows that clock to be late.
double settle_light(TypicalYear& year, const Sheet& sheet, const WeatherColumns& columns,
                    const std::optional<Location>& location, Inspection& inspection);

}  // namespace liakada::files
