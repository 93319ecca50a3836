#include <liakada/array/horizon.hpp>
#include <liakada/formats/result/roof.hpp>

namespace liakada {
namespace {

Json write_polygon(const Polygon& polygon) {
  return list_of(polygon, [](const Point& point) {
    return std::vector{std::round(point.x * 1000) / 1000, std::round(point.y * 1000) / 1000};
  });
}

Json write_array(const ArrayParts& parts, const ArrayLayout& layout) {
  const DatasheetFit fit = fit_datasheet(parts.ratings);
  return object_of({{"count", parts.count},
                    {"room", layout.room},
                    {"roomKwp", layout.room * parts.ratings.watts / 1000},
                    {"rowPitch", or_null(layout.row_pitch_m)},
                    {"diode", write_diode(fit.model.reference)},
                    {"meetsVocCoefficient", fit.meets_voc_coefficient},
                    {"fallback", fit.fallback.empty() ? Json() : Json(std::string(fit.fallback))}});
}

Json write_check(const char* name, double needed_pa, const std::optional<double>& rated_pa) {
  return object_of({{"name", name},
                    {"neededPa", needed_pa},
                    {"ratedPa", or_null(rated_pa)},
                    {"passes", rated_pa ? Json(*rated_pa > needed_pa) : Json()}});
}

}  // namespace

Json write_polygons(const std::vector<Polygon>& polygons) {
  return list_of(polygons, write_polygon);
}

Json write_diode(const Diode& diode) {
  return object_of({{"photoAmps", diode.photo_a},
                    {"saturationAmps", diode.saturation_a},
                    {"thermalVolts", diode.thermal_v},
                    {"seriesOhms", diode.series_ohm},
                    {"shuntOhms", diode.shunt_ohm}});
}

Json write_band(double glass_c) {
  return std::array{"normal", "ageing", "damage"}[static_cast<std::size_t>(heat_band(glass_c))];
}

Json write_layout(const Roof& roof, const Offer& offer, const RoofShade& shade,
                  const SummerTime& summer) {
  Json modules = Json::array();
  Json arrays = Json::array();
  Json hottest;
  double hottest_c = -kZeroCelsiusK;
  for (std::size_t i = 0; i < shade.arrays.size(); ++i) {
    arrays.push_back(write_array(offer.parts[i], shade.layout.arrays[i]));
    const std::size_t first = modules.size();
    if (const auto& spot = shade.arrays[i].hot_spot; spot && spot->glass_c > hottest_c) {
      hottest_c = spot->glass_c;
      const ClockTime time = clock_time(spot->hour, summer);
      hottest = object_of({{"band", write_band(hottest_c)},
                           {"glassCelsius", hottest_c},
                           {"module", first + spot->module},
                           {"month", time.month + 1},
                           {"hour", time.hour}});
    }
    for (const Bank& bank : shade.layout.arrays[i].banks) {
      for (const Panel& panel : bank.panels)
        modules.push_back(
            object_of({{"array", i},
                       {"corners", write_polygon(bank.plan_of(panel))},
                       {"loss", shade.arrays[i].module_loss[modules.size() - first]}}));
    }
  }
  return object_of(
      {{"azimuth", roof.azimuth_deg},
       {"faces",
        list_of(roof.faces(), [](const RoofFace& face) { return write_polygon(face.outline); })},
       {"modules", modules},
       {"arrays", arrays},
       {"hotSpot", hottest}});
}

Json write_sun_paths(const Site& site) {
  constexpr int kStepDeg = 5;
  constexpr int kPerHour = 12;
  const double middle_deg = site.location.latitude_deg < 0 ? 0 : 180;
  std::vector<double> azimuths;
  for (int i = -180; i <= 180; i += kStepDeg) azimuths.push_back(middle_deg + i);
  const auto path_on = [&](int day) {
    std::vector<double> elevations(azimuths.size());
    for (int step = 0; step < kHoursPerDay * kPerHour * 10; ++step) {
      const Vector3 sun =
          sun_position(site.location, day * kHoursPerDay + step / (10.0 * kPerHour));
      double& elevation = elevations[std::lround(
          (std::remainder(azimuth_deg(sun) - middle_deg, 360) + 180) / kStepDeg)];
      elevation = std::max(elevation, 90 - zenith_deg(sun));
    }
    return elevations;
  };
  return object_of({{"azimuths", azimuths},
                    {"june", path_on(171)},
                    {"march", path_on(79)},
                    {"december", path_on(354)},
                    {"horizon", list_of(azimuths, [&](double azimuth) {
                       return horizon_height_deg(site.horizon_deg, azimuth);
                     })}});
}

Json write_loads(const Exposure& exposure, const Offer& offer) {
  DesignLoads worst;
  bool covers_wind = true;
  bool is_near_peak_lift = false;
  for (const WiredArray& wired : offer.system.arrays) {
    const DesignLoads loads = design_loads(exposure, wired.array.tilt_deg);
    worst = {loads.peak_pa,
             loads.peak_wind_m_s,
             std::max(worst.snow_pa, loads.snow_pa),
             std::max(worst.front_wind_pa, loads.front_wind_pa),
             std::max(worst.front_snow_pa, loads.front_snow_pa),
             std::max(worst.rear_pa, loads.rear_pa)};
    covers_wind = covers_wind && loads.rear_pa;
    is_near_peak_lift = is_near_peak_lift ||
                        (loads.rear_pa && wired.array.tilt_deg > 10 && wired.array.tilt_deg < 15);
  }
  const LoadRatings& rated = offer.load_ratings;
  Json checks = Json::array();
  checks.push_back(write_check("rackWind", worst.peak_pa, rated.rack_wind_pa));
  checks.push_back(write_check("rackSnow", worst.snow_pa, rated.rack_snow_pa));
  checks.push_back(
      write_check("front", std::max(worst.front_wind_pa, worst.front_snow_pa), rated.front_pa));
  if (worst.rear_pa) checks.push_back(write_check("rear", *worst.rear_pa, rated.rear_pa));
  return object_of({{"peakWind", worst.peak_wind_m_s},
                    {"coversWind", covers_wind},
                    {"nearPeakLift", is_near_peak_lift},
                    {"checks", checks}});
}

}  // namespace liakada
