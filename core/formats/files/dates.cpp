#include <liakada/common/calendar.hpp>
#include <liakada/formats/files/dates.hpp>

namespace liakada::files {
namespace {

constexpr bool is_leap(int year) { return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0); }

std::string padded(Seconds value) { return (value < 10 ? "0" : "") + std::to_string(value); }

}  // namespace

bool is_valid(const Date& date) {
  return date.year >= 1900 && date.year <= 2200 && date.month >= 1 && date.month <= kMonths &&
         date.day >= 1 &&
         date.day <=
             days_in(date.month - 1) + static_cast<int>(date.month == 2 && is_leap(date.year));
}

Seconds start_of(const Date& date) {
  constexpr int kDaysTo1970 = 719162;
  const int past = date.year - 1;
  const int leap_days =
      past / 4 - past / 100 + past / 400 + static_cast<int>(date.month > 2 && is_leap(date.year));
  return kDay * (past * kDays + leap_days + kFirstDay[date.month - 1] + date.day - 1 - kDaysTo1970);
}

Date date_at(Seconds time) {
  Date date{1971 + static_cast<int>(time / (kDay * 1461 / 4)), 1, 1};
  while (start_of(date) > time) --date.year;
  int day = static_cast<int>((time - start_of(date)) / kDay);
  if (is_leap(date.year) && day == kFirstDay[2]) return {date.year, 2, 29};
  if (is_leap(date.year) && day > kFirstDay[2]) --day;
  return {date.year, month_of_day(day) + 1, day - kFirstDay[month_of_day(day)] + 1};
}

Seconds next_month(Seconds time) {
  const Date date = date_at(time);
  return start_of({date.year + date.month / kMonths, date.month % kMonths + 1, 1});
}

int day_of_year(const Date& date) {
  return date.month == 2 && date.day == 29 ? -1 : kFirstDay[date.month - 1] + date.day - 1;
}

std::string iso_text(Seconds time) {
  const Date date = date_at(time);
  const Seconds clock = time - floor_to(time, kDay);
  return std::to_string(date.year) + "-" + padded(date.month) + "-" + padded(date.day) + "T" +
         padded(clock / kHour) + ":" + padded(clock % kHour / kMinute);
}

}  // namespace liakada::files
