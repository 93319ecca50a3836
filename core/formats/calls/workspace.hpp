#pragma once

#include <liakada/common/memo.hpp>
#include <liakada/formats/library.hpp>
#include <liakada/study/roof_study.hpp>

namespace liakada {

struct Located {
  SiteYear year;
  ShadeMemo shades;
};

/// A household, and the flows that it has had with some systems.
struct KeptHome {
  /// The project that it was made for. Its offers do not matter.
  Json inputs;
  Household household;
  FlowMemo flows;
};

/// What the engine keeps between calls.
struct Workspace {
  Library library;
  Memo<Site, Located> last_site;
  std::shared_ptr<KeptHome> last_home;
  /// `apply_surroundings`, or null in a program without the tools, which then holds no code for
  /// shade.
  void (*surround)(Project&, const SiteYear&, ShadeMemo&) = nullptr;

  Located& located(const Site& site) {
    return last_site.get(site, [](const Site& key) { return Located{simulate_site(key)}; });
  }

  /// `project` is what was read from `input`.
  std::shared_ptr<KeptHome> home_of(const Json& input, const Project& project,
                                    const SiteYear& site);
};

}  // namespace liakada
