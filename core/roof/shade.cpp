#include <algorithm>
#include <bit>
#include <liakada/roof/shade.hpp>
#include <utility>

namespace liakada {
namespace {

constexpr int kCurrentSteps = 80;
/// A share of power lost hardly depends on the conditions, so three stand for all: W/m² and °C.
constexpr std::array<std::pair<double, double>, 3> kConditions = {
    {{150, 22}, {450, 35}, {850, 50}}};

/// The sun at a moment of its hour that changes from day to day, so that a narrow shadow does not
/// fall on the same cells all year.
Vector3 sun_within_hour(const Daylight& day, std::size_t i, double latitude_deg) {
  const Vector3 sun{day.sun_east[i], day.sun_north[i], day.sun_up[i]};
  const int day_of_year = day.hour[i] / kHoursPerDay;
  const double turn_deg = 15 * (std::fmod(day_of_year * 0.6180339887, 1.0) - 0.5);
  const Vector3 pole{0, cos_deg(latitude_deg), sin_deg(latitude_deg)};
  const double sine = sin_deg(turn_deg);
  const double cosine = cos_deg(turn_deg);
  const double axial = dot(pole, sun) * (1 - cosine);
  const Vector3 turned{sun.east * cosine + (pole.north * sun.up - pole.up * sun.north) * sine,
                       sun.north * cosine + pole.up * sun.east * sine + pole.north * axial,
                       sun.up * cosine - pole.north * sun.east * sine + pole.up * axial};
  return sun.up > 0.14 ? turned : sun;
}

/// Which points of a line of a `Cover` lie on each cell, for each chain of a group.
using CellPoints = std::array<std::vector<std::uint64_t>, 2>;

CellPoints points_of_cells(int whole_rows, bool is_half_cut) {
  const int rows = whole_rows * (is_half_cut ? 2 : 1);
  CellPoints points;
  for (int row = 0; row < rows; ++row) {
    const int first = row * 64 / rows;
    const int count = (row + 1) * 64 / rows - first;
    points[row / whole_rows].push_back(~std::uint64_t{0} >> (64 - count) << first);
  }
  return points;
}

void add_cells(std::vector<CellRun>& chain, const CellRun& cells) {
  if (cells.count == 0) return;
  for (CellRun& run : chain) {
    if (run.light != cells.light) continue;
    run.count += cells.count;
    return;
  }
  chain.push_back(cells);
}

bool is_all(const Cover& cover, std::uint64_t points) {
  return std::all_of(cover.begin(), cover.end(),
                     [&](std::uint64_t line) { return line == points; });
}

struct PlacedModule {
  const Panel* panel = nullptr;
  double sky_seen = 1;
  Cover cover{};
  bool is_covered = false;
  ModuleLight light;
  bool is_uneven = false;
  double lost = 0;
};

class ShadeRun {
 public:
  ShadeRun(const Roof& roof, const Layout& layout, std::size_t array, const ArrayParts& parts)
      : roof_(roof),
        banks_(layout.arrays[array].banks),
        parts_(parts),
        fit_(fit_datasheet(parts.ratings)),
        rows_(std::clamp((fit_.cells_in_series + kCellColumns / 2) / kCellColumns, 1, 16)),
        cell_points_(points_of_cells(rows_, parts.is_half_cut)) {
    for (const Bank& bank : banks_) {
      casters_.emplace_back(bank.plane, layout.bodies);
      bounds_.push_back(bank.bounds());
      for (const Panel& panel : bank.panels) modules_.push_back({&panel});
    }
    for (const auto& [irradiance, cell_c] : kConditions) {
      circuits_.emplace_back(fit_.model.at(irradiance, cell_c).one_of(fit_.cells_in_series),
                             Bishop(), kCurrentSteps);
      even_curves_.emplace_back(kFullLight + 1);
    }
  }

  ArrayShade run(const Daylight& day, double latitude_deg) {
    if (std::all_of(casters_.begin(), casters_.end(), std::mem_fn(&ShadowCaster::is_open)))
      return {{}, {}, std::vector<double>(modules_.size())};
    find_sky_seen();
    const std::vector<PassedLight> lights = passed_light(day, parts_.array);
    shade_.kept_by_string.assign(day.padded_size(), 1);
    shade_.kept_by_module = shade_.kept_by_string;
    for (std::size_t i = 0; i < day.hour.size(); ++i) {
      if (lights[i].total() <= 0) continue;
      cover(roof_.own(sun_within_hour(day, i, latitude_deg)),
            lights[i].beam > 0.005 * lights[i].total());
      solve_hour(i, lights[i]);
    }
    const double total = sum(lights, &PassedLight::total);
    for (const PlacedModule& module : modules_)
      shade_.module_loss.push_back(total > 0 ? module.lost / total : 0);
    return shade_;
  }

 private:
  void cover(const Vector3& towards, bool is_lit = true) {
    auto module = modules_.begin();
    for (std::size_t i = 0; i < banks_.size(); ++i) {
      const auto& [low, high] = bounds_[i];
      const auto shadows = is_lit ? casters_[i].cast(towards, low, high) : std::vector<Shadow>();
      for (const Panel& panel : banks_[i].panels) {
        const auto may_touch = [&](const Shadow& shadow) {
          return shadow.may_touch(panel.low, panel.high);
        };
        if (module->is_covered || std::any_of(shadows.begin(), shadows.end(), may_touch)) {
          module->cover = cover_of(panel, shadows);
          module->is_covered = !is_all(module->cover, 0);
        }
        ++module;
      }
    }
  }

  /// From directions spread evenly over the sky, on a spiral.
  void find_sky_seen() {
    constexpr int kDirections = 400;
    std::vector<double> hidden(modules_.size());
    double open = 0;
    for (int i = 0; i < kDirections; ++i) {
      const Vector3 towards = direction(degrees(std::acos((i + 0.5) / kDirections)), i * 137.50776);
      const double weight = std::max(0.0, dot(towards, banks_.front().plane.normal));
      open += weight;
      cover(towards);
      for (std::size_t m = 0; m < modules_.size(); ++m)
        hidden[m] += weight * covered_share(modules_[m].cover);
    }
    for (std::size_t m = 0; m < modules_.size(); ++m) modules_[m].sky_seen = 1 - hidden[m] / open;
  }

  /// The diodes divide a module along its length, and the halves of a half-cut one across it.
  void light_cells(PlacedModule& module, double lit, double beam) const {
    const auto light_at = [&](double share) {
      return nearest_whole(kFullLight * std::max(0.0, lit - beam * share));
    };
    for (std::size_t column = 0; column < kCellColumns; ++column) {
      const std::uint64_t left = module.cover[2 * column];
      const std::uint64_t right = module.cover[2 * column + 1];
      for (std::size_t side = 0; side < 2; ++side) {
        auto& chain = module.light[column / 2][side];
        if (column % 2 == 0) chain.clear();
        int open = 0;
        int dark = 0;
        for (const std::uint64_t cell : cell_points_[side]) {
          if (((left | right) & cell) == 0) {
            ++open;
          } else if ((left & right & cell) == cell) {
            ++dark;
          } else {
            const int hidden = std::popcount(left & cell) + std::popcount(right & cell);
            add_cells(chain, {light_at(hidden / (2.0 * std::popcount(cell))), 1});
          }
        }
        add_cells(chain, {light_at(0), open});
        add_cells(chain, {light_at(1), dark});
      }
    }
  }

  struct Solved {
    Curve curve;
    Peak peak;
  };

  const Solved& even(std::size_t condition, int light) {
    Solved& solved = even_curves_[condition][light];
    if (solved.curve.empty()) {
      circuits_[condition].module_curve(even_light(rows_ * kCellColumns, false, light),
                                        solved.curve);
      solved.peak = circuits_[condition].peak_of(solved.curve);
    }
    return solved;
  }

  /// `sky` and `beam` are shares of the hour's light.
  const Solved& solve_module(PlacedModule& module, std::size_t condition, double sky, double beam) {
    const double lit = 1 - sky * (1 - module.sky_seen);
    module.is_uneven = false;
    if (!module.is_covered) return even(condition, nearest_whole(kFullLight * lit));
    if (is_all(module.cover, ~std::uint64_t{0}))
      return even(condition, nearest_whole(kFullLight * std::max(0.0, lit - beam)));
    module.is_uneven = true;
    light_cells(module, lit, beam);
    circuits_[condition].module_curve(module.light, uneven_.curve);
    uneven_.peak = circuits_[condition].peak_of(uneven_.curve);
    return uneven_;
  }

  /// Modules join the strings in order, and strings share the trackers in turn.
  void solve_hour(std::size_t i, const PassedLight& light) {
    const std::size_t condition =
        light.total() < 300 ? 0 : 1 + static_cast<std::size_t>(light.total() >= 650);
    const double full = even(condition, kFullLight).peak.watts;
    const std::size_t strings = std::min<std::size_t>(parts_.strings, modules_.size());
    const std::size_t trackers = std::min<std::size_t>(parts_.trackers, strings);
    curves_.resize(trackers);
    for (std::size_t string = 0; string < strings; ++string) {
      std::vector<Curve>& parallel = curves_[string % trackers];
      if (parallel.size() <= string / trackers) parallel.emplace_back();
      parallel[string / trackers].assign(kCurrentSteps, 0);
    }
    const double total = light.total();
    double apart = 0;
    for (std::size_t string = 0, m = 0; string < strings; ++string) {
      Curve& curve = curves_[string % trackers][string / trackers];
      // Most modules have the light of the one before, so they are added together.
      const Solved* alike = nullptr;
      float count = 0;
      for (; m * strings < (string + 1) * modules_.size(); ++m) {
        const Solved& solved =
            solve_module(modules_[m], condition, light.sky / total, light.beam / total);
        apart += solved.peak.watts;
        modules_[m].lost += total * (1 - solved.peak.watts / full);
        if (modules_[m].is_uneven) {
          add_in_series(curve, solved.curve);
          continue;
        }
        if (alike && alike != &solved) add_in_series(curve, alike->curve, std::exchange(count, 0));
        alike = &solved;
        ++count;
      }
      if (alike) add_in_series(curve, alike->curve, count);
    }
    double together = 0;
    std::vector<std::size_t> steps;
    for (const auto& parallel : curves_) {
      const Peak peak = circuits_[condition].peak_of(
          parallel.size() > 1 ? Circuit::in_parallel(parallel) : parallel.front());
      together += peak.watts * static_cast<double>(parallel.size());
      steps.push_back(peak.step);
    }
    const double whole = full * static_cast<double>(modules_.size());
    // Rounding in the sums must not show as a loss or a gain.
    const auto share = [&](double watts) {
      return watts > 0.99999 * whole ? 1 : static_cast<float>(watts / whole);
    };
    shade_.kept_by_module[i] = share(apart);
    shade_.kept_by_string[i] = share(std::min(together, apart));
    for (std::size_t m = 0; m < modules_.size() && condition > 0; ++m) {
      if (modules_[m].is_uneven)
        note_heat(i, m, light.total(), condition, steps[m * strings / modules_.size() % trackers]);
    }
  }

  void note_heat(std::size_t i, std::size_t module, double irradiance, std::size_t condition,
                 std::size_t step) {
    const HotCell cell = circuits_[condition].hottest_cell(modules_[module].light, step);
    const double heat = irradiance * (cell.watts / kConditions[condition].first /
                                          cell_area_m2(parts_, fit_.cells_in_series) +
                                      static_cast<double>(cell.light) / kFullLight);
    if (cell.watts <= 0) return;
    if (shade_.heated.empty() || shade_.heated.back().hour != i) shade_.heated.push_back({i});
    if (heat > shade_.heated.back().heat_w_m2)
      shade_.heated.back() = {i, module, static_cast<float>(heat), static_cast<float>(irradiance)};
  }

  const Roof& roof_;
  const std::vector<Bank>& banks_;
  const ArrayParts& parts_;
  DatasheetFit fit_;
  /// Of whole cells along the module.
  int rows_;
  CellPoints cell_points_;
  std::vector<ShadowCaster> casters_;
  std::vector<std::pair<Point, Point>> bounds_;
  std::vector<PlacedModule> modules_;
  std::vector<Circuit> circuits_;
  std::vector<std::vector<Solved>> even_curves_;
  Solved uneven_;
  /// Of the strings on each tracker.
  std::vector<std::vector<Curve>> curves_;
  ArrayShade shade_;
};

}  // namespace

double cell_area_m2(const ArrayParts& parts, int cells_in_series) {
  constexpr double kShareOfCells = 0.9;
  return kShareOfCells * parts.length_m * parts.width_m / cells_in_series;
}

ArrayShade simulate_shade(const Roof& roof, const Layout& layout, std::size_t array,
                          const ArrayParts& parts, const Daylight& day, double latitude_deg) {
  return ShadeRun(roof, layout, array, parts).run(day, latitude_deg);
}

}  // namespace liakada
