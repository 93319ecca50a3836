#include <gtest/gtest.h>

#include <cmath>
#include <liakada/formats/json_text.hpp>

namespace liakada {
namespace {

// The expected text is the library's own.
TEST(JsonText, IsWhatTheLibraryWrites) {
  Json json = parse_json(R"({"": [], "a\"b": {}, "flags": [true, false, null],
      "numbers": [0, -7, 18446744073709551615, 0.1, -1.7976931348623157e308, 5e-324],
      "texts": ["", "Χανιά € 𝄞 \ufffd", "\\ / \b\f\n\r\t \u0000 \u001f \u007f"]})");
  json["numbers"].push_back(std::nan(""));
  EXPECT_EQ(json_text(json), json.dump());
}

// Each is ruled out by RFC 3629: cut short, a lone follower, too long, a surrogate, beyond Unicode.
TEST(JsonText, ReplacesWhatIsNotUtf8) {
  for (const char* bad : {"\xE2\x82", "\x80", "\xE0\x80\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80"})
    EXPECT_EQ(json_text(std::string("a") + bad + "z"), "\"a\uFFFDz\"");
}

}  // namespace
}  // namespace liakada
