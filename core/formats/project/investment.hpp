#pragma once

#include <liakada/formats/project/system.hpp>

namespace liakada {

/// Reads the price, the loan and the later costs into `offer.investment`, once its system is known.
void read_investment(const Fields& fields, const OfferContext& context, Offer& offer);

}  // namespace liakada
