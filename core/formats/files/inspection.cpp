#include <liakada/formats/files/inspection.hpp>

namespace liakada::files {

void Inspection::warn(const char* code, const char* text, double count) {
  if (count != 0) warnings.push_back(make_notice(code, "", text, {{"count", count}}));
}

void ask(const char* code, const char* option, const std::string& choices, const char* question,
         const std::string& value, int line) {
  const std::string text =
      std::string("ambiguous: ") + question + " Give {option} as one of: {choices}";
  const std::vector<Param> params = {{"option", option}, {"choices", choices}, {"value", value}};
  if (line > 0) refuse_line(code, line, text.c_str(), params);
  refuse(code, "", text.c_str(), params);
}

}  // namespace liakada::files
