#include <algorithm>
#include <liakada/array/tracker.hpp>

namespace liakada {

double one_axis_rotation_deg(const Vector3& sun, const Rows& rows) {
  double rotation = std::atan2(-sun.east, sun.up);
  if (rows.backtracks && std::cos(rotation) < rows.ground_cover)
    rotation -= std::copysign(std::acos(std::cos(rotation) / rows.ground_cover), rotation);
  return std::clamp(degrees(rotation), -rows.max_rotation_deg, rows.max_rotation_deg);
}

Vector3 normal_of(const Rows& rows, const Array& array, const Vector3& sun, bool is_winter) {
  if (rows.mount == Mount::kOneAxis) return direction(one_axis_rotation_deg(sun, rows), 270);
  if (rows.mount == Mount::kTwoAxis) return sun.up > 0 ? sun : Vector3{0, 0, 1};
  const double swing = rows.mount == Mount::kSeasonal ? kSeasonalSwingDeg : 0;
  return direction(std::clamp(array.tilt_deg + (is_winter ? swing : -swing), 0.0, 90.0),
                   array.azimuth_deg);
}

}  // namespace liakada
