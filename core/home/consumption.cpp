#include <algorithm>
#include <liakada/common/random.hpp>
#include <liakada/common/series.hpp>
#include <liakada/home/consumption.hpp>

namespace liakada {
namespace {

constexpr std::uint32_t kPeaksSeed = 7;

/// The change of use from 09:00 to 17:00 on working days. An assumption, not a measurement.
float presence_factor(Presence presence, const ClockTime& time) {
  if (presence == Presence::kAverage || time.weekday > 4 || time.hour < 9 || time.hour >= 17)
    return 1;
  return presence == Presence::kHome ? 1.3F : 0.55F;
}

Hourly smooth_load(const Consumption& consumption, const SummerTime& summer) {
  Hourly load(kHours);
  for (int hour = 0; hour < kHours; ++hour) {
    const ClockTime time = clock_time(hour, summer);
    load[hour] =
        consumption.weeks.empty()
            ? consumption.shape[time.month][std::max(0, time.weekday - 4)][time.hour] *
                  presence_factor(consumption.presence, time)
            : consumption.weeks[(time.month * 7 + time.weekday) * kHoursPerDay + time.hour];
  }
  return load;
}

/// Seeded log-normal days and hours. Each month keeps its mean day.
Hourly with_peaks(const Hourly& smooth, const Peakiness& peaks) {
  constexpr double kCorrelation = 0.4;
  const double renewal = std::sqrt(1 - kCorrelation * kCorrelation);
  Random random(kPeaksSeed);
  Hourly load = smooth;
  double day = 0;
  double moment = 0;
  for (int hour = 0; hour < kHours; ++hour) {
    if (hour % kHoursPerDay == 0) day = random.following(day, kCorrelation);
    moment = kCorrelation * moment + renewal * random.rough_normal();
    load[hour] *= std::exp(static_cast<float>(peaks.daily * day + peaks.hourly * moment));
  }
  restore_mean_days(smooth, load);
  return load;
}

/// Brings a stretch of the year to its total, before or after adding the extras.
void fit(std::span<float> load, std::span<const float> extras, double total_kwh, bool included) {
  rescale(load, included ? std::max(0.0, total_kwh - sum(extras)) : total_kwh);
  for (std::size_t i = 0; i < load.size(); ++i) load[i] += extras[i];
  if (included) rescale(load, total_kwh);
}

/// The year has the level that the measured months have against the shape.
Monthly completed_by_season(Monthly kwh, const Monthly& share, const Monthly& seasons) {
  double measured = 0;
  double expected = 0;
  for (int month = 0; month < kMonths; ++month) {
    measured += share[month] * kwh[month];
    expected += share[month] * seasons[month];
  }
  for (int month = 0; month < kMonths && expected > 0; ++month) {
    if (share[month] < 0.5)
      kwh[month] =
          share[month] * kwh[month] + (1 - share[month]) * seasons[month] * measured / expected;
  }
  return kwh;
}

}  // namespace

Hourly hourly_load(const Consumption& consumption, const Hourly& air_c, const SummerTime& summer) {
  const Hourly extras = extra_load(consumption.extras, air_c, summer);
  const bool included = consumption.extras_included;
  Hourly load = consumption.hourly_kwh;
  std::optional<Monthly> months = load.empty() ? consumption.monthly_kwh : monthly_sums(load);
  if (months && consumption.measured_share)
    months = completed_by_season(*months, *consumption.measured_share,
                                 monthly_sums(smooth_load(consumption, summer)));
  if (!load.empty()) {
    for (int month = 0; month < kMonths && consumption.measured_share; ++month)
      rescale(hours_of_month(load, month), (*months)[month]);
    if (!included) fit(load, extras, sum(load), false);
    return load;
  }
  load = smooth_load(consumption, summer);
  if (consumption.peaks.hourly > 0) load = with_peaks(load, consumption.peaks);
  if (!months) {
    fit(load, extras, consumption.annual_kwh, included);
    return load;
  }
  for (int month = 0; month < kMonths; ++month)
    fit(hours_of_month(load, month), hours_of_month(extras, month), (*months)[month], included);
  return load;
}

double swing_within_hour(int netting_minutes) {
  constexpr double kSwingOfQuarters = 0.2;
  return kSwingOfQuarters * std::log(60.0 / netting_minutes) / std::log(4.0);
}

}  // namespace liakada
