#pragma once

#include <cstdint>
#include <liakada/formats/json.hpp>
#include <string>
#include <vector>

namespace liakada {

/// One row of the table of inputs, `data/inputs/`, with the rows beneath it.
struct Input {
  enum class Type : std::uint8_t {
    kNumber,
    kInteger,
    kNumbers,
    kText,
    kChoice,
    kBoolean,
    kObject,
    kPart,
    kList
  };

  std::string key;
  Type type = Type::kObject;
  std::string unit;
  Json fallback;
  double min = 0;
  double max = 0;
  std::vector<std::string> choices;
  std::vector<std::size_t> lengths;
  std::vector<Input> fields;

  [[nodiscard]] const Input* field(std::string_view name) const;
};

Input read_input_table(const Json& packed);

/// Refuses an unknown key, a wrong type or a value outside its limits, anywhere in `value`.
void validate(const Json& value, const Input& input, const std::string& path = "");

/// Refuses only an unknown key, or a value of another kind than its field's.
void validate_shape(const Json& value, const Input& input, const std::string& path = "");

std::string path_to(const std::string& parent, std::string_view key);
std::string path_to(const std::string& parent, std::size_t index);

}  // namespace liakada
