#include <liakada/quotation/equipment.hpp>
#include <liakada/quotation/layout.hpp>
#include <liakada/quotation/price.hpp>
#include <liakada/quotation/quotation.hpp>
#include <liakada/quotation/terms.hpp>

namespace liakada::quotation {
namespace {

constexpr std::size_t kLongestOfferName = 80;

/// `whole` is what the whole text says of VAT, which holds where these sentences say nothing.
Reading read_offer(const Sentences& sentences, const VatTerms& whole) {
  Reading reading;
  const std::vector<Amount> amounts = amounts_of(sentences);
  VatTerms terms = vat_terms_of(sentences);
  if (terms.vat == Vat::kUnstated) terms.vat = whole.vat;
  if (terms.rates.empty()) terms.rates = whole.rates;
  read_array(sentences, reading);
  read_inverter(sentences, reading);
  read_battery(sentences, are_options_priced(amounts), reading);
  read_names(sentences, reading);
  read_price(amounts, terms, reading);
  read_promised_yield(sentences, reading);
  read_warranties(sentences, reading);
  read_includes(sentences, reading);
  read_loan(sentences, reading);
  return reading;
}

/// Copies what `from` has under each path of which `to` says nothing.
void inherit(Reading& to, const Reading& from, std::initializer_list<std::string_view> paths) {
  for (const std::string_view path : paths) {
    if (to.mentions(path)) continue;
    for (const Found& found : from.found) {
      if (found.path.starts_with(path)) to.found.push_back(found);
    }
    for (const Doubt& doubt : from.doubts) {
      if (doubt.notice.path.starts_with(path)) to.doubts.push_back(doubt);
    }
  }
}

void inherit_terms(Reading& to, const Reading& from) {
  for (const Found& found : from.found) {
    if (found.path.starts_with("warranty") || found.path.starts_with("includes"))
      inherit(to, from, {found.path});
  }
}

void share_terms(std::vector<Reading>& offers, const Reading& shared) {
  // Terms that only the last passage states stand at the foot of the text, and hold for all.
  const bool has_own_terms = offers[0].mentions("warranty") || offers[0].mentions("includes");
  for (std::size_t i = 0; !has_own_terms && i + 1 < offers.size(); ++i)
    inherit_terms(offers[i], offers.back());
  for (Reading& offer : offers) inherit_terms(offer, shared);
}

/// An offer needs a price of its own, and a variant with more in it costs more than the first.
bool stands_alone(const Reading& offer, const Reading* varied) {
  if (!offer.mentions(kPricePath)) return false;
  if (!varied || offer.mentions("arrays") || !varied->mentions("arrays") ||
      varied->mentions("battery"))
    return true;
  return offer.number(kPricePath).value_or(0) > varied->number(kPricePath).value_or(0);
}

/// A heading such as "Option B" must not make its offer an extra.
std::string_view without_heading(const Layout::Part& part) {
  std::string_view text = part.text;
  if (part.name.empty() || !text.starts_with(part.name)) return text;
  text.remove_prefix(part.name.size());
  return text.substr(text.starts_with(": ") ? 2 : 0);
}

/// The layout's offers, or none if its parts are not whole offers.
std::vector<Reading> read_layout(const Layout& layout, const Lexer& lexer, const VatTerms& vat) {
  if (layout.parts.size() < 2) return {};
  const Reading shared = read_offer(sentences_of(layout.shared, lexer), vat);
  std::vector<Reading> offers;
  for (const Layout::Part& part : layout.parts) {
    Reading offer = read_offer(sentences_of(without_heading(part), lexer), vat);
    const Reading* varied = part.is_variant ? offers.data() : nullptr;
    if (!stands_alone(offer, varied)) return {};
    if (!offer.mentions("arrays"))
      inherit(offer, varied ? *varied : shared, {"arrays", "inverter", "promisedKwh"});
    if (!offer.mentions("arrays") && !offer.mentions("battery")) return {};
    if (offer.mentions("arrays")) inherit(offer, shared, {"inverter"});
    if (shared.number(kBatteryPath) && !offer.mentions("battery"))
      offer.ask_which(kBatteryPath, {{0, part.name},
                                     {*shared.number(kBatteryPath), shared.text_of(kBatteryPath)}});
    if (part.name.size() > 1 && part.name.size() <= kLongestOfferName)
      offer.set("name", part.name, part.name);
    offers.push_back(std::move(offer));
  }
  share_terms(offers, shared);
  return offers;
}

std::string currency_of(const Sentences& sentences) {
  std::map<std::string_view, int> counts;
  std::string_view commonest;
  for (const Sentence& sentence : sentences) {
    for (const Token& token : sentence.tokens) {
      if (!token.currency.empty() && ++counts[token.currency] > counts[commonest])
        commonest = token.currency;
    }
  }
  return std::string(commonest);
}

/// A price far outside any market's is more likely misread than meant. The bounds suit euros,
/// pounds, francs and dollars.
void question_odd_price(Reading& offer) {
  const std::optional<double> price = offer.number(kPricePath);
  const double kwp = offer.number(kSizePath).value_or(0);
  const double kwh = offer.number(kBatteryPath).value_or(0);
  if (!price || kwp + kwh == 0) return;
  const bool is_high =
      *price > 5000 * kwp + 1800 * kwh + 3000 && (kwp > 0 || !offer.mentions("arrays"));
  if (*price >= 400 * kwp + 100 * kwh && !is_high) return;
  const auto is_price = [](const Found& found) { return found.path == kPricePath; };
  const std::string text = offer.text_of(kPricePath);
  std::erase_if(offer.found, is_price);
  std::erase_if(offer.doubts, [](const Doubt& doubt) { return doubt.notice.path == kPricePath; });
  offer.ask(make_notice("quote-odd-price", kPricePath,
                        "{price} is an unlikely price for this equipment", {{"price", *price}}),
            {{*price, text}});
}

void ask_for_blanks(Reading& offer, bool names_modules) {
  if (!offer.mentions("arrays") && (names_modules || !offer.mentions("battery")))
    offer.ask(make_notice("quote-no-size", kSizePath, "the size was not found"), {});
  if (!offer.mentions(kPricePath))
    offer.ask(make_notice("quote-no-price", kPricePath, "the price was not found"), {});
  if (!offer.number(kBatteryPath))
    std::erase_if(offer.found, [](const Found& found) { return found.path == "warranty.battery"; });
}

bool offers_modules(const Sentences& sentences) {
  const auto any = [&](Meanings meanings) {
    return std::any_of(sentences.begin(), sentences.end(), [&](const Sentence& sentence) {
      return has(sentence.tokens, meanings) &&
             (!has(sentence.tokens, {M::kBattery, M::kBatteryMaker}) ||
              has(sentence.tokens, {M::kExisting, M::kModuleMaker}));
    });
  };
  return any({M::kModule, M::kModuleMaker}) && !any({M::kExisting});
}

}  // namespace

Quotation read(std::string_view text, const Vocabulary& vocabulary) {
  if (text.size() > kMaxTextBytes)
    refuse("quote-too-long", "", "the text is longer than the limit of {max} KB",
           {{"max", kMaxTextBytes / 1000}});
  const std::string tidy = tidied(text);
  const Lexer lexer(vocabulary, tidy);
  const std::string plain = with_labels_beside_values(tidy, lexer);
  const Sentences sentences = sentences_of(plain, lexer);
  const VatTerms vat = vat_terms_of(sentences);
  Quotation quotation{currency_of(sentences), read_layout(by_columns(tidy, lexer), lexer, vat)};
  std::vector<Reading>& offers = quotation.offers;
  if (offers.empty()) offers = read_layout(by_rows(tidy, lexer), lexer, vat);
  if (offers.empty()) offers = read_layout(by_headings(plain, sentences), lexer, vat);
  if (offers.empty()) offers = read_layout(by_repetition(plain, sentences), lexer, vat);
  if (offers.empty()) offers = {read_offer(sentences, vat)};
  if (!offers[0].mentions("arrays") && !offers[0].mentions("battery") &&
      !offers[0].mentions(kPricePath))
    refuse("quote-not-found", "", "no size, battery or price was found in the text");
  const bool names_modules = offers_modules(sentences);
  for (Reading& offer : offers) {
    if (quotation.currency != "BRL") question_odd_price(offer);
    ask_for_blanks(offer, names_modules);
  }
  return quotation;
}

}  // namespace liakada::quotation
