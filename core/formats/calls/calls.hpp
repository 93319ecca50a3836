#pragma once

#include <liakada/common/progress.hpp>
#include <liakada/formats/assumptions.hpp>
#include <liakada/formats/calls/workspace.hpp>
#include <liakada/formats/fields.hpp>

namespace liakada {

struct Call {
  Workspace& workspace;
  Json input;
  Json options;
  const Progress& progress;
};

/// Arguments other than a project, checked against their table in `data/inputs/`.
class Arguments {
 public:
  Arguments(const Library& library, const char* table, const Json& json);
  const Fields* operator->() const { return &fields_; }
  const Fields& operator*() const { return fields_; }

  /// A position in a list of `size` entries.
  [[nodiscard]] std::size_t index(const char* key, std::size_t size) const;

 private:
  Assumptions unused_;
  Fields fields_;
};

Json call_open_project(const Call& call);
Json call_locate(const Call& call);
Json call_evaluate(const Call& call);
Json call_orientation_map(const Call& call);
Json call_analyse_cash_flows(const Call& call);

Json call_hourly(const Call& call);
Json call_typical_days(const Call& call);

Json call_roof(const Call& call);
Json call_shadows(const Call& call);
Json call_health(const Call& call);
Json call_cover_cells(const Call& call);
Json call_check_module(const Call& call);

Json call_appraise(const Call& call);
Json call_off_grid(const Call& call);

Json call_risk(const Call& call);
Json call_tornado(const Call& call);
Json call_size_map(const Call& call);
Json call_suggest(const Call& call);
Json call_rank_tariffs(const Call& call);

Json call_search_places(const Call& call);
Json call_search_modules(const Call& call);
Json call_search_inverters(const Call& call);
Json call_search_batteries(const Call& call);
Json call_list_presets(const Call& call);
Json call_presets(const Call& call);

}  // namespace liakada
