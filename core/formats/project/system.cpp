#include <liakada/formats/project/system.hpp>

namespace liakada {
namespace {

double read_kwp(const Fields& array, const Fields& module, std::vector<Notice>& warnings) {
  if (!array.given("count")) {
    if (!array.given("kwp"))
      refuse("required", array.path("kwp"), "is required, or else a module and a count");
    return array.number("kwp");
  }
  if (!module.has("watts")) {
    if (array.given("kwp")) return array.number("kwp");
    refuse("required", array.given("module") ? module.path("watts") : module.path(),
           "is required with a count");
  }
  const double kwp = array.number("count") * module.number("watts") / 1000;
  if (array.given("kwp") && std::abs(array.number("kwp") / kwp - 1) > 0.01) {
    warnings.push_back(make_notice("size-mismatch", array.path("kwp"),
                                   "the modules add up to {kwp} kWp, which is used instead",
                                   {{"kwp", kwp}}));
  }
  return kwp;
}

Array read_array(const Fields& fields, const OfferContext& context, bool is_simple, Offer& offer) {
  Fields module = fields.object("module");
  if (module.model()) module = module.from_catalogue(context.library.modules(), "unknown-module");
  Array array;
  array.kwp = read_kwp(fields, module, offer.warnings);
  array.tilt_deg = fields.number("tilt");
  array.azimuth_deg =
      fields.number_or("azimuth", context.so_far.site.location.latitude_deg < 0 ? 0 : 180);
  array.power_coefficient_per_k = module.number("powerCoefficient");
  array.reflects = !is_simple;
  array.heat_loss = is_simple ? noct_heat_loss(module.number("noct"))
                              : faiman_heat_loss(fields.choice<Mounting>("mounting"));
  if (!is_simple) array.efficiency_at_200 = module.number("lowLightEfficiency");
  return array;
}

Inverter read_inverter(const Fields& fields, const Library& library, bool is_simple,
                       std::optional<double> kwp) {
  constexpr double kNightShare = 0.0003;
  const double count = fields.number("count");
  const double unit_kw = kwp ? fields.number_or("kw", *kwp / count) : fields.number("kw");
  const LossCurve typical = library.inverter_curve(unit_kw);
  const double efficiency =
      fields.number_or("efficiency", std::round(european_efficiency(typical) * 1000) / 1000);
  Inverter inverter;
  inverter.rated_kw = count * unit_kw;
  inverter.tracking_efficiency = fields.number("trackingEfficiency");
  if (is_simple) {
    inverter.curve.linear = 1 - efficiency;
    return inverter;
  }
  inverter.curve = scaled_to(typical, efficiency);
  inverter.limit_kw = inverter.rated_kw;
  inverter.night_kw = count * fields.number_or("nightWatts", kNightShare * unit_kw * 1000) / 1000;
  return inverter;
}

std::vector<Derate> read_derates(const Fields& offer, bool is_simple) {
  offer.at_most_one_of({"systemLoss", "losses"});
  if (!offer.given("losses") && offer.has("systemLoss"))
    return {{"system", offer.number("systemLoss")}};
  const Fields losses = offer.object("losses");
  std::vector<Derate> derates;
  for (const char* name :
       {"soiling", "mismatch", "wiring", "lightInduced", "nameplate", "availability"}) {
    if (!is_simple || losses.given(name)) derates.push_back({name, losses.number(name)});
  }
  return derates;
}

}  // namespace

std::vector<Fields> inverters_of(const Fields& offer, const Library& library) {
  offer.at_most_one_of({"inverter", "inverters"});
  std::vector<Fields> inverters =
      offer.given("inverters") ? offer.list("inverters") : std::vector{offer.object("inverter")};
  for (Fields& inverter : inverters) {
    if (inverter.model())
      inverter = inverter.from_catalogue(library.inverters(), "unknown-inverter");
  }
  return inverters;
}

void read_system(const Fields& fields, const OfferContext& context, Offer& offer) {
  const bool is_simple = context.project.text("model") == "hdkr-noct";
  const std::vector<Fields> inverters = inverters_of(fields, context.library);
  System& system = offer.system;
  for (const Fields& array : fields.list_with_defaults("arrays")) {
    WiredArray& wired = system.arrays.emplace_back();
    wired.array = read_array(array, context, is_simple, offer);
    if (!array.given("inverter")) continue;
    wired.inverter = static_cast<std::size_t>(array.integer("inverter"));
    if (*wired.inverter >= inverters.size())
      refuse_range(array.path("inverter"), 0, static_cast<double>(inverters.size() - 1),
                   array.number("inverter"));
  }
  const auto sized_by = inverters.size() == 1 ? std::optional(system.kwp()) : std::nullopt;
  for (const Fields& inverter : inverters)
    system.inverters.push_back(read_inverter(inverter, context.library, is_simple, sized_by));
  system.derates = read_derates(fields, is_simple);
}

}  // namespace liakada
