#include <algorithm>
#include <liakada/common/random.hpp>
#include <liakada/study/risk.hpp>

namespace liakada {
namespace {

/// Below this chance of beating the second, the best offer is called level with it.
constexpr double kClearLead = 0.7;

/// One possible future.
struct Draw {
  double ageing = 1;
  PriceShift prices;
  /// For each year: the model's error and that year's weather.
  std::vector<double> yields;
};

/// Factors are log-normal with a mean of 1, so that no draw is negative and none adds a bias.
Draw draw_future(const Uncertainty& spread, int years, Random& random) {
  const auto factor = [&](double deviation) {
    return std::exp(deviation * (random.normal() - deviation / 2));
  };
  const double model = factor(spread.model);
  Draw draw{factor(spread.ageing),
            {spread.import_growth * random.normal(), factor(spread.export_price)}};
  for (int year = 0; year < years; ++year) draw.yields.push_back(model * factor(spread.weather));
  return draw;
}

/// Each year's flows simulated at eight yields. They bend so gently with the yield that a draw may
/// interpolate, which is a hundred times quicker than simulating it.
class FlowTable {
 public:
  FlowTable(const Home& home, const Supply& supply, std::span<const Condition> expected) {
    std::vector<Condition> conditions;
    for (const Condition& year : expected) {
      for (int node = 0; node < kNodes; ++node)
        conditions.push_back({year.yield * (kLowest + kStep * node), year.capacity_kwh});
    }
    flows_ = simulate_flows(home, supply, conditions);
  }

  /// `yield` is relative to the year's expected one.
  void interpolate(std::size_t year, double yield, YearFlows& flows) const {
    const double place = (yield - kLowest) / kStep;
    const int node = std::clamp(static_cast<int>(place), 0, kNodes - 2);
    const double weight = place - node;
    const auto mix = [weight](double below, double above) {
      return below + (above - below) * weight;
    };
    for (int month = 0; month < kMonths; ++month) {
      const MonthFlows& a = flows_[year * kNodes + node][month];
      const MonthFlows& b = flows_[year * kNodes + node + 1][month];
      flows[month] = {mix(a.imported_kwh, b.imported_kwh),
                      std::max(0.0, mix(a.exported_kwh, b.exported_kwh)),
                      mix(a.curtailed_kwh, b.curtailed_kwh), mix(a.import_cost, b.import_cost),
                      mix(a.export_value, b.export_value)};
    }
  }

 private:
  static constexpr int kNodes = 8;
  static constexpr double kLowest = 0.6;
  static constexpr double kStep = 0.1;
  std::vector<YearFlows> flows_;
};

Spread spread_of(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  const auto at = [&](double share) {
    return values[static_cast<std::size_t>(share * static_cast<double>(values.size()))];
  };
  return {at(0.1), at(0.5), at(0.9)};
}

OfferRisk assess_offer(const Setting& setting, const Offer& offer, const Production& production,
                       std::span<const Draw> draws, std::vector<double>& npvs) {
  const Outlook& outlook = setting.project.outlook;
  const Supply supply = supply_of(production, offer.battery());
  const Investment investment = offer.whole_investment();
  const auto expected = conditions_of(offer.ageing, supply.battery, outlook.years);
  const FlowTable table(setting.household.home, supply, expected);
  std::vector<Condition> conditions = expected;
  std::vector<YearFlows> flows(expected.size());
  std::vector<double> kwh;
  std::vector<double> paybacks;
  for (const Draw& draw : draws) {
    for (std::size_t i = 0; i < flows.size(); ++i) {
      conditions[i].yield =
          draw.yields[i] * std::max(0.0, 1 - draw.ageing * (1 - expected[i].yield));
      table.interpolate(i, expected[i].yield > 0 ? conditions[i].yield / expected[i].yield : 1,
                        flows[i]);
    }
    const auto net = net_flows(cash_flows(
        investment, earnings_of(setting, supply.annual_kwh, conditions, flows, draw.prices),
        outlook));
    kwh.push_back(supply.annual_kwh * conditions.front().yield);
    npvs.push_back(net_present_value(net, outlook.discount_rate));
    paybacks.push_back(payback_years(net, 0).value_or(std::numeric_limits<double>::infinity()));
  }
  const double losses = sum(npvs, [](double npv) { return npv < 0 ? 1 : 0; });
  return {spread_of(kwh), spread_of(npvs), spread_of(paybacks), 0,
          losses / static_cast<double>(npvs.size())};
}

/// Equal offers share a draw.
void count_wins(const std::vector<std::vector<double>>& npvs, std::vector<OfferRisk>& offers) {
  const std::size_t draws = npvs.front().size();
  for (std::size_t draw = 0; draw < draws; ++draw) {
    double best = npvs.front()[draw];
    for (const auto& offer : npvs) best = std::max(best, offer[draw]);
    const double winners =
        sum(npvs, [&](const auto& offer) { return offer[draw] == best ? 1 : 0; });
    for (std::size_t i = 0; i < offers.size(); ++i) {
      if (npvs[i][draw] == best) offers[i].chance_best += 1 / winners;
    }
  }
  for (OfferRisk& offer : offers) offer.chance_best /= static_cast<double>(draws);
}

double chance_above(const std::vector<double>& first, const std::vector<double>& second) {
  double wins = 0;
  for (std::size_t i = 0; i < first.size(); ++i)
    wins += first[i] == second[i] ? 0.5 : static_cast<double>(first[i] > second[i]);
  return wins / static_cast<double>(first.size());
}

}  // namespace

Risk assess_risk(const Setting& setting, const Comparison& comparison, int draws,
                 std::uint32_t seed, const Progress& progress) {
  const Project& project = setting.project;
  Random random(seed);
  std::vector<Draw> futures(draws);
  for (Draw& future : futures)
    future = draw_future(project.uncertainty, project.outlook.years, random);
  Risk risk;
  std::vector<std::vector<double>> npvs(project.offers.size());
  for (std::size_t i = 0; i < npvs.size(); ++i) {
    risk.offers.push_back(assess_offer(setting, project.offers[i], comparison.offers[i].production,
                                       futures, npvs[i]));
    progress(static_cast<double>(i + 1) / static_cast<double>(npvs.size()));
  }
  count_wins(npvs, risk.offers);
  if (npvs.size() > 1)
    risk.chance_of_lead = chance_above(npvs[comparison.ranking[0]], npvs[comparison.ranking[1]]);
  risk.is_tie = comparison.is_tie || risk.chance_of_lead < kClearLead;
  return risk;
}

}  // namespace liakada
