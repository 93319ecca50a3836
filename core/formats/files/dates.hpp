#pragma once

#include <cstdint>
#include <string>

/// Real dates, as files have them, in seconds or days since 1970.
namespace liakada::files {

using Seconds = std::int64_t;

inline constexpr Seconds kMinute = 60;
inline constexpr Seconds kHour = 60 * kMinute;
inline constexpr Seconds kDay = 24 * kHour;
/// Steps from this length up are months.
inline constexpr Seconds kShortestMonth = 28 * kDay;

/// Month and day count from 1.
struct Date {
  int year = 0;
  int month = 0;
  int day = 0;
};

bool is_valid(const Date& date);
Seconds start_of(const Date& date);
Date date_at(Seconds time);
Seconds next_month(Seconds time);

constexpr Seconds floor_to(Seconds time, Seconds step) {
  return time - (time % step + step) % step;
}

/// Monday is 0.
constexpr int weekday_at(Seconds time) {
  return static_cast<int>(((floor_to(time, kDay) / kDay + 3) % 7 + 7) % 7);
}

/// The engine's day, from 0, for a date; −1 for a leap day.
int day_of_year(const Date& date);

/// As `2024-03-01T00:15`.
std::string iso_text(Seconds time);

}  // namespace liakada::files
