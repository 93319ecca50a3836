#pragma once

#include <liakada/study/evaluate.hpp>

namespace liakada {

/// Adds to the result what a careful buyer would query in the offer.
void check_offer(const Setting& setting, const Offer& offer, OfferResult& result);

}  // namespace liakada
