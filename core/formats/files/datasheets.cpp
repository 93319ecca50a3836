#include <liakada/common/text.hpp>
#include <liakada/formats/files/readers.hpp>
#include <liakada/formats/files/refusals.hpp>

namespace liakada::files {
namespace {

/// The `Key=value` lines of a PVsyst file, by their key in lower case. The first of a key counts.
class Entries {
 public:
  explicit Entries(std::string_view text) {
    Row row;
    for (Rows rows(text, '\n'); rows.next(row);) {
      std::string_view value = row[0];
      const std::string key = compact(take_until(value, '='));
      entries_.emplace(key, Entry{trimmed(value), row.line});
      last_line_ = row.line;
      is_whole_ = is_whole_ || (key.starts_with("endofpvobject") &&
                                (key.ends_with("module") || key.ends_with("inverter")));
    }
  }

  [[nodiscard]] std::string text(const char* key) const {
    const auto found = entries_.find(key);
    return found == entries_.end() ? "" : excerpt(found->second.value);
  }

  /// Copies a value times a factor, if the file has it.
  void copy(const char* key, const char* field, Datasheet& part, double factor = 1) const {
    const auto found = entries_.find(key);
    if (found == entries_.end()) return;
    const auto number = parse_any_number(found->second.value);
    if (!number) refuse_number(found->second.line, text(key), key);
    if (*number != 0) part.values[field] = *number * factor;
  }

  void check_whole() const {
    if (!is_whole_) refuse_cut_off(last_line_);
  }

 private:
  struct Entry {
    std::string_view value;
    int line = 0;
  };
  std::map<std::string, Entry, std::less<>> entries_;
  int last_line_ = 0;
  bool is_whole_ = false;
};

void make_relative(Datasheet& part, const char* coefficient, const char* base) {
  if (part.values.contains(coefficient) && part.values.contains(base)) {
    part.values[coefficient] /= part.values[base];
  } else {
    part.values.erase(coefficient);
  }
}

/// PVsyst gives the coefficients of current and voltage in mA/K and mV/K.
void read_pan(const Entries& entries, Datasheet& part) {
  for (const char* key : {"voc", "isc", "vmp", "imp", "width"}) entries.copy(key, key, part);
  entries.copy("pnom", "watts", part);
  entries.copy("height", "length", part);
  entries.copy("ncels", "cells", part);
  entries.copy("mupmpreq", "powerCoefficient", part, 0.01);
  entries.copy("muisc", "iscCoefficient", part, 0.001);
  entries.copy("muvocspec", "vocCoefficient", part, 0.001);
  make_relative(part, "iscCoefficient", "isc");
  make_relative(part, "vocCoefficient", "voc");
}

void read_ond(const Entries& entries, Datasheet& part) {
  entries.copy("pnomconv", "kw", part);
  entries.copy("efficeuro", "efficiency", part, 0.01);
  entries.copy("vabsmax", "maxVolts", part);
  entries.copy("vmppmin", "minTrackingVolts", part);
  entries.copy("nbmppt", "trackers", part);
  entries.copy("nightloss", "nightWatts", part);
  const Words phases(entries.text("monotri"));
  if (phases.is("mono|tri")) part.values["phases"] = phases.is("tri") ? 3 : 1;
}

}  // namespace

bool read_pvsyst(std::string_view text, Inspection& inspection) {
  constexpr std::size_t kLargest = 1'000'000;
  if (text.size() > kLargest || !Words(text).has("pvobject")) return false;
  const Entries entries(text);
  entries.check_whole();
  const Words object(entries.text("pvobject"));
  const bool is_module = object.is("pvmodule");
  const std::string maker = entries.text("manufacturer");
  const std::string model = entries.text("model");
  Datasheet part{model.starts_with(maker) ? model : maker + " " + model};
  (is_module ? read_pan : read_ond)(entries, part);
  if (!part.values.contains(is_module ? "watts" : "kw"))
    refuse("no-rating", "", "the file gives the power of no module or inverter");
  inspection.kind = is_module ? "module" : "inverter";
  inspection.format = is_module ? "pan" : "ond";
  inspection.parts = {part};
  return true;
}

bool has_modules(const Sheet& sheet) {
  return sheet.mentions("v oc ref") && sheet.mentions("i sc ref");
}

/// SAM's list has its headings, then a row of units and one of variable names. Its coefficients are
/// in A/K, V/K and %/K.
void read_modules(const Sheet& sheet, Inspection& inspection) {
  constexpr std::array<std::pair<std::string_view, const char*>, 12> kFields = {
      {{"stc", "watts"},
       {"v oc ref", "voc"},
       {"i sc ref", "isc"},
       {"v mp ref", "vmp"},
       {"i mp ref", "imp"},
       {"alpha sc", "iscCoefficient"},
       {"beta oc", "vocCoefficient"},
       {"gamma r|gamma pmp", "powerCoefficient"},
       {"t noct", "noct"},
       {"n s", "cells"},
       {"length", "length"},
       {"width", "width"}}};
  std::map<const char*, const Column*> columns;
  for (const Row& title : sheet.titles()) {
    for (const Column& column : sheet.columns()) {
      for (const auto& [heading, field] : kFields) {
        if (Words(title[column.index]).is(heading)) columns.emplace(field, &column);
      }
    }
  }
  sheet.for_each([&](const Row& row) {
    Datasheet part{std::string(row[0].substr(0, 200))};
    for (const auto& [field, column] : columns) {
      if (const double value = sheet.number(row, *column).value_or(0); value != 0)
        part.values[field] = value;
    }
    make_relative(part, "iscCoefficient", "isc");
    make_relative(part, "vocCoefficient", "voc");
    if (part.values.contains("powerCoefficient")) part.values["powerCoefficient"] /= 100;
    if (part.values.contains("watts")) inspection.parts.push_back(std::move(part));
  });
  if (inspection.parts.empty())
    refuse("no-rating", "", "the file gives the power of no module or inverter");
  inspection.format = "sam-modules";
}

}  // namespace liakada::files
