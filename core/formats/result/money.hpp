#pragma once

#include <liakada/formats/json.hpp>
#include <liakada/study/evaluate.hpp>

namespace liakada {

Json write_indicators(const Indicators& indicators);

Json write_money(const Offer& offer, const OfferResult& result, const Outlook& outlook);

}  // namespace liakada
