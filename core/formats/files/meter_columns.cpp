#include <algorithm>
#include <array>
#include <liakada/formats/files/meter_columns.hpp>
#include <liakada/formats/files/refusals.hpp>

namespace liakada::files {
namespace {

using Columns = std::vector<const Column*>;

constexpr std::string_view kImport =
    "*import*|*consum*|consom*|afname|*verbruik*|*bezug*|*verbrauch*|prelev*|preliev*|usage|used|"
    "use|katanal*|aporrof*|delivered|levering|load|drawn|bought|purchased|"
    "from grid|soutir*|forbru*|forbrukning|pobor|kulutus|1 8 0|1 8 1|1 8 2|ae";
constexpr std::string_view kExport =
    "*export*|*inject*|injec*|inyec*|*einspeis*|immess*|immis*|vertid*|exced*|terug*|produ*|"
    "generat*|generac*|erzeug*|solar|pv|egchy*|paragog*|feed*|return*|received|"
    "sold|to grid|autoconsum*|2 8 0|2 8 1|2 8 2|as";
constexpr std::string_view kOther =
    "cost*|price*|prix|preis|kosten|precio|importe|eur|usd|gbp|pence|p|temp*|volt*|tension|current|"
    "amp*|reactiv*|reativ*|reattiv*|blind*|aergo*|*kvar*|*varh|kva|id|ean|cups|"
    "mpan|mprn|nmi|pod|prm|cpe|number|no|nr|serial|account|status|quality|estim*|flag|code|gas|m3|"
    "charges|bedrag|betrag|montant|chreos*|therm*|water|duration|length|co2|factor|inductiv*|"
    "capacitiv*";
/// Words that tell one register of a meter from another.
constexpr std::string_view kRegisters =
    "t1|t2|t3|t4|1|2|3|f1|f2|f3|p1|p2|p3|l1|l2|l3|day|night|dag|nacht|tag|peak|off|offpeak|on|mid|"
    "shoulder|low|high|normal|normaal|dal|piek|laag|hoog|hc|hp|ht|nt|"
    "creuses|pleines|punta|llano|valle|vazio|cheias|ponta|imer*|nychta*|nychter*|meiomen*|kanonik*|"
    "tariff|tarif|tarief|rate|register|zone";
constexpr std::string_view kTotal = "total*|totaal|sum|summe|gesamt|synol*";

template <typename Test>
Columns only(const Columns& columns, Test test) {
  Columns kept;
  std::copy_if(columns.begin(), columns.end(), std::back_inserter(kept),
               [&](const Column* column) { return test(*column); });
  return kept;
}

/// Keeps the columns that pass, if any does.
template <typename Test>
void prefer(Columns& columns, Test test) {
  if (Columns kept = only(columns, test); !kept.empty()) columns = std::move(kept);
}

std::string without_registers(const Column& column) {
  std::string rest;
  for (std::string_view words = column.words.text(); !words.empty();) {
    const std::string_view word = take_until(words, ' ');
    if (!Words(word).has(kRegisters)) rest += word;
  }
  return rest;
}

bool are_registers(const Columns& columns) {
  return std::all_of(columns.begin(), columns.end(), [&](const Column* column) {
    const bool is_named =
        column->words.has(kImport) ||
        !Words(column->heading).has("meter|value|column|channel|contador|zahler|metritis");
    return is_named && column->words.has(kRegisters) &&
           without_registers(*column) == without_registers(*columns.front());
  });
}

bool any_example(const Column& column, const std::function<bool(const Words&)>& test) {
  return std::any_of(column.examples.begin(), column.examples.end(),
                     [&](std::string_view cell) { return test(Words(cell)); });
}

bool is_identifier(const Column& column) {
  return column.examples.size() == 1 && column.examples[0].size() >= 6 &&
         column.examples[0].find_first_not_of("0123456789") == std::string_view::npos;
}

void find_text_columns(const Sheet& sheet, MeterColumns& found) {
  for (const Column& column : sheet.columns()) {
    if (column.kind != CellKind::kText) continue;
    const bool names_flows = any_example(column, [](const Words& cell) {
      return cell.has(kImport) || is_export(cell) ||
             cell.has("gas|electric*|elektri*|strom|stroom");
    });
    if (any_example(column, [](const Words& cell) { return cell.is("kwh|wh|mwh|kw|w"); })) {
      found.unit = &column;
    } else if (column.words.has("*status*|estado|quality|metodo*|note*")) {
      continue;
    } else if (names_flows ||
               column.words.has("register*|tariff*|tarif*|zone|channel|obis|direction|fascia")) {
      found.registers.push_back(&column);
    }
  }
}

/// Where two columns have one heading, their numbers tell them apart.
std::string choice_for(const Sheet& sheet, const Column& column) {
  const auto& columns = sheet.columns();
  const auto is_namesake = [&](const Column& other) { return other.heading == column.heading; };
  std::string name = column.name();
  std::replace(name.begin(), name.end(), '|', ' ');
  if (!column.heading.empty() && std::count_if(columns.begin(), columns.end(), is_namesake) > 1)
    name += " (" + std::to_string(column.index + 1) + ")";
  return name;
}

/// The column of numbers with this heading, choice or number from 1.
const Column* column_named(const Sheet& sheet, const std::string& name) {
  if (name.empty()) return nullptr;
  const std::string wanted = Words(name).text();
  for (const Column& column : sheet.columns()) {
    if (column.kind == CellKind::kNumber && (Words(column.name()).text() == wanted ||
                                             Words(choice_for(sheet, column)).text() == wanted ||
                                             std::to_string(column.index + 1) == name))
      return &column;
  }
  return nullptr;
}

/// Into the order of their headings, if each is another time of day. Midnight may end the day.
void sort_by_clock(Columns& columns) {
  std::map<Seconds, const Column*> by_clock;
  for (const Column* column : columns) {
    const Moment heading = parse_moment(column->heading).value_or(Moment());
    if (!heading.clock) return;
    const bool ends_day = *heading.clock == 0 && column == columns.back() && !heading.is_range;
    by_clock[ends_day ? kDay : *heading.clock] = column;
  }
  if (by_clock.size() != columns.size()) return;
  std::transform(by_clock.begin(), by_clock.end(), columns.begin(),
                 [](const auto& entry) { return entry.second; });
}

}  // namespace

std::optional<MeterUnit> unit_in(const Words& words) {
  constexpr std::array<std::pair<std::string_view, MeterUnit>, 5> kUnits = {
      {{"*kwh*|kw h|k wh|k w h|kilowatt hour*", {"kWh", 1}},
       {"*mwh|m wh", {"MWh", 1000}},
       {"wh|watt hour*", {"Wh", 0.001}},
       {"kw|k w|kilowatt*", {"kW", 1, true}},
       {"w|watt*", {"W", 0.001, true}}}};
  for (const auto& [spellings, unit] : kUnits) {
    if (words.has(spellings)) return unit;
  }
  return std::nullopt;
}

bool is_export(const Words& words) { return words.has(kExport); }
bool is_other_quantity(const Words& words) { return words.has(kOther); }

Columns choose_column(const Sheet& sheet, const Columns& candidates, const ReadOptions& options,
                      bool may_add) {
  if (const Column* named = column_named(sheet, options.column)) return {named};
  if (candidates.empty()) refuse("no-values", "", "no column of the table holds the values wanted");
  if (options.column.empty() ? candidates.size() == 1 : may_add && options.column == "sum")
    return candidates;
  std::string choices;
  for (const Column* column :
       std::span(candidates).first(std::min<std::size_t>(candidates.size(), 20)))
    choices += (choices.empty() ? "" : "|") + choice_for(sheet, *column);
  ask("ask-column", "column", choices + (may_add ? "|sum" : ""), "which column holds the values?");
}

MeterColumns find_meter_columns(const Sheet& sheet, const Timeline& timeline,
                                const ReadOptions& options) {
  MeterColumns found;
  find_text_columns(sheet, found);
  Columns numbers;
  for (const Column& column : sheet.columns()) {
    if (column.kind == CellKind::kNumber && !is_identifier(column)) numbers.push_back(&column);
  }
  found.values = only(numbers, [&](const Column& column) {
    const bool is_of_day = column.words.empty() ||
                           column.words.text().find_first_of("0123456789") != std::string::npos;
    return is_of_day && !column.words.has(kTotal) &&
           !(column.words.empty() && (column.examples.empty() || timeline.uses(column)));
  });
  found.is_day_per_row = found.values.size() >= 23 && options.column.empty();
  if (found.is_day_per_row) {
    sort_by_clock(found.values);
    return found;
  }

  numbers = only(numbers, [&](const Column& column) {
    return !timeline.uses(column) && !(column.examples.empty() && column.words.empty());
  });
  found.has_exports =
      !only(numbers, [](const Column& column) { return is_export(column.words); }).empty();
  found.values = only(numbers, [](const Column& column) {
    return !is_export(column.words) && !is_other_quantity(column.words);
  });
  // Gas is billed in kWh too, by its calorific value.
  const bool is_gas = sheet.mentions("calori*|brennwert") && !sheet.mentions("electric*|elektri*");
  const bool has_only_others =
      found.values.empty() && (found.has_exports || sheet.mentions("gas|water|therms"));
  if (options.column.empty() && (is_gas || has_only_others)) refuse_not_electricity();
  prefer(found.values, [](const Column& column) {
    return !column.examples.empty() || column.words.has(kImport);
  });
  prefer(found.values, [](const Column& column) { return column.words.has(kImport); });
  prefer(found.values, [](const Column& column) { return unit_in(column.words).has_value(); });
  prefer(found.values, [](const Column& column) {
    return !unit_in(column.words).value_or(MeterUnit()).is_power;
  });
  prefer(found.values, [](const Column& column) { return !column.words.has("max*|min|minimum"); });
  prefer(found.values, [](const Column& column) { return column.words.has(kTotal); });
  if (found.values.size() < 2 || !options.column.empty() || !are_registers(found.values))
    found.values = choose_column(sheet, found.values, options, true);
  return found;
}

}  // namespace liakada::files
