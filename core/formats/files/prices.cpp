#include <algorithm>
#include <cmath>
#include <liakada/formats/files/intervals.hpp>
#include <liakada/formats/files/meter_columns.hpp>
#include <liakada/formats/files/readers.hpp>

namespace liakada::files {
namespace {

constexpr std::string_view kPrice =
    "*price*|prix|*preis*|precio|preco|prezzo|prijs|mcp|smp|eur|usd|gbp|ct|cent*|p kwh|timi";

/// The name and what turns it into money for a kWh.
std::pair<std::string, double> price_unit(const Words& words) {
  if (words.has("*mwh")) return {"money/MWh", 0.001};
  if (words.has("ct|cent*|pence|p kwh|c kwh|lepta")) return {"cents/kWh", 0.01};
  if (words.has("*kwh")) return {"money/kWh", 1};
  ask("ask-unit", "unit", "money/MWh|money/kWh|cents/kWh",
      "the file names no unit for its values.");
}

}  // namespace

bool has_prices(const Sheet& sheet) {
  const Column* price = sheet.find(kPrice, "cost*|kosten");
  const bool is_priced = price && (!price->words.has("timi") || price->words.has("eur|mwh"));
  return is_priced && !sheet.find("*kwh|wh|kw|w|*consum*|usage|katanal*|*verbr*|*import*", kPrice);
}

void read_prices(const Sheet& sheet, const ReadOptions& options, Inspection& inspection) {
  const Timeline timeline(sheet, options);
  std::vector<const Column*> candidates;
  for (const Column& column : sheet.columns()) {
    if (column.kind == CellKind::kNumber && !timeline.uses(column) &&
        (column.words.has(kPrice) || !sheet.find(kPrice)))
      candidates.push_back(&column);
  }
  const Column& column = *choose_column(sheet, candidates, options, false).front();
  std::string named = options.unit.empty() ? column.heading : options.unit;
  if (!Words(named).has("*mwh|*kwh") && sheet.mentions("*mwh")) named = "MWh";
  const auto unit = price_unit(Words(named));
  std::vector<Sample> samples;
  ClockWatch watch;
  timeline.for_each([&](const Row& row, const Stamp& stamp) {
    watch.see(stamp);
    if (const auto price = sheet.number(row, column))
      samples.push_back({stamp.time, *price * unit.second, 0, row.line});
  });
  drop_repeats(samples, inspection);
  // Prices do not add up, so the repeated hour counts once.
  samples.erase(std::unique(samples.begin(), samples.end(),
                            [](const Sample& a, const Sample& b) { return a.time == b.time; }),
                samples.end());
  const Seconds step = inspection.step = step_of(samples);
  const Seconds early =
      timeline.marks_ends(samples.front().time, samples.back().time, step) ? step : 0;
  inspection.period = {samples.front().time - early, samples.back().time - early + step};
  HourSums sums(inspection.period->first, inspection.period->second, watch.clock(sheet, timeline),
                options);
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const Seconds gap = i + 1 < samples.size() ? samples[i + 1].time - samples[i].time : step;
    const Seconds length = gap <= std::max(kHour, step + step / 8) ? gap : step;
    sums.add(samples[i].time - early, length,
             samples[i].value * static_cast<double>(length) / kHour);
  }
  const HourSums::Year year = sums.year(true);
  for (int month = 0; month < kMonths; ++month)
    inspection.chart.push_back(sum(hours_of_month(year.hourly, month)) /
                               (days_in(month) * kHoursPerDay));
  const double days = std::round(sum(year.covered) / kMonths * kDays);
  inspection.warn("prices-repeated", "the file covers {count} days, which stand for the whole year",
                  days < kDays - 7 ? std::max(1.0, days) : 0);
  inspection.warn("latest-year-used", "the latest year was used, and {count} earlier days left out",
                  year.days_left_out);
  inspection.unit = unit.first;
  inspection.columns = {column.name()};
  inspection.totals["meanPrice"] = sum(year.hourly) / kHours;
  inspection.series["prices"] = year.hourly;
}

}  // namespace liakada::files
