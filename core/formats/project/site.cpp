#include <liakada/formats/project/site.hpp>

namespace liakada {
namespace {

ClimatePoint grid_climate(const Library& library, double latitude_deg, double longitude_deg,
                          std::optional<double> elevation_m) {
  constexpr double kReachKm = 50;
  const auto point = library.greek_grid().at(latitude_deg, longitude_deg, elevation_m, kReachKm);
  if (!point)
    refuse("no-climate", "site",
           "there is no bundled climate here; give weather with its temperatures");
  return *point;
}

const Place& read_place(const Fields& site, const Library& library) {
  site.at_most_one_of({"place", "latitude"});
  site.at_most_one_of({"place", "longitude"});
  const std::string id = site.text("place");
  const Place* place = library.places().find(id);
  if (!place) {
    refuse("unknown-place", site.path("place"),
           R"(unknown town "{value}"; did you mean "{suggestion}"?)",
           {{"value", id}, {"suggestion", library.places().nearest(id).id}});
  }
  return *place;
}

/// The town's own normals where it has them, and otherwise the grid's.
ClimatePoint town_climate(const Place& place, const Library& library) {
  const Location& at = place.location;
  ClimatePoint point{at.latitude_deg, at.longitude_deg, at.elevation_m, {}};
  if (!place.ghi_kwh_m2)
    point = grid_climate(library, at.latitude_deg, at.longitude_deg, at.elevation_m);
  point.normals = {place.ghi_kwh_m2.value_or(point.normals.ghi_kwh_m2),
                   place.air_c.value_or(point.normals.air_c)};
  return point;
}

/// Replaces the bundled climate with what the project gives, and says which radiation is used.
void read_weather(const Fields& weather, KnownWeather& known, std::string& climate) {
  weather.at_most_one_of({"monthlyGhi", "dailyGhi", "hourlyGhi"});
  weather.at_most_one_of({"monthlyTemperature", "hourlyTemperature"});
  if ((weather.given("hourlyDhi") || weather.given("hourlyDni")) && !weather.given("hourlyGhi")) {
    refuse("required", weather.path("hourlyGhi"), "is required with its diffuse or direct part");
  }
  known.hourly = {weather.hourly("hourlyGhi"), weather.hourly("hourlyDhi"),
                  weather.hourly("hourlyDni"), weather.hourly("hourlyTemperature"),
                  weather.hourly("hourlyWind")};
  known.daily_ghi_kwh_m2 = weather.numbers("dailyGhi");
  if (weather.given("monthlyTemperature"))
    known.normals.air_c = weather.monthly("monthlyTemperature");
  Monthly& ghi = known.normals.ghi_kwh_m2;
  if (weather.given("monthlyGhi")) {
    climate = "monthly";
    ghi = weather.monthly("monthlyGhi");
  } else if (weather.given("dailyGhi")) {
    climate = "daily";
    ghi = {};
    for (int day = 0; day < kDays; ++day) ghi[month_of_day(day)] += known.daily_ghi_kwh_m2[day];
  } else if (weather.given("hourlyGhi")) {
    climate = "hourly";
    ghi = monthly_sums(known.hourly.ghi_w_m2);
    for (double& month : ghi) month /= 1000;
  }
}

bool is_complete(const Fields& weather) {
  return (weather.given("monthlyGhi") || weather.given("dailyGhi") || weather.given("hourlyGhi")) &&
         (weather.given("monthlyTemperature") || weather.given("hourlyTemperature"));
}

}  // namespace

Site read_site(const Fields& project, const Library& library, SiteLabel& label) {
  const Fields fields = project.object("site");
  const Fields weather = project.object("weather");
  if (!fields.given("place") && !fields.given("latitude") && !fields.given("longitude")) {
    refuse("required", "site", "needs a place, or latitude and longitude");
  }
  ClimatePoint point;
  double utc_offset_h = 0;
  if (fields.given("place")) {
    const Place& place = read_place(fields, library);
    point = town_climate(place, library);
    utc_offset_h = place.location.utc_offset_h;
    label = {place.id, place.name, place.ghi_kwh_m2 ? "town" : "greek-grid",
             fields.given("name") ? "" : place.name_el};
  } else {
    point = {fields.number("latitude"), fields.number("longitude"), 0, {}};
    if (!is_complete(weather))
      point = grid_climate(library, point.latitude_deg, point.longitude_deg, std::nullopt);
    utc_offset_h = is_complete(weather) ? std::round(point.longitude_deg / 15) : 2;
    label.climate = "greek-grid";
  }
  if (fields.given("place") || !is_complete(weather)) label.summer_time = "europe";
  label.name = fields.label("name", label.name);
  point = at_elevation(point, fields.number_or("elevation", std::round(point.elevation_m)));

  Site site;
  site.location = {point.latitude_deg, point.longitude_deg, point.elevation_m,
                   fields.number_or("utcOffset", utc_offset_h)};
  site.albedo = fields.number("albedo");
  site.weather.normals = point.normals;
  read_weather(weather, site.weather, label.climate);
  if (!weather.given("hourlyWind")) site.weather.mean_wind_m_s = fields.number("windSpeed");
  const std::string sky =
      project.text_or("sky", project.text("model") == "hdkr-noct" ? "hdkr" : "perez");
  site.sky = sky == "hdkr" ? SkyModel::kHdkr : SkyModel::kPerez;
  return site;
}

SummerTime read_summer_time(const Fields& site, const SiteLabel& label) {
  // The Sundays of the engine's year on which the clocks change.
  const std::string rule = site.text_or("summerTime", label.summer_time);
  if (rule == "europe") return {83, 300};
  if (rule == "north-america") return {69, 307};
  return rule == "south" ? SummerTime{279, 90} : SummerTime{};
}

}  // namespace liakada
