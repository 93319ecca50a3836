#pragma once

#include <liakada/array/ageing.hpp>
#include <liakada/array/system.hpp>
#include <liakada/common/notice.hpp>
#include <liakada/finance/cash_flow.hpp>
#include <liakada/study/site.hpp>
#include <liakada/tariff/tariff.hpp>
#include <optional>
#include <string>
#include <vector>

namespace liakada {

struct Offer {
  std::string name;
  System system;
  /// Replaces the simulated yield of the new system.
  std::optional<double> stated_annual_kwh;
  Ageing ageing;
  Investment investment;
  std::vector<Notice> warnings;
};

/// A checked project with every default filled in.
struct Project {
  Site site;
  Tariff tariff;
  Outlook outlook;
  std::vector<Offer> offers;
};

}  // namespace liakada
