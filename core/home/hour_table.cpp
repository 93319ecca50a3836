#include <algorithm>
#include <liakada/home/hour_table.hpp>

namespace liakada {
namespace {

using Step = HourTable::Step;

constexpr float kInfinite = std::numeric_limits<float>::infinity();

bool is_dark(const Step& hour) { return hour.supply <= 0 && hour.installed <= 0; }

/// Takes the night that begins at `hour`, of a day's length at most.
Step take_night(const Step*& hour, const Step* end) {
  // A battery may sell in a night of one hour.
  Step night{.import_price = hour->import_price,
             .export_price = hour->export_price,
             .strain = kInfinite,
             .hours = 0,
             .first_hour = hour->first_hour};
  if (end - hour > kHoursPerDay) end = hour + kHoursPerDay;
  for (; hour != end && is_dark(*hour) && hour->import_price == night.import_price; ++hour) {
    night.supply += hour->supply;
    night.installed += hour->installed;
    night.load += hour->load;
    night.shift += hour->shift;
    night.most_load = std::max(night.most_load, hour->most_load);
    ++night.hours;
  }
  return night;
}

}  // namespace

void lay_out_hours(const Home& home, const Supply& supply, int month, int first,
                   std::span<Step> steps) {
  const int start = first_hour(month) + first;
  const auto from = [&](std::span<const float> series) {
    return series.empty() ? nullptr : &series[start];
  };
  const float* const made = from(supply.kwh);
  const float* const installed = home.installed ? from(home.installed->kwh) : nullptr;
  const float* const load = from(home.load_kwh);
  const float* const shift = from(home.shift_kwh);
  const float* const clipped = from(supply.clipped_kwh);
  const double* const import_price = &home.import_price[start];
  const double* const export_price = &home.export_price[start];
  for (int i = 0; i < std::ssize(steps); ++i) {
    Step step{.supply = made[i],
              .installed = installed ? installed[i] : 0,
              .load = load[i],
              .shift = shift ? shift[i] : 0,
              .import_price = static_cast<float>(import_price[i]),
              .export_price = static_cast<float>(export_price[i]),
              .clipped = clipped ? clipped[i] : 0,
              .first_hour = first + i};
    step.most_load = step.load;
    step.strain = step.clipped > 0 ? kInfinite : step.most_load;
    steps[i] = step;
  }
}

HourTable::HourTable(const Home& home, const Supply& supply) {
  const bool joins_nights = !home.meter.reads_imports();
  std::vector<Step> hours;
  steps.reserve(kHours);
  for (int month = 0; month < kMonths; ++month) {
    hours.resize(std::size_t{kHoursPerDay} * days_in(month));
    lay_out_hours(home, supply, month, 0, hours);
    const Step* const end = hours.data() + hours.size();
    for (const Step* hour = hours.data(); hour != end;)
      steps.push_back(joins_nights && is_dark(*hour) ? take_night(hour, end) : *hour++);
    first_step[month + 1] = steps.size();
  }
  supply_kwh = monthly_sums(supply.kwh);
  if (home.installed) installed_kwh = monthly_sums(home.installed->kwh);
}

Supply tabulated(const Home& home, Supply supply) {
  supply.table = std::make_shared<const HourTable>(home, supply);
  return supply;
}

}  // namespace liakada
