#pragma once

#include <liakada/formats/fields.hpp>
#include <liakada/formats/library.hpp>
#include <liakada/study/project.hpp>

namespace liakada {

/// What the reading of an offer needs from the rest of the project.
struct OfferContext {
  const Library& library;
  const Fields& project;
  const Project& so_far;
};

/// The offer's `inverter` or `inverters`, with their catalogue ratings.
std::vector<Fields> inverters_of(const Fields& offer, const Library& library);

/// Reads the arrays, inverters and losses into `offer.system`.
void read_system(const Fields& fields, const OfferContext& context, Offer& offer);

}  // namespace liakada
