#include <algorithm>
#include <array>
#include <cmath>
#include <liakada/catalogue/coordinates.hpp>
#include <liakada/common/text.hpp>
#include <utility>
#include <vector>

namespace liakada {
namespace {

/// A number, or one of the letters N, S, E and W.
struct Token {
  double value = 0;
  bool is_negative = false;
  char letter = 0;
};

bool is_digit(char c) { return c >= '0' && c <= '9'; }

/// The Greek Ν is south.
char compass_letter(char32_t code) {
  constexpr std::u32string_view kLetters = U"NnΒβSsΝνEeΑαWwΔδ";
  const std::size_t at = kLetters.find(code);
  return at == std::u32string_view::npos ? '\0' : "NSEW"[at / 4];
}

/// The part of a map's link, or of a `geo:` address, that holds the place.
std::string_view without_link(std::string_view text) {
  for (const std::string_view start : {"@", "geo:", "q=", "ll=", "query="}) {
    const std::size_t at = text.find(start);
    if (at == std::string_view::npos) continue;
    text.remove_prefix(at + start.size());
    return text.substr(0, std::min(text.find(',', text.find(',') + 1), text.find_first_of("?&;/")));
  }
  return text;
}

double take_number(std::string_view& text, char decimal_mark) {
  double value = 0;
  double scale = 1;
  for (; !text.empty() && is_digit(text.front()); text.remove_prefix(1))
    value = value * 10 + (text.front() - '0');
  if (text.size() < 2 || text.front() != decimal_mark || !is_digit(text[1])) return value;
  for (text.remove_prefix(1); !text.empty() && is_digit(text.front()); text.remove_prefix(1))
    value += (text.front() - '0') * (scale /= 10);
  return value;
}

/// Empty if the text has anything that coordinates do not.
std::vector<Token> tokens_of(std::string_view text) {
  constexpr std::u32string_view kMarks = U" \t\u00A0,;:/()°º˚'\"′″’”+";
  const bool is_comma_decimal =
      text.find('.') == std::string_view::npos && std::count(text.begin(), text.end(), ',') >= 2;
  std::vector<Token> tokens;
  bool is_negative = false;
  while (!text.empty()) {
    if (is_digit(text.front())) {
      tokens.push_back(
          {take_number(text, is_comma_decimal ? ',' : '.'), std::exchange(is_negative, false)});
      continue;
    }
    const char32_t code = take_code_point(text);
    if (code == '-' || code == U'−') {
      is_negative = true;
    } else if (compass_letter(code) != 0) {
      tokens.push_back({0, false, compass_letter(code)});
    } else if (kMarks.find(code) == std::u32string_view::npos) {
      return {};
    }
  }
  return tokens;
}

struct Angle {
  std::vector<Token> parts;
  char letter = 0;

  [[nodiscard]] double degrees() const {
    double value = 0;
    for (std::size_t i = parts.size(); i-- > 0;)
      value = parts[i].value + (value < 60 ? value / 60 : NAN);
    return parts.front().is_negative || letter == 'S' || letter == 'W' ? -value : value;
  }
};

/// Letters divide the two angles; without them, each has half of the numbers.
std::optional<std::array<Angle, 2>> split(const std::vector<Token>& tokens) {
  const auto letters = static_cast<std::size_t>(std::count_if(
      tokens.begin(), tokens.end(), [](const Token& token) { return token.letter != 0; }));
  if (tokens.size() < 2 || (letters != 2 && (letters != 0 || tokens.size() % 2 != 0)))
    return std::nullopt;
  std::array<Angle, 2> angles;
  const bool letters_lead = tokens.front().letter != 0;
  std::size_t seen = 0;
  for (std::size_t i = 0; i < tokens.size(); ++i) {
    if (tokens[i].letter != 0) {
      angles[seen++].letter = tokens[i].letter;
    } else {
      angles[std::min<std::size_t>(
                 1, letters == 0 ? 2 * i / tokens.size() : seen - (letters_lead ? 1 : 0))]
          .parts.push_back(tokens[i]);
    }
  }
  const bool is_sound = std::all_of(angles.begin(), angles.end(), [](const Angle& angle) {
    return !angle.parts.empty() && angle.parts.size() <= 3;
  });
  return is_sound ? std::optional(angles) : std::nullopt;
}

bool is_east_west(char letter) { return letter == 'E' || letter == 'W'; }

}  // namespace

std::optional<Coordinates> parse_coordinates(std::string_view text) {
  auto angles = split(tokens_of(without_link(text)));
  if (!angles) return std::nullopt;
  auto& [latitude, longitude] = *angles;
  if (is_east_west(latitude.letter)) std::swap(latitude, longitude);
  if (is_east_west(latitude.letter) || (longitude.letter != 0 && !is_east_west(longitude.letter)))
    return std::nullopt;
  const Coordinates point{latitude.degrees(), longitude.degrees()};
  return std::abs(point.latitude_deg) <= 90 && std::abs(point.longitude_deg) <= 180
             ? std::optional(point)
             : std::nullopt;
}

}  // namespace liakada
