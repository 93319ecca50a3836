#pragma once

#include <liakada/array/system.hpp>
#include <vector>

namespace liakada {

struct Orientation {
  double tilt_deg = 0;
  double azimuth_deg = 0;
  double kwh_per_kwp = 0;
};

struct OrientationMap {
  std::vector<double> tilts_deg;
  std::vector<double> azimuths_deg;
  /// By tilt, then azimuth.
  std::vector<std::vector<double>> kwh_per_kwp;
  /// To the nearest degree.
  Orientation best;
  Orientation best_tilt;
  Orientation own;
};

/// The yearly AC yield if the whole system were like one of its arrays and faced each way.
OrientationMap map_orientations(const Daylight& day, const System& system, std::size_t array);

}  // namespace liakada
