#pragma once

#include <liakada/array/array.hpp>
#include <liakada/common/angles.hpp>

/// Which way the rows of a park look in each hour.
namespace liakada {

enum class Mount : std::uint8_t { kFixed, kSeasonal, kOneAxis, kTwoAxis };

struct Rows {
  Mount mount = Mount::kFixed;
  /// Module area over ground area. 0 for a lone row.
  double ground_cover = 0;
  double max_rotation_deg = 60;
  bool backtracks = true;
  /// Where winter is from April to September.
  bool is_south = false;
};

/// How far a seasonal mount is raised for the winter half of the year, and lowered for the other.
inline constexpr double kSeasonalSwingDeg = 15;

/// About a level north-south axis, positive to the west (Anderson and Mikofski 2020).
double one_axis_rotation_deg(const Vector3& sun, const Rows& rows);

/// The array's tilt and direction serve a fixed or seasonal mount.
Vector3 normal_of(const Rows& rows, const Array& array, const Vector3& sun, bool is_winter);

/// As `simulate_array`, and `after_horizon` is also after the shade of one row on the next. The
/// rows are endless, and lose only the light that is kept from them.
ArrayYear simulate_rows(const Daylight& day, const Array& array, const Rows& rows);

}  // namespace liakada
