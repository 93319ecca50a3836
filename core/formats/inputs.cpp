#include <algorithm>
#include <array>
#include <cmath>
#include <liakada/common/text.hpp>
#include <liakada/formats/inputs.hpp>

namespace liakada {
namespace {

using Type = Input::Type;

void expect(bool holds, const std::string& path, const char* expected) {
  if (!holds) refuse("wrong-type", path, "expected {expected}", {{"expected", expected}});
}

void append_choice(std::string& list, const std::string& choice) {
  list += (list.empty() ? "" : ", ") + choice;
}

bool is_within(const Json& value, const Input& input) {
  return value.is_number() && value.get<double>() >= input.min && value.get<double>() <= input.max;
}

void validate_number(const Json& value, const Input& input, const std::string& path) {
  expect(value.is_number(), path, "a number");
  const double number = value.get<double>();
  if (!is_within(value, input)) refuse_range(path, input.min, input.max, number);
  expect(input.type != Type::kInteger || number == std::floor(number), path, "a whole number");
}

void validate_numbers(const Json& value, const Input& input, const std::string& path) {
  expect(value.is_array(), path, "a list of numbers");
  const auto& lengths = input.lengths;
  if (!lengths.empty() &&
      std::find(lengths.begin(), lengths.end(), value.size()) == lengths.end()) {
    std::string expected;
    for (const std::size_t length : lengths) append_choice(expected, std::to_string(length));
    refuse("wrong-length", path, "needs {expected} values, not {actual}",
           {{"expected", expected}, {"actual", static_cast<double>(value.size())}});
  }
  for (std::size_t i = 0; i < value.size(); ++i) {
    if (!is_within(value[i], input)) validate_number(value[i], input, path_to(path, i));
  }
}

void validate_text(const Json& value, const Input& input, const std::string& path) {
  expect(value.is_string(), path, "text");
  double length = 0;
  for (std::string_view rest = value.get_ref<const std::string&>(); !rest.empty();
       take_code_point(rest))
    ++length;
  if (length > input.max)
    refuse("too-long", path, "is longer than {max} characters", {{"max", input.max}});
  if (length < input.min) refuse("too-short", path, "needs {min} characters", {{"min", input.min}});
}

void validate_choice(const Json& value, const Input& input, const std::string& path) {
  std::string choices;
  for (const std::string& choice : input.choices) {
    if (value.is_string() && value.get_ref<const std::string&>() == choice) return;
    append_choice(choices, choice);
  }
  refuse("unknown-choice", path, "must be one of: {choices}", {{"choices", choices}});
}

const std::string& nearest_key(const std::string& key, const Input& input) {
  const std::string wanted = compact(key);
  const auto distance = [&](const Input& field) {
    const std::string known = compact(field.key);
    const bool is_part =
        wanted.find(known) != std::string::npos || known.find(wanted) != std::string::npos;
    const auto edits = static_cast<double>(edit_distance(wanted, known));
    return edits / static_cast<double>(std::max(wanted.size(), known.size())) / (is_part ? 2 : 1);
  };
  return std::min_element(input.fields.begin(), input.fields.end(),
                          [&](const Input& a, const Input& b) { return distance(a) < distance(b); })
      ->key;
}

using Check = void (*)(const Json&, const Input&, const std::string&);

void check_members(const Json& value, const Input& input, const std::string& path, Check check) {
  expect(value.is_object(), path, "an object");
  for (const auto& [key, item] : value.get_ref<const Json::object_t&>()) {
    if (const Input* field = input.field(key)) {
      check(item, *field, path_to(path, key));
      continue;
    }
    const std::string shown = key.substr(0, 80);
    refuse("unknown-key", path_to(path, shown),
           R"(unknown key "{key}"; did you mean "{suggestion}"?)",
           {{"key", shown}, {"suggestion", nearest_key(shown, input)}});
  }
}

void validate_object(const Json& value, const Input& input, const std::string& path) {
  check_members(value, input, path, validate);
}

void validate_entry_shape(const Json& value, const Input& input, const std::string& path) {
  const bool is_part_name =
      value.is_string() && input.type != Type::kObject && input.field("model");
  if (!is_part_name) check_members(value, input, path, validate_shape);
}

void validate_list(const Json& value, const Input& input, const std::string& path) {
  expect(value.is_array(), path, "a list");
  const auto size = static_cast<double>(value.size());
  if (size > input.max)
    refuse("too-many", path, "may have at most {max} entries", {{"max", input.max}});
  if (size < input.min) refuse("required", path, "needs at least {min}", {{"min", input.min}});
  for (std::size_t i = 0; i < value.size(); ++i) {
    const bool is_part_name = value[i].is_string() && input.field("model");
    (is_part_name ? validate_text : validate_object)(
        value[i], is_part_name ? *input.field("model") : input, path_to(path, i));
  }
}

}  // namespace

const Input* Input::field(std::string_view name) const {
  const auto found = std::find_if(fields.begin(), fields.end(),
                                  [&](const Input& input) { return input.key == name; });
  return found == fields.end() ? nullptr : &*found;
}

Input read_input_table(const Json& packed) {
  constexpr std::array<std::string_view, 9> kTypes = {
      "number", "integer", "numbers", "text", "choice", "boolean", "object", "part", "list"};
  Input input;
  input.key = packed.at("key").get<std::string>();
  input.type = static_cast<Type>(
      std::find(kTypes.begin(), kTypes.end(), packed.at("type").get<std::string>()) -
      kTypes.begin());
  if (const Json* unit = member(&packed, "unit")) input.unit = unit->get<std::string>();
  if (const Json* fallback = member(&packed, "default")) input.fallback = *fallback;
  if (const Json* min = member(&packed, "min")) input.min = min->get<double>();
  if (const Json* max = member(&packed, "max")) input.max = max->get<double>();
  if (const Json* choices = member(&packed, "choices")) {
    for (const Json& choice : *choices) input.choices.push_back(choice.get<std::string>());
  }
  if (const Json* lengths = member(&packed, "lengths")) {
    for (const Json& length : *lengths) input.lengths.push_back(length.get<std::size_t>());
  }
  for (const Json& field : packed.at("fields")) input.fields.push_back(read_input_table(field));
  return input;
}

void validate(const Json& value, const Input& input, const std::string& path) {
  switch (input.type) {
    case Type::kNumber:
    case Type::kInteger:
      return validate_number(value, input, path);
    case Type::kNumbers:
      return validate_numbers(value, input, path);
    case Type::kText:
      return validate_text(value, input, path);
    case Type::kChoice:
      return validate_choice(value, input, path);
    case Type::kBoolean:
      return expect(value.is_boolean(), path, "true or false");
    case Type::kPart:
      return value.is_string() ? validate_text(value, input, path)
                               : validate_object(value, input, path);
    case Type::kObject:
      return validate_object(value, input, path);
    case Type::kList:
      return validate_list(value, input, path);
  }
}

void validate_shape(const Json& value, const Input& input, const std::string& path) {
  switch (input.type) {
    case Type::kNumber:
    case Type::kInteger:
      return expect(value.is_number(), path, "a number");
    case Type::kNumbers:
      // A month that is still to be typed is null.
      return expect(value.is_array() && std::all_of(value.begin(), value.end(),
                                                    [](const Json& item) {
                                                      return item.is_number() || item.is_null();
                                                    }),
                    path, "a list of numbers");
    case Type::kText:
    case Type::kChoice:
      return expect(value.is_string(), path, "text");
    case Type::kBoolean:
      return validate(value, input, path);
    case Type::kPart:
    case Type::kObject:
      return validate_entry_shape(value, input, path);
    case Type::kList:
      expect(value.is_array(), path, "a list");
      // The page draws every entry, so a far too long list is refused here too.
      if (static_cast<double>(value.size()) > 2 * input.max) validate_list(value, input, path);
      for (std::size_t i = 0; i < value.size(); ++i)
        validate_entry_shape(value[i], input, path_to(path, i));
  }
}

std::string path_to(const std::string& parent, std::string_view key) {
  return parent.empty() ? std::string(key) : parent + "." + std::string(key);
}

std::string path_to(const std::string& parent, std::size_t index) {
  return parent + "[" + std::to_string(index) + "]";
}

}  // namespace liakada
