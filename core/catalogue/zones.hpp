#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <string_view>
#include <utility>
#include <vector>

namespace liakada {

struct TimeZone {
  double utc_offset_h = 0;
  std::string_view summer_time = "none";

  /// Four times the quarter hours ahead of UTC, counted from −16 h, plus the rule's number.
  static TimeZone from_code(int code) {
    constexpr std::array<std::string_view, 4> kRules = {"none", "europe", "north-america", "south"};
    return {std::floor(code / 4.0) / 4 - 16, kRules[static_cast<unsigned>(code) % 4]};
  }
};

/// The time zone of each cell of a quarter degree, in runs from the south pole and the date line.
struct ZoneMap {
  static constexpr int kPerDegree = 4;
  /// The cell after each run, and its zone's code.
  std::vector<std::pair<int, int>> runs;

  [[nodiscard]] TimeZone at(double latitude_deg, double longitude_deg) const {
    const auto index = [](double angle_deg, int span_deg) {
      return std::min(static_cast<int>((angle_deg + span_deg / 2.0) * kPerDegree),
                      span_deg * kPerDegree - 1);
    };
    const int cell = index(latitude_deg, 180) * 360 * kPerDegree + index(longitude_deg, 360);
    return TimeZone::from_code(
        std::partition_point(runs.begin(), runs.end() - 1, [&](const auto& run) {
          return run.first <= cell;
        })->second);
  }
};

}  // namespace liakada
