#pragma once

#include <liakada/formats/files/dates.hpp>
#include <optional>
#include <string_view>

namespace liakada::files {

/// What one cell says of a date and a time. A part that it does not give is 0 or empty.
struct Moment {
  Date date;
  /// As in 01/02/2024, where `date` has the first number as its day.
  bool may_be_swapped = false;
  /// Up to 24:00.
  std::optional<Seconds> clock;
  std::optional<Seconds> utc_offset;
  /// It is followed by the end of its interval.
  bool is_range = false;

  [[nodiscard]] bool has_date() const { return date.day > 0; }
};

/// A date, a time, both or a month's name, in any usual spelling. The date may still be invalid.
std::optional<Moment> parse_moment(std::string_view cell);

/// The same written as one number: yyyymmdd[hh[mm[ss]]], Unix time, or a spreadsheet's day count.
std::optional<Moment> moment_of_number(double value);

}  // namespace liakada::files
