#include <liakada/formats/calls/workspace.hpp>

namespace liakada {

std::shared_ptr<KeptHome> Workspace::home_of(const Json& input, const Project& project,
                                             const SiteYear& site) {
  if (last_home && is_same_json(last_home->inputs, input, "offers")) return last_home;
  return last_home = std::make_shared<KeptHome>(KeptHome{input, simulate_household(project, site)});
}

}  // namespace liakada
