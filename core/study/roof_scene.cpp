#include <algorithm>
#include <liakada/study/roof_scene.hpp>

namespace liakada {
namespace {

/// The shadows on one plane, seen from above.
class PlaneShadows {
 public:
  /// The sun is in the roof's frame.
  PlaneShadows(const Plane& plane, std::span<const Body> bodies, const Vector3& sun)
      : plane_(plane), light_(sun.up > 0 ? dot(sun, plane.normal) : 0) {
    if (is_dark()) return;
    for (const auto& [shadow, low, high] :
         ShadowCaster(plane, bodies).cast(sun, {-1e6, -1e6}, {1e6, 1e6})) {
      if (area_of(shadow) > 1e-6) shadows_.push_back(plane.plan_of(shadow));
    }
  }

  [[nodiscard]] std::vector<Polygon> within(const Polygon& outline) const {
    if (is_dark()) return {outline};
    std::vector<Polygon> parts;
    for (const Polygon& shadow : shadows_) {
      if (Polygon part = intersection(outline, shadow); area_of(part) > 1e-6)
        parts.push_back(std::move(part));
    }
    return parts;
  }

  /// The plane must not be upright.
  [[nodiscard]] Surface surface(const Polygon& outline) const {
    Surface surface{lifted(outline), std::max(0.0, light_)};
    for (const Polygon& part : within(outline)) surface.shadows.push_back(lifted(part));
    return surface;
  }

 private:
  [[nodiscard]] bool is_dark() const { return light_ <= 1e-3; }

  [[nodiscard]] Ring lifted(const Polygon& plan) const {
    Ring ring;
    for (const auto& [x, y] : plan)
      ring.push_back({x, y, -plane_.own({x, y, 0}).up / std::max(1e-9, plane_.normal.up)});
    return ring;
  }

  Plane plane_;
  double light_;
  std::vector<Polygon> shadows_;
};

/// Its normal is by Newell's method.
Surface bare_surface(Ring ring, const Vector3& sun) {
  Vector3 normal{0, 0, 0};
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Vector3& a = ring[i];
    const Vector3& b = ring[(i + 1) % ring.size()];
    normal = {normal.east + (a.north - b.north) * (a.up + b.up),
              normal.north + (a.up - b.up) * (a.east + b.east),
              normal.up + (a.east - b.east) * (a.north + b.north)};
  }
  const double light = dot(normal, sun) / std::max(1e-9, std::sqrt(dot(normal, normal)));
  return {std::move(ring), sun.up > 0 ? std::max(0.0, light) : 0};
}

void add_surfaces(const Body& body, const Vector3& sun, Solid& solid) {
  for (std::size_t level = 0; level + 1 < body.size(); ++level) {
    const Ring& low = body[level];
    const Ring& high = body[level + 1];
    for (std::size_t i = 0; i < low.size(); ++i) {
      const std::size_t next = (i + 1) % low.size();
      solid.surfaces.push_back(bare_surface({low[i], low[next], high[next], high[i]}, sun));
    }
  }
  if (body.back().size() > 2) solid.surfaces.push_back(bare_surface(body.back(), sun));
}

Body post_at(double x, double y, double bottom, double top, double radius) {
  Body body(2);
  for (const Point& corner : rectangle(x - radius, y - radius, x + radius, y + radius)) {
    body[0].push_back({corner.x, corner.y, bottom});
    body[1].push_back({corner.x, corner.y, top});
  }
  return body;
}

/// With the trunk or posts that carry it, which throw no shadow.
Solid obstacle_solid(const Roof& roof, const Obstacle& obstacle, Body body, const Vector3& sun) {
  Solid solid{SolidKind::kObstacle};
  if (obstacle.kind == ObstacleKind::kTree)
    add_surfaces(post_at(obstacle.x, obstacle.y, -roof.eaves_height, body[0][0].up, 0.2), sun,
                 solid);
  for (Vector3& foot : body.front()) {
    const double roof_m = roof.height_at({foot.east, foot.north});
    if (obstacle.kind == ObstacleKind::kPergola)
      add_surfaces(post_at(foot.east, foot.north, roof_m, foot.up, 0.05), sun, solid);
    else if (obstacle.stands_on_roof())
      foot.up = std::min(roof_m, body.back()[0].up);
  }
  add_surfaces(body, sun, solid);
  return solid;
}

/// From the ground up to the roof, gables included.
std::vector<Ring> house_walls(const Roof& roof) {
  constexpr int kSteps = 8;
  const Polygon edge = roof.outline();
  std::vector<Ring> walls;
  for (std::size_t i = 0; i < edge.size(); ++i) {
    const Point& a = edge[i];
    const Point& b = edge[(i + 1) % edge.size()];
    Ring wall{{a.x, a.y, -roof.eaves_height}, {b.x, b.y, -roof.eaves_height}};
    for (int step = kSteps; step >= 0; --step) {
      const Point top{a.x + (b.x - a.x) * step / kSteps, a.y + (b.y - a.y) * step / kSteps};
      wall.push_back({top.x, top.y, roof.height_at(top)});
    }
    walls.push_back(std::move(wall));
  }
  return walls;
}

Solid ground_solid(const Roof& roof, std::span<const Body> bodies, const Vector3& sun) {
  constexpr double kAroundM = 3;
  Bank plot{Plane({0, 0, -roof.eaves_height}, 0, 180), {{{0, 0}, {roof.length, roof.depth}}}};
  for (const Obstacle& obstacle : roof.obstacles)
    plot.panels.push_back({obstacle.footprint()[0], obstacle.footprint()[2]});
  const auto [low, high] = plot.bounds();
  return {SolidKind::kGround,
          {PlaneShadows(plot.plane, bodies, sun)
               .surface(rectangle(low.x - kAroundM, low.y - kAroundM, high.x + kAroundM,
                                  high.y + kAroundM))}};
}

}  // namespace

std::vector<RoofFace> drawn_faces(const Roof& roof) {
  std::vector<RoofFace> faces = roof.faces();
  for (RoofFace& face : faces) {
    if (roof.notch.width > 0) face.outline = intersection(roof.outline(), face.outline);
  }
  return faces;
}

ShadowPlan plan_shadows(const Roof& roof, const Layout& layout, const Vector3& sun) {
  ShadowPlan plan{sun};
  if (sun.up <= 0) return plan;
  const auto append = [](std::vector<Polygon>& all, const std::vector<Polygon>& more) {
    all.insert(all.end(), more.begin(), more.end());
  };
  const std::vector<RoofFace> whole = roof.faces();
  const std::vector<RoofFace> drawn = drawn_faces(roof);
  for (std::size_t i = 0; i < whole.size(); ++i)
    append(plan.on_roof,
           PlaneShadows(whole[i].plane(), layout.bodies, roof.own(sun)).within(drawn[i].outline));
  for (const ArrayLayout& array : layout.arrays) {
    for (const Bank& bank : array.banks) {
      const PlaneShadows shadows(bank.plane, layout.bodies, roof.own(sun));
      for (const Panel& panel : bank.panels)
        append(plan.on_modules, shadows.within(bank.plan_of(panel)));
    }
  }
  return plan;
}

std::vector<Solid> scene_of(const Roof& roof, const Layout& layout, const Vector3& sun) {
  const Vector3 towards = roof.own(sun);
  const std::vector<Body> standing = roof.bodies();
  std::vector<Body> over_ground = standing;
  Solid house{SolidKind::kHouse};
  for (const Ring& wall : house_walls(roof)) {
    over_ground.push_back({wall});
    house.surfaces.push_back(bare_surface(wall, towards));
  }
  const std::vector<RoofFace> whole = roof.faces();
  const std::vector<RoofFace> drawn = drawn_faces(roof);
  for (std::size_t i = 0; i < whole.size(); ++i)
    house.surfaces.push_back(
        PlaneShadows(whole[i].plane(), layout.bodies, towards).surface(drawn[i].outline));
  std::vector<Solid> solids{ground_solid(roof, over_ground, towards), house};
  for (std::size_t i = 0; i < standing.size(); ++i) {
    if (i < roof.obstacles.size())
      solids.push_back(obstacle_solid(roof, roof.obstacles[i], standing[i], towards));
    else
      add_surfaces(standing[i], towards, solids.emplace_back(Solid{SolidKind::kParapet}));
  }
  for (const ArrayLayout& array : layout.arrays) {
    for (const Bank& bank : array.banks) {
      const PlaneShadows shadows(bank.plane, layout.bodies, towards);
      for (const Panel& panel : bank.panels) {
        Surface surface = shadows.surface(bank.plan_of(panel));
        surface.corners.clear();
        for (const Point& corner : rectangle(panel.low.x, panel.low.y, panel.high.x, panel.high.y))
          surface.corners.push_back(bank.plane.at(corner));
        solids.push_back({SolidKind::kModule, {std::move(surface)}});
      }
    }
  }
  return solids;
}

}  // namespace liakada
