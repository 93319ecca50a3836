#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace liakada {

/// Takes the first code point off UTF-8 text. A malformed byte gives U+FFFD.
char32_t take_code_point(std::string_view& text);

/// Takes the text before the first `mark`, and the mark, off `rest`.
std::string_view take_until(std::string_view& rest, char mark);

/// Lower-case ASCII letters and digits: accents dropped, Greek transliterated, and each run of
/// anything else turned into one space.
std::string fold(std::string_view text);

/// `fold` without the spaces, so that "S_18 240" and "s18-240" are equal.
std::string compact(std::string_view text);

/// `fold` with the many Latin spellings of a Greek sound made one: Chania, Hania and Χανιά are
/// equal.
std::string sounds_like(std::string_view text);

/// Levenshtein distance, over at most the first 64 bytes of each.
std::size_t edit_distance(std::string_view a, std::string_view b);

}  // namespace liakada
