#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace liakada {

/// Finds the rows of a table by name, forgiving what a folding function removes.
class NameIndex {
 public:
  using Folding = std::string (*)(std::string_view);

  explicit NameIndex(Folding folding) : folding_(folding) {}

  /// A row may have several names. Of equally good matches, the earlier row comes first.
  void add(std::size_t row, std::string_view name);

  /// Rows with a name that holds every word of the query: whole names first, then beginnings.
  [[nodiscard]] std::vector<std::size_t> search(std::string_view query, std::size_t limit) const;

  /// The rows that have exactly this name.
  [[nodiscard]] std::vector<std::size_t> named(std::string_view name) const;

  /// The best match, or else the row whose name is spelt most like the query.
  [[nodiscard]] std::size_t nearest(std::string_view query) const;

 private:
  struct Entry {
    std::string key;
    std::size_t row = 0;
  };

  [[nodiscard]] std::string key_of(std::string_view name) const;

  Folding folding_;
  std::vector<Entry> entries_;
};

}  // namespace liakada
