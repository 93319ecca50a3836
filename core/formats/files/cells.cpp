#include <fast_float/fast_float.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <liakada/common/text.hpp>
#include <liakada/formats/files/cells.hpp>

namespace liakada::files {
namespace {

constexpr std::array<std::string_view, 5> kSpaces = {" ", "\t", "\u00A0", "\u202F", "\uFEFF"};
constexpr std::string_view kMinus = "\u2212";
constexpr std::size_t kLongestNumber = 40;
constexpr std::size_t kLongestHeading = 400;
constexpr std::size_t kLongestGap = 14;
constexpr auto kGaps = std::to_array<std::string_view>(
    {"na", "nan", "nd", "ne", "nv", "nb", "nil", "null", "none", "nodata", "missing", "unknown",
     "undefined", "unavailable", "notavailable"});

bool take(std::string_view& text, std::string_view start) {
  if (!text.starts_with(start)) return false;
  text.remove_prefix(start.size());
  return true;
}

bool take_group_mark(std::string_view& text, char decimal_mark) {
  return take(text, decimal_mark == '.' ? "," : ".") || take(text, "'") ||
         std::any_of(kSpaces.begin(), kSpaces.end(),
                     [&](std::string_view space) { return take(text, space); });
}

std::size_t take_digits(std::string_view& text, char*& out) {
  std::size_t count = 0;
  for (; !text.empty() && is_digit(text.front()); text.remove_prefix(1), ++count)
    *out++ = text.front();
  return count;
}

/// Copies the whole part, whose groups must each have three digits.
bool take_whole(std::string_view& text, char decimal_mark, char*& out) {
  const bool starts_with_zero = text.starts_with('0');
  const std::size_t first = take_digits(text, out);
  while (!text.empty() && take_group_mark(text, decimal_mark)) {
    if (first == 0 || first > 3 || starts_with_zero || take_digits(text, out) != 3) return false;
  }
  return true;
}

/// Whether the text is a currency or its hundredth.
bool is_money(std::string_view text) {
  constexpr auto kMoney = std::to_array<std::string_view>(
      {"€",   "$",   "£",   "¥",   "₹",   "₺",   "₪",   "₩",    "¢",    "A$",  "C$",  "R$",
       "AU$", "CA$", "NZ$", "US$", "EUR", "USD", "GBP", "CHF",  "DKK",  "NOK", "SEK", "PLN",
       "CZK", "HUF", "RON", "AUD", "CAD", "NZD", "kr",  "kr.",  "Fr.",  "zł",  "Kč",  "Ft",
       "lei", "ct",  "p",   "Rp",  "Rp.", "øre", "öre", "cent", "cents"});
  return std::find(kMoney.begin(), kMoney.end(), text) != kMoney.end();
}

bool is_unit(std::string_view text) {
  const Words words(text);
  const std::size_t slash = text.find('/');
  const std::string_view first = trimmed(text.substr(0, slash));
  return words.is("kwh|wh|kw|w|mwh|eur|c|") ||
         ((is_money(first) || first == "c") &&
          (slash == std::string_view::npos || Words(text.substr(slash)).is("kwh|mwh")));
}

}  // namespace

std::string_view trimmed(std::string_view cell) {
  const auto is_plain = [](char c) { return c > '\'' && c != '='; };
  for (std::size_t before = 0; !cell.empty() && cell.size() != before &&
                               !(is_plain(cell.front()) && is_plain(cell.back()));) {
    before = cell.size();
    for (const std::string_view space : kSpaces) {
      take(cell, space);
      if (cell.ends_with(space)) cell.remove_suffix(space.size());
    }
    if (cell.starts_with("=\"") || cell.starts_with('\'')) cell.remove_prefix(1);
    if (cell.size() >= 2 && cell.front() == '"' && cell.back() == '"')
      cell = cell.substr(1, cell.size() - 2);
  }
  return cell;
}

bool is_blank(std::string_view cell) {
  if (cell.empty()) return true;
  if (cell.size() > kLongestGap || is_digit(cell.back()) || is_digit(cell.front())) return false;
  const std::string word = compact(cell);
  return word.empty() ? cell.size() <= 5
                      : std::find(kGaps.begin(), kGaps.end(), word) != kGaps.end();
}

std::optional<double> parse_number(std::string_view cell, char decimal_mark) {
  if (cell.empty() || cell.size() > kLongestNumber) return std::nullopt;
  std::array<char, kLongestNumber + 1> plain{};
  char* out = plain.data();
  if (take(cell, "-") || take(cell, kMinus)) {
    *out++ = '-';
  } else {
    take(cell, "+");
  }
  if (!take_whole(cell, decimal_mark, out)) return std::nullopt;
  if (take(cell, {&decimal_mark, 1})) *out++ = '.';
  take_digits(cell, out);
  if (!cell.empty() && cell.front() != 'e' && cell.front() != 'E') return std::nullopt;
  out = std::copy(cell.begin(), cell.end(), out);
  double value = 0;
  const auto [end, error] = fast_float::from_chars(plain.data(), out, value);
  return error == std::errc() && end == out && std::abs(value) < 1e30 ? std::optional(value)
                                                                      : std::nullopt;
}

std::optional<double> parse_any_number(std::string_view cell) {
  // A lone comma is a decimal one here, where no column tells otherwise.
  const auto commas = std::count(cell.begin(), cell.end(), ',');
  return parse_number(
      cell, commas == 1 && cell.find('.', cell.find(',')) == std::string_view::npos ? ',' : '.');
}

Amount::Amount(std::string_view cell) : digits_(cell) {
  if (cell.empty() || cell.size() > kLongestNumber) return;
  std::size_t end = cell.size();
  while (end > 0 && !is_digit(cell[end - 1])) --end;
  if (end == 0) return;
  if (end < cell.size() && is_unit(trimmed(cell.substr(end)))) {
    after_ = trimmed(cell.substr(end));
    digits_ = cell = cell.substr(0, end);
  }
  if (is_digit(cell.front())) return;
  const bool has_minus = take(cell, "-") || take(cell, kMinus);
  const std::size_t start = std::min(cell.find_first_of("-+0123456789"), cell.find(kMinus));
  if (!is_money(trimmed(cell.substr(0, start)))) return;
  before_ = trimmed(cell.substr(0, start));
  digits_ = cell.substr(start);
  is_negated_ = has_minus;
}

std::optional<double> Amount::value(char decimal_mark) const {
  const auto number = parse_number(digits_, decimal_mark);
  return number && is_negated_ ? -*number : number;
}

std::optional<double> leading_number(std::string_view text) {
  std::size_t start = text.find_first_of("0123456789");
  if (start == std::string_view::npos) return std::nullopt;
  const std::size_t end =
      text.find_last_of("0123456789", text.find_first_not_of("0123456789.,", start)) + 1;
  if (start > 0 && text[start - 1] == '-') --start;
  return parse_any_number(text.substr(start, end - start));
}

Words::Words(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 6> kSigns = {
      {{"€", " eur "}, {"$", " usd "}, {"£", " gbp "}, {"¢", " cents "}, {"²", "2"}, {"^", ""}}};
  std::string spelt(text.substr(0, kLongestHeading));
  for (const auto& [sign, word] : kSigns) {
    for (std::size_t at = spelt.find(sign); at != std::string::npos; at = spelt.find(sign, at))
      spelt.replace(at, sign.size(), word);
  }
  text_ = ' ' + fold(spelt) + ' ';
}

bool Words::has(std::string_view choices) const {
  while (!choices.empty()) {
    std::string_view choice = take_until(choices, '|');
    const bool open_start = take(choice, "*");
    const bool open_end = choice.ends_with('*');
    if (open_end) choice.remove_suffix(1);
    for (std::size_t at = text_.find(choice, 1); at != std::string::npos;
         at = text_.find(choice, at + 1)) {
      if ((open_start || text_[at - 1] == ' ') && (open_end || text_[at + choice.size()] == ' '))
        return true;
    }
  }
  return false;
}

bool Words::is(std::string_view choices) const {
  const std::string_view own = std::string_view(text_).substr(1, text_.size() - 2);
  while (!choices.empty()) {
    if (take_until(choices, '|') == own) return true;
  }
  return false;
}

std::string excerpt(std::string_view cell) {
  std::string_view rest = cell;
  for (int count = 0; count < 60 && !rest.empty(); ++count) take_code_point(rest);
  return std::string(cell.substr(0, cell.size() - rest.size()));
}

}  // namespace liakada::files
