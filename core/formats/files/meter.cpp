#include <algorithm>
#include <cmath>
#include <liakada/formats/files/intervals.hpp>
#include <liakada/formats/files/meter_columns.hpp>
#include <liakada/formats/files/readers.hpp>

namespace liakada::files {
namespace {

constexpr double kMissing = -999;

/// Codes such as −999 stand for a missing value.
bool is_missing_code(double value) {
  return value == kMissing || value == -9999 || value == -99999 || value == -999.9;
}

class MeterReader {
 public:
  MeterReader(const Sheet& sheet, const ReadOptions& options, Inspection& inspection)
      : sheet_(sheet),
        options_(options),
        inspection_(inspection),
        timeline_(sheet, options),
        columns_(find_meter_columns(sheet, timeline_, options)) {}

  void read() {
    find_unit();
    timeline_.for_each([&](const Row& row, const Stamp& stamp) { take_row(row, stamp); });
    const bool is_cumulative = holds_running_totals();
    // A running total with one of its registers missing is no reading at all.
    if (is_cumulative)
      std::erase_if(samples_, [&](const Sample& sample) {
        return std::binary_search(partial_lines_.begin(), partial_lines_.end(), sample.line);
      });
    drop_repeats(samples_, inspection_);
    const Seconds step = columns_.is_day_per_row ? day_step() : step_of(samples_);
    const auto [earliest, latest] =
        std::minmax_element(samples_.begin(), samples_.end(),
                            [](const Sample& a, const Sample& b) { return a.time < b.time; });
    if (samples_.empty())
      refuse("too-few-values", "", "the file has too few values to tell their step");
    const Seconds first = earliest->time;
    const Seconds last = latest->time;
    const bool marks_ends =
        !is_cumulative && !columns_.is_day_per_row && timeline_.marks_ends(first, last, step);
    inspection_.step = step;
    inspection_.period = {first - (marks_ends ? step : 0),
                          last + (marks_ends || is_cumulative ? 0 : length_from(last, step))};
    HourSums sums(inspection_.period->first, inspection_.period->second,
                  watch_.clock(sheet_, timeline_), options_);
    if (is_cumulative) {
      add_differences(step, sums);
    } else {
      add_intervals(step, marks_ends, sums);
    }
    report(sums.year());
  }

 private:
  void find_unit() {
    unit_ = options_.unit.empty() ? unit_in(columns_.values.front()->words)
                                  : unit_in(Words(options_.unit));
    for (const Column* column : columns_.values) {
      if (!columns_.is_day_per_row) inspection_.columns.push_back(column->name());
    }
    if (unit_ || columns_.unit) return;
    for (const Row& title : sheet_.titles()) {
      for (const std::string_view cell : title.cells) {
        const Words words(cell);
        if (!unit_ && (words.is("kwh|wh|kw|w|mwh") ||
                       words.has("unit*|einheit|monad*|in kwh|in wh|in kw|in w|en kwh|se kwh")))
          unit_ = unit_in(words);
      }
    }
  }

  /// False for a row of exports, reactive energy or gas.
  bool is_drawn(const Row& row, std::uint32_t& channel) {
    std::string name;
    for (const Column* column : columns_.registers) name += std::string(row[column->index]) + " ";
    if (columns_.unit) name += "\t" + std::string(row[columns_.unit->index]);
    constexpr std::size_t kMostRegisters = 64;
    auto known = registers_.find(name);
    if (known == registers_.end()) {
      if (registers_.size() == kMostRegisters)
        refuse_line(
            "conflicting-rows", row.line,
            "many rows give different values for one time; keep one meter or register in the file");
      const Words words(name.substr(0, name.find('\t')));
      const auto unit = columns_.unit && options_.unit.empty()
                            ? unit_in(Words(row[columns_.unit->index]))
                            : unit_in(words);
      const bool is_wanted = !is_export(words) &&
                             !words.has("*reactiv*|blind*|*kvar*|gas|water|inductiv*|capacitiv*") &&
                             (unit || unit_ || !columns_.unit);
      columns_.has_exports = columns_.has_exports || is_export(words);
      known = registers_
                  .emplace(name, is_wanted ? static_cast<std::uint32_t>(units_.size()) : kUnwanted)
                  .first;
      if (is_wanted) units_.push_back(options_.unit.empty() && unit ? unit : unit_);
    }
    channel = known->second;
    return channel != kUnwanted;
  }

  [[nodiscard]] Seconds day_step() const {
    for (const int count : {1440, 288, 144, 96, 48}) {
      if (columns_.values.size() >= 0.95 * count) return kDay / count;
    }
    return kHour;
  }

  void take_row(const Row& row, const Stamp& stamp) {
    std::uint32_t channel = 0;
    if (!is_drawn(row, channel)) return;
    watch_.see(stamp);
    std::optional<double> total;
    Seconds clock = 0;
    for (const Column* column : columns_.values) {
      const double value = sheet_.number(row, *column).value_or(kMissing);
      if (!is_missing_code(value)) total = total.value_or(0) + value;
      if (is_missing_code(value) && !column->examples.empty() && !columns_.is_day_per_row)
        partial_lines_.push_back(row.line);
      if (!columns_.is_day_per_row) continue;
      // A long day's last values are its repeated hour.
      if (!is_missing_code(value))
        samples_.push_back(
            {stamp.time + (clock < kDay ? clock : clock - 22 * kHour), value, channel, row.line});
      clock += day_step();
    }
    if (columns_.is_day_per_row) return;
    const bool says_none =
        !total && std::any_of(row.cells.begin(), row.cells.end(), [](std::string_view cell) {
          return cell.size() > 8 && cell.front() > '9' &&
                 Words(cell).has("geen verbruik|no consumption|pas de consommation");
        });
    if (total || says_none) samples_.push_back({stamp.time, total.value_or(0), channel, row.line});
    if (const auto end = timeline_.end_of(row); end && *end - stamp.time > 2 * kDay)
      ends_[stamp.time] = *end;
  }

  [[nodiscard]] bool exports_run_up() const {
    const auto falls = [](std::string_view a, std::string_view b) {
      return parse_any_number(b) <= parse_any_number(a);
    };
    return std::any_of(sheet_.columns().begin(), sheet_.columns().end(), [&](const Column& column) {
      const auto& cells = column.examples;
      return is_export(column.words) && cells.size() >= 4 &&
             std::adjacent_find(cells.begin(), cells.end(), falls) == cells.end();
    });
  }

  /// Running totals hardly ever fall as time goes on.
  [[nodiscard]] bool holds_running_totals() const {
    std::map<std::uint32_t, Sample> previous;
    double rises = 0;
    double falls = 0;
    double risen = 0;
    for (const Sample& sample : samples_) {
      const auto [before, is_first] = previous.emplace(sample.channel, sample);
      const double change =
          (sample.value - before->second.value) * (sample.time < before->second.time ? -1 : 1);
      rises += static_cast<double>(change > 0);
      falls += static_cast<double>(change < 0);
      risen += std::max(change, 0.0);
      before->second = sample;
    }
    // A home that only exports leaves its total of imports standing still.
    if (rises + falls == 0 && exports_run_up()) return true;
    if (rises < 2 || falls > 0.03 * rises || unit_.value_or(MeterUnit()).is_power) return false;
    return rises >= 24 || samples_.front().value > 20 * risen / rises ||
           columns_.values.front()->words.has("*index*|reading*|*stand*|cumul*|endeix*");
  }

  [[nodiscard]] Seconds length_from(Seconds start, Seconds step) const {
    if (const auto end = ends_.find(start); end != ends_.end())
      return std::min(end->second - start, 400 * kDay);
    return step >= kShortestMonth
               ? next_month(start) - floor_to(start, kDay) + (date_at(start).day - 1) * kDay
               : step;
  }

  /// A file that names no unit is taken as kWh only if that is the size of a home's use.
  MeterUnit unit_of(std::uint32_t channel, double mean, Seconds step) {
    constexpr double kMostHomeKw = 12;
    if (units_[channel]) return *units_[channel];
    const bool may_be_power = columns_.values.front()->words.has(
        "power|puissance|leistung|potenc*|potenza|vermogen|ischy*|demand");
    if (may_be_power || mean * kHour / static_cast<double>(step) > kMostHomeKw)
      ask("ask-unit", "unit", "kWh|Wh|kW|W", "the file names no unit for its values.");
    inspection_.warn("unit-assumed",
                     "the file names no unit; kWh was assumed, which is {count} kWh a day",
                     std::max(0.1, std::round(mean * kDay / static_cast<double>(step) * 10) / 10));
    units_.assign(units_.size(), MeterUnit{"kWh"});
    return *units_[channel];
  }

  void add(Seconds start, Seconds length, double kwh, const MeterUnit& unit, HourSums& sums) {
    negatives_ += static_cast<int>(kwh < 0);
    inspection_.unit = unit.name;
    inspection_.totals["totalKwh"] += std::max(kwh, 0.0);
    sums.add(start, length, std::max(kwh, 0.0));
  }

  void add_intervals(Seconds step, bool marks_ends, HourSums& sums) {
    const double mean = sum(samples_, &Sample::value) / static_cast<double>(samples_.size());
    const auto gap = [&](std::size_t i) {
      return i > 0 && i < samples_.size() && samples_[i].channel == samples_[i - 1].channel
                 ? samples_[i].time - samples_[i - 1].time
                 : 0;
    };
    for (std::size_t i = 0; i < samples_.size(); ++i) {
      const Sample& sample = samples_[i];
      const MeterUnit unit = unit_of(sample.channel, mean, step);
      // A meter may change its step: an interval that is as long as its neighbour has its own
      // length.
      const std::size_t own = marks_ends ? i : i + 1;
      const bool is_steady = gap(own) > 0 && gap(own) <= kHour &&
                             ((own > 0 && gap(own) == gap(own - 1)) || gap(own) == gap(own + 1));
      const Seconds length = is_steady || (gap(own) > 0 && gap(own) < step && step < kDay)
                                 ? gap(own)
                                 : length_from(sample.time, step);
      add(sample.time - (marks_ends ? length : 0), length,
          sample.value * unit.factor * (unit.is_power ? static_cast<double>(length) / kHour : 1),
          unit, sums);
    }
  }

  void add_differences(Seconds step, HourSums& sums) {
    // In the repeated hour, sorting by time has mixed the two passes; the totals tell their order.
    for (std::size_t i = 1; i < samples_.size(); ++i) {
      for (std::size_t j = i; j > 0 && samples_[j].value < samples_[j - 1].value &&
                              samples_[i].time - samples_[j - 1].time <= kHour && is_near_repeat(i);
           --j)
        std::swap(samples_[j].value, samples_[j - 1].value);
    }
    int resets = 0;
    const double mean = std::abs(samples_.back().value - samples_.front().value) /
                        static_cast<double>(samples_.size());
    for (std::size_t i = 1, last = 0; i < samples_.size(); ++i) {
      const Sample& before = samples_[last];
      const Sample& now = samples_[i];
      const bool falls = now.channel == before.channel && now.value < before.value;
      resets += static_cast<int>(falls);
      // One stray low value is skipped; a lasting fall is a new meter.
      if (falls && i + 1 < samples_.size() && samples_[i + 1].value >= before.value) continue;
      last = i;
      if (falls || now.channel != before.channel) continue;
      const MeterUnit unit = unit_of(now.channel, mean, step);
      add(before.time, now.time > before.time ? now.time - before.time : step,
          (now.value - before.value) * unit.factor, unit, sums);
    }
    inspection_.warn("running-totals",
                     "the {count} values are running totals, whose differences were used",
                     static_cast<double>(samples_.size()));
    inspection_.warn("meter-reset", "the total falls {count} times, and those steps were left out",
                     resets);
  }

  [[nodiscard]] bool is_near_repeat(std::size_t i) const {
    const auto repeats = [&](std::size_t at) {
      return at > 0 && at < samples_.size() && samples_[at].time == samples_[at - 1].time;
    };
    return repeats(i) || repeats(i + 1);
  }

  void report(const HourSums::Year& year) {
    const auto covered_days = std::round(sum(year.covered) / kMonths * kDays);
    for (int month = 0; month < kMonths; ++month)
      inspection_.chart.push_back(sum(hours_of_month(year.hourly, month)) * year.covered[month]);
    // Daily and monthly readings tell nothing of the hours, which the profile then gives.
    if (inspection_.step < kDay) {
      inspection_.series["hourlyKwh"] = year.hourly;
    } else {
      for (int month = 0; month < kMonths; ++month)
        inspection_.series["monthlyKwh"].push_back(sum(hours_of_month(year.hourly, month)));
    }
    if (covered_days < kDays - 1)
      inspection_.series["measuredShare"].assign(year.covered.begin(), year.covered.end());
    inspection_.warn("gaps-filled", "{count} missing hours were filled from like days",
                     year.missing_hours > 2 ? year.missing_hours : 0);
    inspection_.warn("part-of-year",
                     "the file covers {count} days; the rest of the year is estimated by season",
                     covered_days < kDays - 1 ? std::max(1.0, covered_days) : 0);
    inspection_.warn("latest-year-used",
                     "the latest year was used, and {count} earlier days left out",
                     year.days_left_out);
    inspection_.warn("negatives-dropped",
                     "{count} negative values were taken as exports and counted as 0", negatives_);
    inspection_.warn("exports-ignored",
                     "the file also has exports; only what was drawn from the grid is used, which "
                     "is less than a home with panels uses",
                     columns_.has_exports ? 1 : 0);
  }

  static constexpr std::uint32_t kUnwanted = ~0U;

  const Sheet& sheet_;
  const ReadOptions& options_;
  Inspection& inspection_;
  Timeline timeline_;
  MeterColumns columns_;
  ClockWatch watch_;
  std::optional<MeterUnit> unit_;
  std::map<std::string, std::uint32_t> registers_;
  std::vector<std::optional<MeterUnit>> units_;
  std::vector<Sample> samples_;
  std::vector<int> partial_lines_;
  /// Of billing periods, by their start.
  std::map<Seconds, Seconds> ends_;
  int negatives_ = 0;
};

}  // namespace

void read_meter(const Sheet& sheet, const ReadOptions& options, Inspection& inspection) {
  inspection.totals["totalKwh"] = 0;
  MeterReader(sheet, options, inspection).read();
}

}  // namespace liakada::files
