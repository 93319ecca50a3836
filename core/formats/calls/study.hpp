#pragma once

#include <liakada/formats/calls/calls.hpp>
#include <liakada/formats/project/project.hpp>
#include <liakada/study/operation.hpp>

namespace liakada {

/// For a call that is about an offer's panels.
inline const Offer& with_panels(const Offer& offer) {
  if (!offer.has_panels()) refuse("no-panels", offer.path, "this offer adds no panels");
  return offer;
}

/// A call's project, read and set in its site and home.
struct Study {
  explicit Study(const Call& call)
      : reading(read_project(call.input, call.workspace.library)),
        project(reading.project),
        located(call.workspace.located(project.site)),
        site(located.year),
        kept(call.workspace.home_of(call.input, project, site)),
        household(kept->household) {
    if (!project.roof && !project.soiling) return;
    if (!call.workspace.surround) throw MissingPack("tools");
    call.workspace.surround(reading.project, site, located.shades);
  }
  Study(const Study&) = delete;
  Study& operator=(const Study&) = delete;

  [[nodiscard]] Setting setting() const { return {project, site, household, &kept->flows}; }

  Reading reading;
  const Project& project;
  Located& located;
  const SiteYear& site;
  std::shared_ptr<KeptHome> kept;
  const Household& household;
};

}  // namespace liakada
