#pragma once

#include <cmath>
#include <cstdint>
#include <liakada/roof/circuit.hpp>
#include <liakada/roof/roof.hpp>

namespace liakada {

/// Convex, with the corners of the box around it.
struct Shadow {
  Polygon outline;
  Point low;
  Point high;

  [[nodiscard]] bool may_touch(const Point& box_low, const Point& box_high) const {
    return high.x > box_low.x && low.x < box_high.x && high.y > box_low.y && low.y < box_high.y;
  }
};

/// Throws bodies' shadows on one plane.
class ShadowCaster {
 public:
  ShadowCaster(const Plane& plane, std::span<const Body> bodies);

  [[nodiscard]] bool is_open() const { return clouds_.empty(); }

  /// In the plane's u and v, of the shadows that may touch a box. None if the light is behind the
  /// plane.
  [[nodiscard]] std::vector<Shadow> cast(const Vector3& towards, const Point& low,
                                         const Point& high) const;

 private:
  Plane plane_;
  /// The corners of each body's part above the plane, in the plane's frame.
  std::vector<std::vector<Vector3>> clouds_;
};

/// A module on its plane.
struct Panel {
  Point low;
  Point high;
  bool is_upright = true;
};

/// Where a module is in shadow: 64 points along each of two lines through each column of cells.
using Cover = std::array<std::uint64_t, std::size_t{2} * kCellColumns>;

/// In WebAssembly this is one instruction, where `std::lround` is a slow call.
inline int nearest_whole(double value) { return static_cast<int>(std::rint(value)); }

Cover cover_of(const Panel& panel, std::span<const Shadow> shadows);
double covered_share(const Cover& cover);

}  // namespace liakada
