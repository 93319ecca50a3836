#include <algorithm>
#include <array>
#include <liakada/formats/files/cells.hpp>
#include <liakada/formats/files/conversions.hpp>
#include <liakada/formats/files/moment.hpp>
#include <liakada/formats/files/refusals.hpp>
#include <liakada/formats/files/rows.hpp>

namespace liakada::files {
namespace {

constexpr int kMostTitleRows = 60;

/// Adds line breaks, so that the converted row has the number of the file's own.
void reach_line(std::string& text, int& line, int wanted) {
  do text += '\n';
  while (++line < wanted);
}

[[noreturn]] void refuse_short(const Row& row) {
  if (row.is_unended) refuse_cut_off(row.line);
  refuse_row(row.line, excerpt(row[0]));
}

/// EnergyPlus: hour 1 ends at 01:00. Radiation is in Wh/m², and each field has a code for
/// "missing".
std::string convert_epw(Rows rows, const Row& location) {
  constexpr std::array<std::pair<std::size_t, double>, 6> kFields = {
      {{13, 9999}, {14, 9999}, {15, 9999}, {6, 99.9}, {21, 999}, {33, 999}}};
  std::string text;
  for (const auto& [label, index] :
       {std::pair{"Latitude", 6}, {"Longitude", 7}, {"Time zone", 8}, {"Elevation", 9}})
    text += std::string(label) + ": " + std::string(location[index]) + "\n";
  text += "Year\tMonth\tDay\tHour\tGHI W/m2\tDNI\tDHI\tTemperature\tWind speed\tPrecipitation";
  int line = 5;
  Row row;
  for (bool in_data = false; rows.next(row);) {
    if (!parse_any_number(row[0]) && (!in_data || row.cells.size() < 6)) continue;
    in_data = true;
    if (row.width < 22 || (row.is_unended && row.width < 30)) refuse_short(row);
    reach_line(text, line, row.line);
    for (std::size_t i = 0; i < 4; ++i) text += std::string(row[i]) + "\t";
    for (const auto& [index, missing] : kFields) {
      const auto value = parse_any_number(row[index]);
      text +=
          (value ? *value < missing ? std::to_string(*value) : "" : std::string(row[index])) + "\t";
    }
  }
  return text + "\n";
}

/// As in `12839 MIAMI FL -5 N 25 48 W 80 16 2`.
bool is_tmy2_heading(const Row& row) {
  const std::size_t count = row.cells.size();
  return count >= 10 && row[0].size() == 5 && Words(row[count - 7]).is("n|s") &&
         Words(row[count - 4]).is("e|w");
}

/// NREL's fixed columns: hour 1 ends at 01:00, temperature and wind are in tenths, and nines are
/// missing.
std::string convert_tmy2(Rows rows, const Row& heading) {
  const auto from_end = [&](std::size_t back) { return heading[heading.cells.size() - back]; };
  const auto angle = [&](std::size_t back, std::string_view negative) {
    const double value = parse_any_number(from_end(back - 1)).value_or(0) +
                         parse_any_number(from_end(back - 2)).value_or(0) / 60;
    return std::to_string(Words(from_end(back)).is(negative) ? -value : value);
  };
  std::string text = "Latitude: " + angle(7, "s") + "\tLongitude: " + angle(4, "w") +
                     "\tTime zone: " + std::string(from_end(8)) +
                     "\tElevation: " + std::string(from_end(1)) +
                     "\nYear\tMonth\tDay\tHour\tGHI W/m2\tDNI\tDHI\tTemperature\tWind speed";
  int line = 2;
  for (Row row; rows.next(row);) {
    if (row.line <= heading.line) continue;
    const std::string record(row[0]);
    if (record.size() < 98) refuse_short(row);
    reach_line(text, line, row.line);
    text += "19" + record.substr(0, 2);
    for (const auto& [at, size] : {std::pair{2, 2}, {4, 2}, {6, 2}, {16, 4}, {22, 4}, {28, 4}})
      text += "\t" + record.substr(at, size);
    for (const auto& [at, size] : {std::pair{66, 4}, {94, 3}}) {
      const std::string tenths = record.substr(at, size);
      text += "\t" + (tenths.find_first_not_of('9') == std::string::npos ? "" : tenths + "e-1");
    }
  }
  return text + "\n";
}

/// The column of January, if February to December follow it.
std::optional<std::size_t> january_in(const Row& row) {
  int next = 1;
  for (std::size_t i = 0; i < row.cells.size(); ++i) {
    const auto moment = parse_moment(row[i]);
    next = moment && !moment->has_date() && moment->date.month == next ? next + 1 : 1;
    if (next > kMonths) return i + 1 - kMonths;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Converted> convert_headless_weather(std::string_view text, char separator) {
  Row row;
  Rows rows(text, separator);
  for (int count = 0; count < kMostTitleRows && rows.next(row); ++count) {
    if (Words(row[0]).is("location") && row.cells.size() >= 10)
      return Converted{convert_epw(rows, row), "epw"};
  }
  rows = Rows(text, ' ');
  for (int count = 0; count < kMostTitleRows && rows.next(row); ++count) {
    if (is_tmy2_heading(row)) return Converted{convert_tmy2(Rows(text, '\n'), row), "tmy2"};
  }
  return std::nullopt;
}

std::optional<std::string> turn_months(std::string_view text, char separator) {
  constexpr std::size_t kMostQuantities = 40;
  std::string turned;
  Row row;
  Rows rows(text, separator);
  std::optional<std::size_t> january;
  for (int count = 0; count < kMostTitleRows && rows.next(row) && !(january = january_in(row));
       ++count) {
    for (const std::string_view cell : row.cells) turned += std::string(cell) + " ";
    turned += '\n';
  }
  if (!january) return std::nullopt;
  // NASA POWER has a row for each quantity and year.
  const bool has_years = *january > 0 && Words(row[*january - 1]).is("year");
  std::vector<std::string> names;
  std::map<std::string, std::vector<Row>> years;
  while (rows.next(row) && names.size() < kMostQuantities) {
    const std::string name(*january > (has_years ? 1 : 0) ? row[0] : "");
    const auto index =
        static_cast<std::size_t>(std::find(names.begin(), names.end(), name) - names.begin());
    if (index == names.size()) names.push_back(name);
    auto& year = years[has_years ? std::string(row[*january - 1]) : "2018"];
    year.resize(std::max(year.size(), index + 1));
    year[index] = row;
  }
  // The titles are padded, so that the separator is found even where they outnumber the months.
  for (std::size_t at = turned.find('\n'); at != std::string::npos; at = turned.find('\n', at + 2))
    turned.insert(at, "\t");
  turned += "Year\tMonth";
  for (const std::string& name : names) turned += "\t" + name;
  for (const auto& [year, quantities] : years) {
    for (std::size_t month = 0; month < kMonths; ++month) {
      turned += "\n" + year + "\t" + std::to_string(month + 1);
      for (const Row& quantity : quantities)
        turned += "\t" + std::string(quantity[*january + month]);
    }
  }
  return turned + "\n";
}

}  // namespace liakada::files
