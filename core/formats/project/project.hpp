#pragma once

#include <liakada/formats/assumptions.hpp>
#include <liakada/formats/project/site.hpp>
#include <liakada/study/project.hpp>

namespace liakada {

inline constexpr int kFormatVersion = 1;

/// A project, and what its result tells of how it was read.
struct Reading {
  Project project;
  std::string preset;
  std::string currency;
  SiteLabel site;
  Assumptions assumptions;
  std::vector<Notice> warnings;
};

Reading read_project(const Json& json, const Library& library);

}  // namespace liakada
