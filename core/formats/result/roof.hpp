#pragma once

#include <liakada/formats/json.hpp>
#include <liakada/study/module_health.hpp>
#include <liakada/study/roof_study.hpp>

namespace liakada {

Json write_polygons(const std::vector<Polygon>& polygons);
Json write_diode(const Diode& diode);
Json write_band(double glass_c);

/// The faces, the modules with their losses, the room for them, and the hottest spot.
Json write_layout(const Roof& roof, const Offer& offer, const RoofShade& shade,
                  const SummerTime& summer);

/// The sun's way at the solstices and the equinox, and the far horizon.
Json write_sun_paths(const Site& site);

Json write_loads(const Exposure& exposure, const Offer& offer);

}  // namespace liakada
