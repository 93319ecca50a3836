#pragma once

#include <liakada/common/clock.hpp>
#include <liakada/common/notice.hpp>
#include <liakada/formats/files/dates.hpp>
#include <liakada/sun/position.hpp>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace liakada::files {

/// Answers to what a file may leave open. An empty one is not given.
struct ReadOptions {
  std::string kind;
  /// A heading, a number from 1, or `sum`.
  std::string column;
  std::string unit;
  std::string date_order;
  std::string stamps;
  char decimal_mark = 0;
  /// The study's site, to whose standard time the hours are brought.
  std::optional<Location> site;
  SummerTime summer_time;
};

/// A module or an inverter, by the names of a project's fields.
struct Datasheet {
  std::string name;
  std::map<std::string, double> values;
};

/// What a file was read as, and what a project takes from it.
struct Inspection {
  std::string kind;
  std::string format;
  /// From the start of the first interval to the end of the last, by the file's own clock.
  std::optional<std::pair<Seconds, Seconds>> period;
  Seconds step = 0;
  std::string unit;
  std::vector<std::string> columns;
  /// Its totals, such as `totalKwh`.
  std::map<std::string, double> totals;
  /// By month, or by direction for a horizon.
  std::vector<double> chart;
  /// What was repaired or assumed. Each quotes one number, `count`.
  std::vector<Notice> warnings;

  /// Fields of the project's `weather`, `consumption` or `site`, or `prices`.
  std::map<std::string, std::vector<double>> series;
  std::map<std::string, double> values;
  std::vector<Datasheet> parts;

  /// Says nothing for a count of 0.
  void warn(const char* code, const char* text, double count);
};

/// Refuses a file until the `option` is given as one of `choices`, which stand between `|`.
[[noreturn]] void ask(const char* code, const char* option, const std::string& choices,
                      const char* question, const std::string& value = "", int line = 0);

}  // namespace liakada::files
