#include <liakada/formats/answer.hpp>
#include <liakada/formats/calls/calls.hpp>
#include <liakada/formats/project/versions.hpp>
#include <liakada/formats/service.hpp>

namespace liakada {
namespace {

struct Method {
  std::string_view name;
  Json (*run)(const Call&);
  bool takes_project = true;
};

constexpr std::array kMethods = {
    Method{"evaluate", call_evaluate},
    Method{"orientationMap", call_orientation_map},
    Method{"analyseCashFlows", call_analyse_cash_flows, false},
    Method{"openProject", call_open_project},
    Method{"locate", call_locate},
    Method{"hourly", call_hourly},
    Method{"typicalDays", call_typical_days},
    Method{"risk", call_risk},
    Method{"tornado", call_tornado},
    Method{"sizeMap", call_size_map},
    Method{"suggest", call_suggest},
    Method{"searchBatteries", call_search_batteries, false},
    Method{"searchPlaces", call_search_places, false},
    Method{"searchModules", call_search_modules, false},
    Method{"searchInverters", call_search_inverters, false},
    Method{"listPresets", call_list_presets, false},
    Method{"presets", call_presets, false},
};

constexpr std::array kToolMethods = {
    Method{"roof", call_roof},
    Method{"shadows", call_shadows},
    Method{"health", call_health},
    Method{"coverCells", call_cover_cells},
    Method{"checkModule", call_check_module},
    Method{"appraise", call_appraise},
    Method{"offGrid", call_off_grid},
    Method{"rankTariffs", call_rank_tariffs},
};

std::optional<Json> run_among(std::span<const Method> methods, std::string_view name,
                              Workspace& workspace, std::string_view input,
                              std::string_view options, const Progress& progress) {
  for (const Method& known : methods) {
    if (known.name != name) continue;
    return known.run({workspace,
                      known.takes_project ? migrate(parse_json(input)) : parse_json(input),
                      parse_json(options), progress});
  }
  return std::nullopt;
}

}  // namespace

Service::Service() : workspace_(std::make_unique<Workspace>()) {}
Service::~Service() = default;

std::string Service::add_pack(std::string_view name, std::string_view bytes) {
  return answer([&] {
    workspace_->last_home.reset();
    workspace_->library.add_pack(name, bytes);
    return Json();
  });
}

std::string Service::call(std::string_view method, std::string_view input, std::string_view options,
                          const Progress& progress) {
  workspace_->surround = apply_surroundings;
  const auto is_named = [&](const Method& known) { return known.name == method; };
  if (std::none_of(kToolMethods.begin(), kToolMethods.end(), is_named))
    return call_without_tools(method, input, options, progress);
  return answer(
      [&] { return *run_among(kToolMethods, method, *workspace_, input, options, progress); });
}

std::string Service::call_without_tools(std::string_view method, std::string_view input,
                                        std::string_view options, const Progress& progress) {
  return answer([&] {
    std::optional<Json> value = run_among(kMethods, method, *workspace_, input, options, progress);
    if (!value)
      refuse("unknown-method", "", "there is no call named {name}",
             {{"name", std::string(method)}});
    return std::move(*value);
  });
}

}  // namespace liakada
