#include <algorithm>
#include <liakada/formats/files/sheet.hpp>

namespace liakada::files {
namespace {

/// What follows the label's first word in the cell, whatever its case.
std::string_view after_label(std::string_view cell, std::string_view label) {
  label = label.substr(0, label.find(' '));
  const auto* found = std::search(cell.begin(), cell.end(), label.begin(), label.end(),
                                  [](char a, char b) { return (a | 0x20) == b; });
  return cell.substr(static_cast<std::size_t>(found - cell.begin()));
}

/// In `Latitude: 35,9` split at commas, the decimals are in the next cell.
std::optional<double> number_in(std::string_view text, std::string_view next) {
  const bool is_split = text.find_first_of(".,") == std::string_view::npos && !next.empty() &&
                        next.find_first_not_of("0123456789") == std::string_view::npos;
  return leading_number(is_split ? std::string(text) + "." + std::string(next) : std::string(text));
}

/// The number after a cell's label, else beside the cell, else below it.
std::optional<double> value_by(const Row& title, const Row* next, std::size_t i,
                               std::string_view label) {
  std::string_view text = after_label(title[i], label);
  // As in NASA's "Elevation from MERRA-2: ... = 4.38 meters".
  text.remove_prefix(text.find('=') + 1);
  // As in CAMS's "Latitude (positive North, ISO 19115): 55.79".
  if (const std::size_t end = text.find("):"); end != std::string_view::npos)
    text.remove_prefix(end);
  // As in PVWatts's "Lat, Lon: 39.73, -105.18".
  if (label.starts_with("lon") && Words(title[i]).has("lat lon|latitude longitude"))
    text.remove_prefix(text.find(", ") + 1);
  if (leading_number(text)) return number_in(text, title[i + 1]);
  if (const auto beside = parse_any_number(title[i + 1])) return beside;
  return next ? parse_any_number((*next)[i]) : std::nullopt;
}

}  // namespace

std::optional<double> Sheet::stated(std::string_view labels) const {
  while (!labels.empty()) {
    const std::string_view label = take_until(labels, '|');
    for (std::size_t row = 0; row < titles_.size(); ++row) {
      const Row& title = titles_[row];
      const Row* next = row + 1 < titles_.size() ? &titles_[row + 1] : nullptr;
      for (std::size_t i = 0; i < title.cells.size(); ++i) {
        if (!Words(title[i]).has(label)) continue;
        if (const auto value = value_by(title, next, i, label)) return value;
      }
    }
  }
  return std::nullopt;
}

}  // namespace liakada::files
