#include <algorithm>
#include <array>
#include <liakada/common/text.hpp>
#include <numeric>
#include <utility>
#include <vector>

namespace liakada {
namespace {

/// The base letter of each code point from U+00C0 to U+017F.
constexpr std::string_view kLatinBase =
    "aaaaaaaceeeeiiiidnooooo ouuuuytsaaaaaaaceeeeiiiidnooooo ouuuuyty"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiiiiijjkkklllllll"
    "lllnnnnnnnnnoooooooorrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs";

/// U+03AC to U+03CE.
constexpr std::array<std::string_view, 35> kGreek = {
    "a", "e", "i", "i", "y", "a", "v", "g", "d", "e",  "z",  "i", "th", "i", "k", "l", "m", "n",
    "x", "o", "p", "r", "s", "s", "t", "y", "f", "ch", "ps", "o", "i",  "y", "o", "y", "o"};

char32_t lower_greek(char32_t code) {
  constexpr std::u32string_view kAccented = U"ΆΈΉΊΌΎΏΐ";
  constexpr std::u32string_view kPlain = U"αεηιουωι";
  if (const auto at = kAccented.find(code); at != std::u32string_view::npos) return kPlain[at];
  return code >= U'Α' && code <= U'Ϋ' ? code + (U'α' - U'Α') : code;
}

std::string_view letters_of(char32_t code) {
  constexpr std::string_view kAscii = "0123456789abcdefghijklmnopqrstuvwxyz";
  if (code >= '0' && code <= '9') return kAscii.substr(code - '0', 1);
  if (code >= 'a' && code <= 'z') return kAscii.substr(code - 'a' + 10, 1);
  if (code >= 'A' && code <= 'Z') return kAscii.substr(code - 'A' + 10, 1);
  if (code < 0xC0) return " ";
  if (code == U'ß') return "ss";
  if (code <= 0x17F) return kLatinBase.substr(code - 0xC0, 1);
  if (code >= U'Ș' && code <= U'ț') return code <= U'ș' ? "s" : "t";
  if (code >= 0x300 && code <= 0x36F) return "";  // Combining accents.
  code = lower_greek(code);
  return code >= U'ά' && code <= U'ώ' ? kGreek[code - U'ά'] : " ";
}

}  // namespace

char32_t take_code_point(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text.front());
  text.remove_prefix(1);
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return 0xFFFD;
  const unsigned following = 1U + (lead >= 0xE0 ? 1U : 0U) + (lead >= 0xF0 ? 1U : 0U);
  char32_t code = lead & (0x3FU >> following);
  for (unsigned i = 0; i < following; ++i) {
    if (text.empty() || (text.front() & 0xC0) != 0x80) return 0xFFFD;
    code = code << 6 | (text.front() & 0x3F);
    text.remove_prefix(1);
  }
  return code;
}

std::string_view take_until(std::string_view& rest, char mark) {
  const std::string_view before = rest.substr(0, rest.find(mark));
  rest.remove_prefix(std::min(rest.size(), before.size() + 1));
  return before;
}

std::string fold(std::string_view text) {
  std::string folded;
  while (!text.empty()) {
    const std::string_view letters = letters_of(take_code_point(text));
    if (letters != " " || (!folded.empty() && folded.back() != ' ')) folded += letters;
  }
  if (folded.ends_with(' ')) folded.pop_back();
  return folded;
}

std::string compact(std::string_view text) {
  std::string folded = fold(text);
  std::erase(folded, ' ');
  return folded;
}

std::string sounds_like(std::string_view text) {
  // The first spelling that matches wins, so longer ones come first.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 23> kSpellings = {
      {{"oy", "u"},  {"ou", "u"},  {"ey", "ev"}, {"eu", "ev"}, {"ef", "ev"}, {"ay", "av"},
       {"au", "av"}, {"af", "av"}, {"ai", "e"},  {"ei", "i"},  {"oi", "i"},  {"ch", "h"},
       {"kh", "h"},  {"ph", "f"},  {"ks", "h"},  {"mp", "v"},  {"mb", "v"},  {"nd", "nt"},
       {"x", "h"},   {"y", "i"},   {"c", "k"},   {"b", "v"},   {"w", "o"}}};
  const std::string folded = fold(text);
  std::string sounds;
  for (std::string_view rest = folded; !rest.empty();) {
    const auto* found =
        std::find_if(kSpellings.begin(), kSpellings.end(), [&](const auto& spelling) {
          return rest.front() == spelling.first.front() && rest.starts_with(spelling.first);
        });
    const auto [spelt, sound] =
        found != kSpellings.end() ? *found : std::pair(rest.substr(0, 1), rest.substr(0, 1));
    if (!sounds.ends_with(sound)) sounds += sound;
    rest.remove_prefix(spelt.size());
  }
  return sounds;
}

std::size_t edit_distance(std::string_view a, std::string_view b) {
  a = a.substr(0, 64);
  b = b.substr(0, 64);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replaced = diagonal + (letter == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

}  // namespace liakada
