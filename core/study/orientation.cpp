#include <liakada/common/solve.hpp>
#include <liakada/study/orientation.hpp>

namespace liakada {
namespace {

constexpr int kTiltStepDeg = 5;
constexpr int kAzimuthStepDeg = 15;
constexpr double kToleranceDeg = 0.5;

class Turntable {
 public:
  Turntable(const Daylight& day, const System& system, std::size_t array)
      : day_(day), system_(system) {
    system_.arrays = {{system.arrays[array].array, std::nullopt}};
    system_.arrays[0].array.kwp = system.kwp();
  }

  Orientation facing(double tilt_deg, double azimuth_deg) {
    Array& array = system_.arrays[0].array;
    array.tilt_deg = tilt_deg;
    array.azimuth_deg = azimuth_deg;
    return {tilt_deg, azimuth_deg, simulate_system(day_, system_).annual_kwh / array.kwp};
  }

  Orientation best_tilt(double azimuth_deg) {
    const auto yield = [&](double tilt_deg) { return facing(tilt_deg, azimuth_deg).kwh_per_kwp; };
    return facing(std::round(find_peak(yield, 0, 90, kToleranceDeg)), azimuth_deg);
  }

  Orientation best_near(const Orientation& start) {
    const auto yield = [&](double azimuth_deg) {
      return facing(start.tilt_deg, azimuth_deg).kwh_per_kwp;
    };
    const double azimuth_deg = find_peak(yield, start.azimuth_deg - kAzimuthStepDeg,
                                         start.azimuth_deg + kAzimuthStepDeg, kToleranceDeg);
    return best_tilt(compass_deg(std::round(azimuth_deg)));
  }

 private:
  const Daylight& day_;
  System system_;
};

void keep_better(Orientation& best, const Orientation& other) {
  if (other.kwh_per_kwp > best.kwh_per_kwp) best = other;
}

}  // namespace

OrientationMap map_orientations(const Daylight& day, const System& system, std::size_t array) {
  Turntable table(day, system, array);
  OrientationMap map;
  map.own =
      table.facing(system.arrays[array].array.tilt_deg, system.arrays[array].array.azimuth_deg);
  map.best_tilt = table.best_tilt(map.own.azimuth_deg);
  keep_better(map.best_tilt, map.own);
  map.best = map.best_tilt;
  for (int tilt = 0; tilt <= 90; tilt += kTiltStepDeg) map.tilts_deg.push_back(tilt);
  for (int azimuth = 0; azimuth <= 360; azimuth += kAzimuthStepDeg)
    map.azimuths_deg.push_back(azimuth);
  for (const double tilt_deg : map.tilts_deg) {
    auto& row = map.kwh_per_kwp.emplace_back();
    for (const double azimuth_deg : map.azimuths_deg) {
      // A level plane has no direction, and north comes twice.
      if (!row.empty() && (tilt_deg == 0 || azimuth_deg == 360)) {
        row.push_back(row.front());
        continue;
      }
      const Orientation cell = table.facing(tilt_deg, azimuth_deg);
      row.push_back(cell.kwh_per_kwp);
      keep_better(map.best, cell);
    }
  }
  keep_better(map.best, table.best_near(map.best));
  return map;
}

}  // namespace liakada
