#include <liakada/formats/inputs.hpp>
#include <liakada/formats/library.hpp>
#include <liakada/formats/place_packs.hpp>

namespace liakada {
namespace {

struct InverterClass {
  double up_to_kw = 0;
  LossCurve curve;
};

struct Base {
  Input inputs;
  Json presets;
  Json per_euro;
  Json grid_co2;
  Places places;
  Parts inverters;
  Parts batteries;
  std::map<std::string, LoadShape> load_shapes;
  std::vector<InverterClass> inverter_classes;
  Market market;
  std::vector<MarketZone> market_zones;
};

/// A pattern, an effect, a factor, and the least, most and step of the pattern's number.
NameRule read_name_rule(const Json& row) {
  const auto number = [&](std::size_t i) { return row.at(i).get<double>(); };
  return {name_words(row.at(0).get<std::string>()),
          static_cast<NameRule::Effect>(number(1)),
          number(2),
          number(3),
          number(4),
          number(5)};
}

/// A table of `fields`, of which the first is the rating, and `rows` of maker, model, a value or
/// null for each field, and series.
Parts read_parts(const Json& table) {
  const Json& fields = table.at("fields");
  std::vector<NameRule> rules;
  for (const Json& rule : table.at("rules")) rules.push_back(read_name_rule(rule));
  Parts parts(fields.at(0).get<std::string>(),
              static_cast<std::size_t>(table.at("settled").get<double>()), std::move(rules));
  for (const Json& row : table.at("rows")) {
    Part part;
    part.series = row.back().get<std::string>();
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (row.at(i + 2).is_number())
        part.ratings[fields[i].get<std::string>()] = row[i + 2].get<double>();
    }
    parts.add(row.at(0).get<std::string>(), row.at(1).get<std::string>(), std::move(part));
  }
  return parts;
}

Place read_town(const Json& town) {
  const auto number = [&](const char* key) { return town.at(key).get<double>(); };
  const auto text = [&](const char* key) { return town.at(key).get<std::string>(); };
  Place place{text("id"),
              text("name"),
              text("nameEl"),
              "",
              {number("latitude"), number("longitude"), number("elevation"), number("utcOffset")}};
  if (const Json* ghi = member(&town, "ghi")) place.ghi_kwh_m2 = numbers_in(*ghi);
  place.air_c = numbers_in(town.at("temperature"));
  place.daily_range_k = numbers_in(town.at("range"));
  return place;
}

InverterClass read_inverter_class(const Json& packed) {
  std::vector<EfficiencyPoint> points;
  for (const Json& point : packed.at("points"))
    points.push_back({point.at(0).get<double>(), point.at(1).get<double>()});
  return {packed.at("upToKw").get<double>(), fit_loss_curve(points)};
}

/// Thousandths, by month, kind of day and hour.
LoadShape read_load_shape(const Json& values) {
  LoadShape shape{};
  std::size_t next = 0;
  for (auto& month : shape) {
    for (auto& day : month) {
      for (float& hour : day) hour = static_cast<float>(values.at(next++).get<double>() / 1000);
    }
  }
  return shape;
}

/// Euros a MWh, and per cent.
Market read_market(const Json& pack) {
  const auto text = [&](const char* key) { return pack.at(key).get<std::string>(); };
  Market market{text("zone"), text("from"), text("to"), numbers_in(pack.at("prices")),
                numbers_in(pack.at("zeros"))};
  for (double& price : market.prices) price /= 1000;
  for (double& share : market.zero_shares) share /= 100;
  return market;
}

Base read_base(const Json& pack) {
  Base base;
  base.inputs = read_input_table(pack.at("inputs"));
  base.presets = pack.at("presets");
  base.per_euro = pack.at("perEuro");
  base.grid_co2 = pack.at("gridCo2");
  base.inverters = read_parts(pack.at("inverters"));
  base.batteries = read_parts(pack.at("batteries"));
  for (const auto& [profile, values] : pack.at("loadShapes").get_ref<const Json::object_t&>())
    base.load_shapes[profile] = read_load_shape(values);
  for (const Json& town : pack.at("towns")) base.places.add(read_town(town));
  for (const Json& packed : pack.at("inverterClasses"))
    base.inverter_classes.push_back(read_inverter_class(packed));
  base.market = read_market(pack.at("market"));
  for (const Json& row : pack.at("marketZones")) {
    base.market_zones.push_back({row.at(0).get<std::string>(), row.at(1).get<std::string>(),
                                 row.at(2).get<double>(), row.at(3).get<double>()});
  }
  return base;
}

template <typename Pack>
const Pack& need(const std::optional<Pack>& pack, const char* name) {
  if (!pack) throw MissingPack(name);
  return *pack;
}

}  // namespace

struct Library::Packs {
  std::optional<Base> base;
  std::optional<Json> preset_sources;
  std::optional<Parts> modules;
  std::optional<ClimateGrid> greek_grid;
  std::optional<ClimateGrid> world_grid;
  std::map<std::string, ClimateGrid> climate_tiles;
  std::optional<Places> towns;
  std::optional<ZoneMap> zones;
  std::vector<Market> markets;
};

Library::Library() : packs_(std::make_unique<Packs>()) {}
Library::~Library() = default;

void Library::add_pack(std::string_view name, std::string_view bytes) {
  if (name == "base") {
    packs_->base = read_base(parse_json(bytes));
  } else if (name == "preset-sources") {
    packs_->preset_sources = parse_json(bytes);
  } else if (name == "modules") {
    packs_->modules = read_parts(parse_json(bytes));
  } else if (name == "greek-grid") {
    packs_->greek_grid = read_grid_pack(bytes);
  } else if (name == "world-grid") {
    packs_->world_grid = read_grid_pack(bytes);
  } else if (name.starts_with("climate-")) {
    ClimateGrid tile = read_grid_pack(bytes);
    packs_->climate_tiles[std::string(name)] = std::move(tile);
  } else if (name == "towns") {
    packs_->towns = read_town_pack(bytes);
  } else if (name == "zones") {
    packs_->zones = read_zone_pack(bytes);
  } else if (name.starts_with("market-")) {
    packs_->markets.push_back(read_market(parse_json(bytes)));
  } else {
    refuse("unknown-pack", "", "there is no data pack named {name}", {{"name", std::string(name)}});
  }
}

const Input& Library::inputs(std::string_view document) const {
  return *need(packs_->base, "base").inputs.field(document);
}
const Json& Library::presets() const { return need(packs_->base, "base").presets; }
const Json& Library::preset_sources() const {
  return need(packs_->preset_sources, "preset-sources");
}
std::optional<double> Library::grid_co2(const std::string& country) const {
  const Json* kg = member(&need(packs_->base, "base").grid_co2, country);
  return kg ? std::optional(kg->get<double>()) : std::nullopt;
}
std::optional<double> Library::per_euro(const std::string& currency) const {
  const Json* rate = member(&need(packs_->base, "base").per_euro, currency);
  return rate ? std::optional(rate->get<double>()) : std::nullopt;
}

const Places& Library::places() const { return need(packs_->base, "base").places; }
const Parts& Library::inverters() const { return need(packs_->base, "base").inverters; }
const Parts& Library::batteries() const { return need(packs_->base, "base").batteries; }
const LoadShape& Library::load_shape(const std::string& profile) const {
  return need(packs_->base, "base").load_shapes.at(profile);
}
const Parts& Library::modules() const { return need(packs_->modules, "modules"); }
const ClimateGrid& Library::greek_grid() const { return need(packs_->greek_grid, "greek-grid"); }

ClimateGrid Library::climate(const Tiling& tiling, const MapWindow& around) const {
  ClimateGrid near{tiling.step_deg};
  const auto take_from = [&](const ClimateGrid& grid) {
    for (const ClimatePoint& point : grid.points) {
      if (around.meets(point.latitude_deg, point.longitude_deg)) near.points.push_back(point);
    }
  };
  for (const std::string& name : tiles_of(tiling, around)) {
    if (const auto tile = packs_->climate_tiles.find(name); tile != packs_->climate_tiles.end()) {
      take_from(tile->second);
      continue;
    }
    const ClimateGrid& whole = need(packs_->world_grid, name.c_str());
    near.points.clear();
    if (whole.step_deg == tiling.step_deg) take_from(whole);
    break;
  }
  return near;
}

const Places& Library::world_places() const { return need(packs_->towns, "towns"); }
const ZoneMap& Library::zones() const { return need(packs_->zones, "zones"); }

const std::vector<MarketZone>& Library::market_zones() const {
  return need(packs_->base, "base").market_zones;
}

const Market& Library::market(const std::string& zone) const {
  if (const Market& first = need(packs_->base, "base").market; first.zone == zone) return first;
  for (const Market& market : packs_->markets) {
    if (market.zone == zone) return market;
  }
  std::string name = "market-" + zone;
  for (char& letter : name) letter = static_cast<char>(std::tolower(letter));
  throw MissingPack(name);
}

LossCurve Library::inverter_curve(double rated_kw) const {
  const auto& classes = need(packs_->base, "base").inverter_classes;
  for (const InverterClass& size : classes) {
    if (rated_kw <= size.up_to_kw) return size.curve;
  }
  return classes.back().curve;
}

}  // namespace liakada
