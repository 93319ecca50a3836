#include <algorithm>
#include <liakada/roof/layout.hpp>
#include <liakada/roof/rows.hpp>

namespace liakada {
namespace {

constexpr double kGapM = 0.02;
constexpr double kClearanceM = 0.15;
/// Of a module's lower edge above the roof.
constexpr double kStandOffM = 0.1;

int count_of(const std::vector<Bank>& banks) {
  return static_cast<int>(
      sum(banks, [](const Bank& bank) { return static_cast<double>(bank.panels.size()); }));
}

std::optional<RoofFace> face_for(const Roof& roof, const Array& array) {
  constexpr double kSameWayDeg = 15;
  const Vector3 normal = direction(array.tilt_deg, roof.own_azimuth_deg(array.azimuth_deg));
  std::optional<RoofFace> nearest;
  double best = roof.shape == RoofShape::kFlat ? -1 : cos_deg(kSameWayDeg);
  for (const RoofFace& face : roof.faces()) {
    if (dot(normal, face.plane().normal) <= best) continue;
    best = dot(normal, face.plane().normal);
    nearest = face;
  }
  return nearest;
}

class Placer {
 public:
  Placer(const Roof& roof, double latitude_deg) : roof_(roof), latitude_deg_(latitude_deg) {
    for (const Obstacle& obstacle : roof.obstacles) {
      const bool reaches_roof = obstacle.stands_on_roof() || obstacle.height > roof.eaves_height;
      if (reaches_roof) taken_.push_back(obstacle.footprint(kClearanceM));
    }
  }

  /// Every place for the array's modules, row by row from the front.
  [[nodiscard]] ArrayLayout places(const RoofFace& face, const ArrayParts& parts,
                                   bool is_upright) const {
    const bool is_flat = roof_.shape == RoofShape::kFlat;
    const double tilt_deg = is_flat ? parts.array.tilt_deg : face.tilt_deg;
    const double azimuth_deg =
        is_flat ? roof_.own_azimuth_deg(parts.array.azimuth_deg) : face.azimuth_deg;
    const Point size =
        is_upright ? Point{parts.width_m, parts.length_m} : Point{parts.length_m, parts.width_m};
    const Plane level(face.plane().origin, 0, azimuth_deg);
    Bank extent{level};
    for (const auto& [x, y] : face.outline) {
      const Point corner{level.own({x, y, 0}).east, level.own({x, y, 0}).north};
      extent.panels.push_back({corner, corner});
    }
    const auto [low, high] = extent.bounds();
    ArrayLayout layout;
    const bool has_rows = is_flat && tilt_deg > 0;
    const double least_m = (size.y + kGapM) * cos_deg(tilt_deg);
    if (has_rows)
      layout.row_pitch_m =
          std::max({0.3, least_m,
                    roof_.row_pitch
                        ? *roof_.row_pitch
                        : row_pitch_m(size.y, tilt_deg, winter_noon_elevation_deg(latitude_deg_))});
    const double step_m = layout.row_pitch_m.value_or(least_m);
    for (int row = 0; low.y + roof_.margin + row * step_m < high.y; ++row) {
      const double back_m = low.y + roof_.margin + row * step_m;
      Vector3 origin = has_rows ? level.at({0, back_m}) : level.origin;
      origin.up += kStandOffM;
      if (has_rows || row == 0) layout.banks.push_back({Plane(origin, tilt_deg, azimuth_deg)});
      fill_row(face, {low.x + roof_.margin, has_rows ? 0 : back_m / cos_deg(tilt_deg)}, high.x,
               size, is_upright, layout.banks.back());
    }
    layout.room = count_of(layout.banks);
    return layout;
  }

  void take(const Bank& bank) {
    for (const Panel& panel : bank.panels) taken_.push_back(bank.plan_of(panel));
  }

 private:
  void fill_row(const RoofFace& face, Point corner, double end_m, const Point& size,
                bool is_upright, Bank& bank) const {
    constexpr double kShiftM = 0.05;
    while (corner.x + size.x <= end_m) {
      const Panel panel{corner, {corner.x + size.x, corner.y + size.y}, is_upright};
      const Polygon plan = bank.plan_of(panel);
      const bool fits = holds(face.outline, plan, roof_.margin) &&
                        std::none_of(taken_.begin(), taken_.end(),
                                     [&](const Polygon& other) { return overlap(plan, other); });
      if (fits) bank.panels.push_back(panel);
      corner.x += fits ? size.x + kGapM : kShiftM;
    }
  }

  const Roof& roof_;
  double latitude_deg_;
  std::vector<Polygon> taken_;
};

/// Keeps the places that lose least of the direct light in a sample of the year's hours.
void keep_sunniest(std::vector<Bank>& banks, int count, const Roof& roof, const Daylight& day) {
  constexpr std::size_t kEveryHours = 17;
  const std::vector<Body> bodies = roof.bodies();
  std::vector<std::pair<double, std::size_t>> losses;
  for (const Bank& bank : banks) {
    const std::size_t first = losses.size();
    for (std::size_t i = 0; i < bank.panels.size(); ++i) losses.emplace_back(0, first + i);
    const ShadowCaster caster(bank.plane, bodies);
    const auto [low, high] = bank.bounds();
    for (std::size_t hour = 0; hour < day.hour.size() && !caster.is_open(); hour += kEveryHours) {
      const Vector3 sun = roof.own({day.sun_east[hour], day.sun_north[hour], day.sun_up[hour]});
      const auto shadows = caster.cast(sun, low, high);
      // A little shade costs far more than its area.
      for (std::size_t i = 0; i < bank.panels.size() && !shadows.empty(); ++i)
        losses[first + i].first += day.beam_w_m2[hour] * dot(sun, bank.plane.normal) *
                                   std::sqrt(covered_share(cover_of(bank.panels[i], shadows)));
    }
  }
  std::sort(losses.begin(), losses.end());
  std::vector<bool> is_kept(losses.size());
  for (int i = 0; i < count; ++i) is_kept[losses[i].second] = true;
  std::size_t place = 0;
  for (Bank& bank : banks) {
    std::vector<Panel> kept;
    std::copy_if(bank.panels.begin(), bank.panels.end(), std::back_inserter(kept),
                 [&](const Panel&) { return is_kept[place++]; });
    bank.panels = kept;
  }
}

/// Neighbours in a row throw one shadow.
void add_row_bodies(const Bank& bank, std::vector<Body>& bodies) {
  for (std::size_t first = 0, last = 0; first < bank.panels.size(); first = ++last) {
    while (last + 1 < bank.panels.size() &&
           bank.panels[last + 1].low.x - bank.panels[last].high.x < 2 * kGapM)
      ++last;
    auto& ring = bodies.emplace_back().emplace_back();
    for (const Point& corner :
         rectangle(bank.panels[first].low.x, 0, bank.panels[last].high.x, bank.panels[last].high.y))
      ring.push_back(bank.plane.at(corner));
  }
}

}  // namespace

std::pair<Point, Point> Bank::bounds() const {
  Point low{1e9, 1e9};
  Point high{-1e9, -1e9};
  for (const Panel& panel : panels) {
    low = {std::min(low.x, panel.low.x), std::min(low.y, panel.low.y)};
    high = {std::max(high.x, panel.high.x), std::max(high.y, panel.high.y)};
  }
  return {low, high};
}

Layout lay_out(const Roof& roof, std::span<const ArrayParts> arrays, const Daylight& day,
               double latitude_deg) {
  Layout layout{{}, roof.bodies()};
  Placer placer(roof, latitude_deg);
  for (const ArrayParts& parts : arrays) {
    ArrayLayout& placed = layout.arrays.emplace_back();
    const auto face = face_for(roof, parts.array);
    placed.is_off_roof = !face;
    if (!face) continue;
    placed = placer.places(*face, parts, roof.stance != ModuleStance::kSideways);
    if (roof.stance == ModuleStance::kBest) {
      if (ArrayLayout sideways = placer.places(*face, parts, false); sideways.room > placed.room)
        placed = std::move(sideways);
    }
    if (parts.count < placed.room) keep_sunniest(placed.banks, parts.count, roof, day);
    std::erase_if(placed.banks, [](const Bank& bank) { return bank.panels.empty(); });
    for (const Bank& bank : placed.banks) {
      placer.take(bank);
      if (placed.row_pitch_m) add_row_bodies(bank, layout.bodies);
    }
  }
  return layout;
}

}  // namespace liakada
