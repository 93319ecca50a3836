#include <algorithm>
#include <liakada/formats/files/cells.hpp>
#include <liakada/formats/files/containers/stacked.hpp>
#include <liakada/formats/files/containers/strand.hpp>
#include <liakada/formats/files/moment.hpp>
#include <set>

namespace liakada::files {
namespace {

constexpr std::size_t kMostStrands = 20;

/// The words of a table's titles that may tell what it holds, and not when.
std::set<std::string> title_words(const Block& block) {
  std::set<std::string> words;
  for (const Row& title : block.titles) {
    if (is_sum(title)) continue;
    const std::string folded = fold(line_of(title));
    for (std::string_view rest = folded; !rest.empty();) {
      const std::string_view word = take_until(rest, ' ');
      if (!is_digit(word.front()) && !is_moment(word)) words.emplace(word);
    }
  }
  return words;
}

Strand strand_of(const Block& block, char separator) {
  Strand strand{{&block}, title_words(block)};
  std::vector<std::size_t> columns;
  for (std::size_t i = 0; i < block.first.cells.size(); ++i) {
    if (is_moment(block.first[i])) columns.push_back(i);
  }
  std::map<std::vector<std::string_view>, int> seen;
  int shift = 0;
  Row row;
  for (Rows rows(block.body, separator); rows.next(row);) {
    if (shift == 0) shift = block.first.line - row.line;
    row.line += shift;
    if (!is_moment(row[block.stamp])) {
      if (!strand.stray && !is_sum(row)) strand.stray = row;
      continue;
    }
    std::vector<std::string_view> cells;
    cells.reserve(columns.size());
    for (const std::size_t column : columns) cells.push_back(row[column]);
    strand.readings.emplace(RowKey(cells, seen[cells]++), row);
  }
  return strand;
}

struct Overlap {
  std::size_t shared = 0;
  std::size_t differing = 0;
};

Overlap overlap_of(const Strand& one, const Strand& other) {
  Overlap overlap;
  for (const auto& [stamp, row] : one.readings) {
    const auto found = other.readings.find(stamp);
    if (found == other.readings.end()) continue;
    ++overlap.shared;
    overlap.differing += found->second.cells != row.cells ? 1 : 0;
  }
  return overlap;
}

bool is_labelled_like(const Strand& later, const Strand& first) {
  return later.head().headings.front().cells == first.head().headings.front().cells &&
         later.head().headings.back().cells == first.head().headings.back().cells &&
         std::includes(first.words.begin(), first.words.end(), later.words.begin(),
                       later.words.end());
}

/// Two downloads of one meter may overlap, and a few of their values may have been corrected.
bool carries_on(const Strand& later, const Strand& first) {
  return is_labelled_like(later, first) &&
         5 * overlap_of(later, first).differing <= later.readings.size();
}

/// Empty if there are too many.
std::vector<Strand> strands_of(const std::vector<Block>& blocks, char separator) {
  std::vector<Strand> strands;
  for (const Block& block : blocks) {
    Strand own = strand_of(block, separator);
    const auto first = std::find_if(strands.begin(), strands.end(),
                                    [&](const Strand& known) { return carries_on(own, known); });
    if (first == strands.end()) {
      if (strands.size() == kMostStrands) return {};
      strands.push_back(std::move(own));
      continue;
    }
    first->blocks.push_back(&block);
    for (auto& [stamp, row] : own.readings) first->readings.insert_or_assign(stamp, std::move(row));
    if (!first->stray) first->stray = own.stray;
  }
  return strands;
}

/// 0 for months, 1 for days and 2 for times of day.
int fineness(const Block& block) {
  int finest = 0;
  for (const std::string_view cell : block.first.cells) {
    if (const auto moment = is_moment(cell) ? parse_moment(cell) : std::nullopt)
      finest = std::max(finest, moment->clock ? 2 : static_cast<int>(moment->has_date()));
  }
  return finest;
}

bool has_negative(const Strand& strand) {
  return std::any_of(strand.readings.begin(), strand.readings.end(), [](const auto& reading) {
    return std::any_of(
        reading.second.cells.begin(), reading.second.cells.end(),
        [](std::string_view cell) { return parse_any_number(cell).value_or(0) < 0; });
  });
}

/// A summary by days or months, or a peak; or, under the same label as the energy drawn, a balance
/// or an export, which its signs give away.
bool is_beside(const Strand& own, const Strand& other) {
  const std::size_t rows = own.readings.size();
  if (4 * rows <= other.readings.size() && fineness(own.head()) < fineness(other.head()))
    return true;
  if (overlap_of(own, other).shared != rows) return false;
  if (rows == 1 && other.readings.size() > 1) return true;
  const Words heading(line_of(own.head().headings.front()));
  return (is_labelled_like(own, other) || is_labelled_like(other, own)) &&
         heading.has("usage|consum*|*verbr*|katanal*") && has_negative(own) && !has_negative(other);
}

/// The file with only a strand's rows, its first titles and headings, and the lines of the rest.
std::string joined(std::string_view text, const Strand& strand) {
  const char* at = strand.head().body.data();
  std::string kept(text.data(), at);
  for (const Block* block : strand.blocks) {
    kept.append(static_cast<std::size_t>(std::count(at, block->body.data(), '\n')), '\n');
    kept += block->body;
    at = block->body.data() + block->body.size();
  }
  return kept.append(at, text.data() + text.size());
}

std::optional<std::string> unstack_blocks(std::string_view text, const std::vector<Block>& blocks,
                                          char separator, Inspection& inspection) {
  const std::vector<Strand> strands = strands_of(blocks, separator);
  if (strands.size() == 1) return joined(text, strands.front());
  std::vector<const Strand*> kept;
  for (const Strand& own : strands) {
    if (std::none_of(strands.begin(), strands.end(),
                     [&](const Strand& other) { return is_beside(own, other); }))
      kept.push_back(&own);
  }
  const bool fit_together = std::all_of(kept.begin(), kept.end(), [&](const Strand* own) {
    return !has_twin(*own, kept) &&
           2 * overlap_of(*own, *kept.front()).shared >=
               std::min(own->readings.size(), kept.front()->readings.size());
  });
  if (kept.empty() || !fit_together) return std::nullopt;
  inspection.warn("tables-left-out", "tables of summaries, balances or exports left out: {count}",
                  static_cast<double>(strands.size() - kept.size()));
  return side_by_side(kept, separator);
}

}  // namespace

std::optional<std::string> unstack(std::string_view text, Inspection& inspection) {
  // Titles may be most of the rows, so the separator is not found by counting them.
  for (const char separator : {'\t', ';', ','}) {
    if (text.find(separator) == std::string_view::npos) continue;
    const std::vector<Block> blocks = find_blocks(text, separator);
    if (blocks.size() > 1) return unstack_blocks(text, blocks, separator, inspection);
    if (!blocks.empty()) break;
  }
  return std::nullopt;
}

}  // namespace liakada::files
