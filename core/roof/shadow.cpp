#include <algorithm>
#include <bit>
#include <liakada/common/simd.hpp>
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

/// Adds a shadow to a module's cover, from where each line enters and leaves it.
void add_cover(const Panel& panel, const Polygon& shadow, Cover& cover) {
  constexpr int kLines = std::tuple_size_v<Cover>;
  const Point scale{1 / (panel.high.x - panel.low.x), 1 / (panel.high.y - panel.low.y)};
  // Line n lies at x = n + 1, and y counts its points.
  const auto own = [&](const Point& point) {
    const Point share{(point.x - panel.low.x) * scale.x, (point.y - panel.low.y) * scale.y};
    return Point{(panel.is_upright ? share.x : share.y) * kLines + 0.5,
                 (panel.is_upright ? share.y : share.x) * kBits};
  };
  const auto lines_before = [](const Point& point) {
    return static_cast<int>(std::clamp<double>(point.x, 0, kLines));
  };
  std::array<std::pair<double, double>, kLines> spans;
  spans.fill({kBits, 0});
  Point from = own(shadow.back());
  int passed = lines_before(from);
  for (const Point& corner : shadow) {
    const Point to = own(corner);
    const int reached = lines_before(to);
    const double slope = passed == reached ? 0 : (to.y - from.y) / (to.x - from.x);
    for (int line = std::min(passed, reached); line < std::max(passed, reached); ++line) {
      const double along = from.y + slope * (line + 1 - from.x);
      spans[line] = {std::min(spans[line].first, along), std::max(spans[line].second, along)};
    }
    from = to;
    passed = reached;
  }
  for (int line = 0; line < kLines; ++line) {
    const int first = nearest_whole(std::max(spans[line].first, 0.0));
    const int count = nearest_whole(std::min<double>(spans[line].second, kBits)) - first;
    if (count > 0) cover[line] |= ~std::uint64_t{0} >> (kBits - count) << first;
  }
}

/// Whether the whole module is within the shadow, or wholly beyond one of its sides.
enum class Overlap : std::uint8_t { kNone, kPart, kWhole };

Overlap overlap_of(const Panel& panel, const Polygon& shadow) {
  const Point middle{(panel.low.x + panel.high.x) / 2, (panel.low.y + panel.high.y) / 2};
  const Point half{panel.high.x - middle.x, panel.high.y - middle.y};
  bool is_within = true;
  const Point* from = &shadow.back();
  for (const Point& to : shadow) {
    const double depth = left_of(*from, to, middle);
    const double reach = std::abs(to.x - from->x) * half.y + std::abs(to.y - from->y) * half.x;
    if (depth < -reach) return Overlap::kNone;
    is_within &= depth > reach;
    from = &to;
  }
  return is_within ? Overlap::kWhole : Overlap::kPart;
}

}  // namespace

ShadowCaster::ShadowCaster(const Plane& plane, std::span<const Body> bodies) : plane_(plane) {
  for (const Body& body : bodies) {
    if (auto cloud = part_above(plane, body); !cloud.empty()) clouds_.push_back(std::move(cloud));
  }
}

std::vector<Shadow> ShadowCaster::cast(const Vector3& towards, const Point& low,
                                       const Point& high) const {
  const double rise = dot(towards, plane_.normal);
  if (rise < 1e-3) return {};
  const Point slant{dot(towards, plane_.along) / rise, dot(towards, plane_.uphill) / rise};
  std::vector<Shadow> shadows;
  Polygon points;
  for (const auto& cloud : clouds_) {
    points.resize(cloud.size());
    std::transform(cloud.begin(), cloud.end(), points.begin(), [&](const Vector3& corner) {
      return Point{corner.east - corner.up * slant.x, corner.north - corner.up * slant.y};
    });
    Shadow shadow{{}, points.front(), points.front()};
    for (const Point& point : points) {
      shadow.low = {smaller(shadow.low.x, point.x), smaller(shadow.low.y, point.y)};
      shadow.high = {larger(shadow.high.x, point.x), larger(shadow.high.y, point.y)};
    }
    if (!shadow.may_touch(low, high)) continue;
    shadow.outline = convex_hull(points);
    shadows.push_back(std::move(shadow));
  }
  return shadows;
}

Cover cover_of(const Panel& panel, std::span<const Shadow> shadows) {
  Cover cover{};
  for (const Shadow& shadow : shadows) {
    if (!shadow.may_touch(panel.low, panel.high)) continue;
    const Overlap overlap = overlap_of(panel, shadow.outline);
    if (overlap == Overlap::kWhole) cover.fill(~std::uint64_t{0});
    if (overlap == Overlap::kPart) add_cover(panel, shadow.outline, cover);
  }
  return cover;
}

double covered_share(const Cover& cover) {
  int count = 0;
  for (const std::uint64_t line : cover) count += std::popcount(line);
  return count / static_cast<double>(kBits * cover.size());
}

}  // namespace liakada
