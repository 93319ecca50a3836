#include <algorithm>
#include <bit>
#include <liakada/roof/shadow.hpp>

namespace liakada {
namespace {

constexpr double kFlush = 1e-6;
constexpr int kBits = 64;

std::vector<Vector3> part_above(const Plane& plane, const Body& body) {
  std::vector<Vector3> cloud;
  bool rises = false;
  for (std::size_t ring = 0; ring < body.size(); ++ring) {
    for (std::size_t i = 0; i < body[ring].size(); ++i) {
      const Vector3 from = plane.own(body[ring][i]);
      if (from.up >= 0) cloud.push_back(from);
      rises = rises || from.up > kFlush;
      for (const Vector3& end : {body[ring][(i + 1) % body[ring].size()],
                                 body[std::min(ring + 1, body.size() - 1)][i]}) {
        const Vector3 to = plane.own(end);
        if ((from.up < 0) == (to.up < 0)) continue;
        const double share = from.up / (from.up - to.up);
        cloud.push_back({from.east + share * (to.east - from.east),
                         from.north + share * (to.north - from.north), 0});
      }
    }
  }
  return rises ? cloud : std::vector<Vector3>();
}

/// Where a line across the module enters and leaves a shadow, as shares of the module's length.
std::pair<double, double> crossing(const Panel& panel, const Polygon& shadow, double across) {
  const auto own = [&](const Point& point) {
    const Point share{(point.x - panel.low.x) / (panel.high.x - panel.low.x),
                      (point.y - panel.low.y) / (panel.high.y - panel.low.y)};
    return panel.is_upright ? share : Point{share.y, share.x};
  };
  double first = 1;
  double last = 0;
  Point from = own(shadow.back());
  for (const Point& corner : shadow) {
    const Point to = own(corner);
    if ((from.x < across) != (to.x < across)) {
      const double along = from.y + (to.y - from.y) * (across - from.x) / (to.x - from.x);
      first = std::min(first, along);
      last = std::max(last, along);
    }
    from = to;
  }
  return {std::max(first, 0.0), std::min(last, 1.0)};
}

bool may_touch(const Polygon& points, const Point& low, const Point& high) {
  const auto all = [&](auto test) { return std::all_of(points.begin(), points.end(), test); };
  return !all([&](const Point& p) { return p.x <= low.x; }) &&
         !all([&](const Point& p) { return p.x >= high.x; }) &&
         !all([&](const Point& p) { return p.y <= low.y; }) &&
         !all([&](const Point& p) { return p.y >= high.y; });
}

}  // namespace

ShadowCaster::ShadowCaster(const Plane& plane, std::span<const Body> bodies) : plane_(plane) {
  for (const Body& body : bodies) {
    if (auto cloud = part_above(plane, body); !cloud.empty()) clouds_.push_back(std::move(cloud));
  }
}

std::vector<Polygon> ShadowCaster::cast(const Vector3& towards, const Point& low,
                                        const Point& high) const {
  const double rise = dot(towards, plane_.normal);
  if (rise < 1e-3) return {};
  const Point slant{dot(towards, plane_.along) / rise, dot(towards, plane_.uphill) / rise};
  std::vector<Polygon> shadows;
  Polygon points;
  for (const auto& cloud : clouds_) {
    points.clear();
    for (const Vector3& corner : cloud)
      points.push_back({corner.east - corner.up * slant.x, corner.north - corner.up * slant.y});
    if (may_touch(points, low, high)) shadows.push_back(convex_hull(points));
  }
  return shadows;
}

Cover cover_of(const Panel& panel, std::span<const Polygon> shadows) {
  Cover cover{};
  for (const Polygon& shadow : shadows) {
    if (!may_touch(shadow, panel.low, panel.high)) continue;
    for (std::size_t line = 0; line < cover.size(); ++line) {
      const auto [first, last] = crossing(
          panel, shadow, (static_cast<double>(line) + 0.5) / static_cast<double>(cover.size()));
      const auto from = static_cast<int>(std::lround(first * kBits));
      const int count = static_cast<int>(std::lround(last * kBits)) - from;
      if (count > 0) cover[line] |= ~std::uint64_t{0} >> (kBits - count) << from;
    }
  }
  return cover;
}

double covered_share(const Cover& cover) {
  int count = 0;
  for (const std::uint64_t line : cover) count += std::popcount(line);
  return count / static_cast<double>(kBits * cover.size());
}

}  // namespace liakada
