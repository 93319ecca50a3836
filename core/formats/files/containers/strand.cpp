#include <algorithm>
#include <liakada/formats/files/cells.hpp>
#include <liakada/formats/files/containers/strand.hpp>
#include <liakada/formats/files/refusals.hpp>
#include <liakada/formats/files/zip.hpp>

namespace liakada::files {
namespace {

constexpr std::string_view kSumWords = "total*|subtotal*|sum|summe|synol*|somme|totaal";

/// A strand's nearest title that no other has; empty if there is none.
std::string label_of(const Strand& own, const std::vector<const Strand*>& strands) {
  const auto lacks = [&](const Row& title) {
    return std::all_of(strands.begin(), strands.end(), [&](const Strand* other) {
      const std::vector<Row>& titles = other->head().titles;
      return other == &own || std::none_of(titles.begin(), titles.end(), [&](const Row& row) {
               return row.cells == title.cells;
             });
    });
  };
  const std::vector<Row>& titles = own.head().titles;
  // The first table's titles begin with those of the whole file.
  const std::size_t reach =
      &own == strands.front() ? strands.back()->head().titles.size() : titles.size();
  for (std::size_t back = 1; back <= std::min(reach, titles.size()); ++back) {
    const Row& title = titles[titles.size() - back];
    if (!is_sum(title) && lacks(title)) return excerpt(line_of(title));
  }
  return "";
}

void append_cell(std::string& text, std::string cell, char separator) {
  std::replace_if(
      cell.begin(), cell.end(),
      [](char c) { return c == '\t' || c == '\n' || c == '\r' || c == '"'; }, ' ');
  text += (cell.find(separator) == std::string::npos ? cell : '"' + cell + '"') + separator;
  if (text.size() > kMaxFileBytes) refuse_too_large();
}

std::string heading_of(const Block& block, std::size_t i) {
  return std::string(block.headings.front()[i]) +
         (block.headings.size() > 1 ? " " + std::string(block.headings.back()[i]) : "");
}

/// Those that are neither stamps nor empty.
std::vector<std::size_t> value_columns(const Strand& strand) {
  std::vector<std::size_t> columns;
  for (std::size_t i = 0; i < strand.head().headings.front().cells.size(); ++i) {
    const auto has_cell = [&](const auto& reading) { return !reading.second[i].empty(); };
    if (!is_moment(strand.head().first[i]) &&
        std::any_of(strand.readings.begin(), strand.readings.end(), has_cell))
      columns.push_back(i);
  }
  return columns;
}

std::string titles_and_stamp_headings(const std::vector<const Strand*>& strands, char separator) {
  std::string text;
  const Block& head = strands.front()->head();
  for (const Row& title : head.titles) {
    if (strands.size() > 1 && excerpt(line_of(title)) == label_of(*strands.front(), strands))
      continue;
    append_cell(text, line_of(title), separator);
    text += '\n';
  }
  for (std::size_t i = 0; i < head.first.cells.size(); ++i) {
    if (is_moment(head.first[i])) append_cell(text, heading_of(head, i), separator);
  }
  return text;
}

}  // namespace

std::string line_of(const Row& row) {
  std::string line;
  for (const std::string_view cell : row.cells) line.append(line.empty() ? "" : " ").append(cell);
  return line;
}

bool is_sum(const Row& row) { return Words(line_of(row)).has(kSumWords) && row.cells.size() > 1; }

bool has_twin(const Strand& own, const std::vector<const Strand*>& strands) {
  return std::any_of(strands.begin(), strands.end(), [&](const Strand* other) {
    return other != &own && label_of(own, strands) == label_of(*other, strands) &&
           other->head().headings.front().cells == own.head().headings.front().cells;
  });
}

/// Rows are in the order of the file, and have the stamps of the first strand that has them.
std::string side_by_side(const std::vector<const Strand*>& strands, char separator) {
  std::string text = titles_and_stamp_headings(strands, separator);
  std::vector<std::pair<const Strand*, std::size_t>> columns;
  std::map<RowKey, int> lines;
  for (const Strand* strand : strands) {
    if (strand->stray) refuse_row(strand->stray->line, excerpt((*strand->stray)[0]));
    const Block& block = strand->head();
    const std::string label = strands.size() > 1 ? label_of(*strand, strands) : "";
    for (const std::size_t i : value_columns(*strand)) {
      columns.emplace_back(strand, i);
      append_cell(text, (label.empty() ? "" : label + " ") + heading_of(block, i), separator);
    }
    for (const auto& [stamp, row] : strand->readings) lines.emplace(stamp, row.line);
  }
  std::map<int, const RowKey*> order;
  for (const auto& [stamp, line] : lines) order.emplace(line, &stamp);
  for (const auto& [line, stamp] : order) {
    text += '\n';
    for (const std::string_view cell : stamp->first)
      append_cell(text, std::string(cell), separator);
    for (const auto& [strand, i] : columns) {
      const auto found = strand->readings.find(*stamp);
      append_cell(text, found == strand->readings.end() ? "" : std::string(found->second[i]),
                  separator);
    }
  }
  return text + '\n';
}

}  // namespace liakada::files
