#include <algorithm>
#include <liakada/catalogue/name_index.hpp>
#include <liakada/common/text.hpp>
#include <utility>

namespace liakada {
namespace {

bool has_every_word(std::string_view key, std::string_view words) {
  while (!words.empty()) {
    const std::string_view word = words.substr(0, words.find(' '));
    if (key.find(word) == std::string_view::npos) return false;
    words.remove_prefix(std::min(words.size(), word.size() + 1));
  }
  return true;
}

}  // namespace

std::string NameIndex::key_of(std::string_view name) const {
  std::string key = folding_(name);
  std::erase(key, ' ');
  return key;
}

void NameIndex::add(std::size_t row, std::string_view name) {
  entries_.push_back({key_of(name), row});
}

std::vector<std::size_t> NameIndex::search(std::string_view query, std::size_t limit) const {
  const std::string words = folding_(query);
  const std::string whole = key_of(query);
  std::vector<std::pair<int, std::size_t>> matches;
  for (const auto& [key, row] : entries_) {
    if (!has_every_word(key, words)) continue;
    const std::size_t at = key.find(whole);
    const int faults =
        (key == whole ? 0 : 1) + (at == 0 ? 0 : 1) + (at == std::string::npos ? 1 : 0);
    matches.emplace_back(whole.empty() ? 0 : faults, row);
  }
  std::sort(matches.begin(), matches.end());
  std::vector<std::size_t> rows;
  std::vector<bool> is_listed;
  for (std::size_t i = 0; i < matches.size() && rows.size() < limit; ++i) {
    const std::size_t row = matches[i].second;
    if (row >= is_listed.size()) is_listed.resize(row + 1);
    if (!is_listed[row]) rows.push_back(row);
    is_listed[row] = true;
  }
  return rows;
}

std::vector<std::size_t> NameIndex::named(std::string_view name) const {
  const std::string whole = key_of(name);
  std::vector<std::size_t> rows;
  for (const auto& [key, row] : entries_) {
    if (key == whole && std::find(rows.begin(), rows.end(), row) == rows.end()) rows.push_back(row);
  }
  return rows;
}

std::size_t NameIndex::nearest(std::string_view query) const {
  if (const auto found = search(query, 1); !found.empty()) return found.front();
  const std::string whole = key_of(query);
  std::pair<std::size_t, std::size_t> best{std::string::npos, 0};
  for (const auto& [key, row] : entries_) best = std::min(best, {edit_distance(whole, key), row});
  return best.second;
}

}  // namespace liakada
