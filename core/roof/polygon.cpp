#include <algorithm>
#include <cmath>
#include <liakada/roof/polygon.hpp>

namespace liakada {

Polygon rectangle(double left, double bottom, double right, double top) {
  return {{left, bottom}, {right, bottom}, {right, top}, {left, top}};
}

/// Andrew's monotone chain.
Polygon convex_hull(Polygon points) {
  std::sort(points.begin(), points.end(),
            [](const Point& a, const Point& b) { return a.x < b.x || (a.x == b.x && a.y < b.y); });
  Polygon hull;
  hull.reserve(points.size() + 1);
  for (int side = 0; side < 2 && !points.empty(); ++side) {
    const std::size_t start = hull.size();
    for (const Point& point : points) {
      while (hull.size() >= start + 2 && left_of(hull[hull.size() - 2], hull.back(), point) <= 0)
        hull.pop_back();
      hull.push_back(point);
    }
    hull.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return hull;
}

/// Sutherland and Hodgman.
Polygon intersection(Polygon subject, const Polygon& window) {
  for (std::size_t i = 0; i < window.size(); ++i) {
    const auto side = [&](const Point& point) {
      return left_of(window[i], window[(i + 1) % window.size()], point);
    };
    Polygon kept;
    for (std::size_t j = 0; j < subject.size(); ++j) {
      const Point& from = subject[j];
      const Point& to = subject[(j + 1) % subject.size()];
      if (side(from) >= 0) kept.push_back(from);
      if ((side(from) < 0) == (side(to) < 0)) continue;
      const double share = side(from) / (side(from) - side(to));
      kept.push_back({from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)});
    }
    subject = std::move(kept);
  }
  return subject;
}

double area_of(const Polygon& polygon) {
  double twice = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i)
    twice += left_of(polygon[0], polygon[i - 1], polygon[i]);
  return twice / 2;
}

bool overlap(const Polygon& a, const Polygon& b) {
  const auto has_dividing_edge = [](const Polygon& own, const Polygon& other) {
    for (std::size_t i = 0; i < own.size(); ++i) {
      if (std::all_of(other.begin(), other.end(), [&](const Point& point) {
            return left_of(own[i], own[(i + 1) % own.size()], point) <= 1e-9;
          }))
        return true;
    }
    return false;
  };
  return !has_dividing_edge(a, b) && !has_dividing_edge(b, a);
}

bool holds(const Polygon& outer, const Polygon& inner, double margin) {
  for (std::size_t i = 0; i < outer.size(); ++i) {
    const Point& a = outer[i];
    const Point& b = outer[(i + 1) % outer.size()];
    const double least = (margin - 1e-9) * std::hypot(b.x - a.x, b.y - a.y);
    if (std::any_of(inner.begin(), inner.end(),
                    [&](const Point& corner) { return left_of(a, b, corner) < least; }))
      return false;
  }
  return true;
}

}  // namespace liakada
