#include <liakada/formats/calls/calls.hpp>
#include <liakada/formats/inputs.hpp>

namespace liakada {

Arguments::Arguments(const Library& library, const char* table, const Json& json)
    : fields_(library.inputs(table), &json, nullptr, "", unused_) {
  validate(json, library.inputs(table));
}

std::size_t Arguments::index(const char* key, std::size_t size) const {
  const auto position = static_cast<std::size_t>(fields_.integer(key));
  if (position >= size) refuse_range(key, 0, static_cast<double>(size) - 1, fields_.number(key));
  return position;
}

}  // namespace liakada
