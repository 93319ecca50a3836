#pragma once

#include <liakada/formats/files/containers/blocks.hpp>
#include <map>
#include <set>
#include <string>

namespace liakada::files {

/// The cells of a row's date and time, and how many rows of its table had them before it.
using RowKey = std::pair<std::vector<std::string_view>, int>;
using Readings = std::map<RowKey, Row>;

/// Tables that carry on from each other.
struct Strand {
  std::vector<const Block*> blocks;
  std::set<std::string> words;
  Readings readings;
  /// The first row within its tables that is neither a reading nor a total.
  std::optional<Row> stray;

  [[nodiscard]] const Block& head() const { return *blocks.front(); }
};

/// Its cells, with spaces between them.
std::string line_of(const Row& row);

/// Whether it is a row of totals.
bool is_sum(const Row& row);

/// Whether neither a title nor its heading tells a strand from another.
bool has_twin(const Strand& own, const std::vector<const Strand*>& strands);

/// One table, in which each strand's headings follow the title that tells it from the others.
std::string side_by_side(const std::vector<const Strand*>& strands, char separator);

}  // namespace liakada::files
