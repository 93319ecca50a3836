#pragma once

#include <cstdint>
#include <liakada/common/angles.hpp>
#include <liakada/roof/polygon.hpp>
#include <optional>

/// A roof has a frame of its own, in metres: seen from above with its front at the bottom, x
/// (`east`) runs right from the left edge, y (`north`) back from the front eave, and z up from the
/// eaves.
namespace liakada {

enum class RoofShape : std::uint8_t { kFlat, kSinglePitch, kGable, kHip };
enum class ObstacleKind : std::uint8_t { kChimney, kWaterHeater, kTree, kBuilding };
enum class ModuleStance : std::uint8_t { kBest, kUpright, kSideways };

struct Obstacle {
  ObstacleKind kind = ObstacleKind::kChimney;
  /// Its middle.
  double x = 0;
  double y = 0;
  double width = 0;
  double depth = 0;
  /// Above the roof for what stands on it, and otherwise above the ground.
  double height = 0;

  [[nodiscard]] Polygon footprint(double clearance = 0) const {
    return rectangle(x - width / 2 - clearance, y - depth / 2 - clearance,
                     x + width / 2 + clearance, y + depth / 2 + clearance);
  }
  [[nodiscard]] bool stands_on_roof() const {
    return kind == ObstacleKind::kChimney || kind == ObstacleKind::kWaterHeater;
  }
  bool operator==(const Obstacle&) const = default;
};

/// A sloping plane, with `u` along its lower edge and `v` up its slope.
struct Plane {
  Plane(const Vector3& corner, double tilt_deg, double azimuth_deg);

  [[nodiscard]] Vector3 at(const Point& point) const;
  /// The same, seen from above.
  [[nodiscard]] Polygon plan_of(const Polygon& polygon) const;
  /// A point's u, v and height above the plane.
  [[nodiscard]] Vector3 own(const Vector3& point) const;

  Vector3 origin;
  Vector3 along;
  Vector3 uphill;
  Vector3 normal;
};

struct RoofFace {
  /// Seen from above, starting with its eave.
  Polygon outline;
  double tilt_deg = 0;
  /// In the roof's frame, where the front is 180.
  double azimuth_deg = 180;

  [[nodiscard]] Plane plane() const {
    return {{outline[0].x, outline[0].y, 0}, tilt_deg, azimuth_deg};
  }
};

/// A convex body: rings of as many corners each, one above the other.
using Body = std::vector<std::vector<Vector3>>;

struct Roof {
  RoofShape shape = RoofShape::kFlat;
  double length = 0;
  double depth = 0;
  double tilt_deg = 0;
  /// Of its front, by the compass.
  double azimuth_deg = 180;
  double eaves_height = 0;
  double margin = 0;
  double parapet = 0;
  ModuleStance stance = ModuleStance::kBest;
  std::optional<double> row_pitch;
  std::vector<Obstacle> obstacles;

  [[nodiscard]] std::vector<RoofFace> faces() const;
  /// The obstacles and the parapet.
  [[nodiscard]] std::vector<Body> bodies() const;
  /// A direction of the site's frame in the roof's.
  [[nodiscard]] Vector3 own(const Vector3& towards) const;
  [[nodiscard]] double own_azimuth_deg(double compass) const {
    return compass_deg(compass - azimuth_deg + 180);
  }

  bool operator==(const Roof&) const = default;
};

}  // namespace liakada
