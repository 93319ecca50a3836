#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <numeric>
#include <span>
#include <vector>

/// The engine's one time convention: 8,760 hours of local standard time, each named by its start.
/// Hours, days and months count from 0. The year has no leap day and begins on a Monday, as 2018
/// did.
namespace liakada {

inline constexpr int kMonths = 12;
inline constexpr int kDays = 365;
inline constexpr int kHoursPerDay = 24;
inline constexpr int kHours = kDays * kHoursPerDay;

using Monthly = std::array<double, kMonths>;
using Hourly = std::vector<float>;

inline constexpr std::array<int, kMonths + 1> kFirstDay = {0,   31,  59,  90,  120, 151, 181,
                                                           212, 243, 273, 304, 334, 365};

constexpr int days_in(int month) { return kFirstDay[month + 1] - kFirstDay[month]; }
constexpr int first_hour(int month) { return kFirstDay[month] * kHoursPerDay; }

constexpr int month_of_day(int day) {
  const int guess = day / 31;
  return day >= kFirstDay[guess + 1] ? guess + 1 : guess;
}

/// It keeps four running totals, since each addition to one waits for the last.
double sum_of_floats(std::span<const float> values);

template <typename Range>
double sum(const Range& values) {
  if constexpr (std::is_same_v<typename Range::value_type, float>) {
    return sum_of_floats({values.data(), values.size()});
  } else {
    return std::accumulate(values.begin(), values.end(), 0.0);
  }
}

/// The sum of a member, or of a function, over a range.
template <typename Range, typename Term>
double sum(const Range& items, Term term) {
  double total = 0;
  for (const auto& item : items) total += std::invoke(term, item);
  return total;
}

template <typename Series>
auto hours_of_day(Series& hourly, int day) {
  return std::span(hourly.data() + std::ptrdiff_t{day} * kHoursPerDay, kHoursPerDay);
}

template <typename Series>
auto hours_of_month(Series& hourly, int month) {
  return std::span(hourly.data() + first_hour(month),
                   static_cast<std::size_t>(days_in(month)) * kHoursPerDay);
}

inline Monthly monthly_sums(const Hourly& hourly) {
  Monthly sums{};
  for (int month = 0; month < kMonths; ++month) sums[month] = sum(hours_of_month(hourly, month));
  return sums;
}

}  // namespace liakada
