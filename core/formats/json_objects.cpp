/// Apart from the rest of `json.hpp`, so that they can be built for speed without the parser.
#include <algorithm>
#include <liakada/formats/json.hpp>

#ifdef __EMSCRIPTEN__
/// The parser calls this for each character, and the linker keeps this copy of it.
template std::char_traits<char>::int_type nlohmann::detail::lexer<
    liakada::Json, nlohmann::detail::iterator_input_adapter<const char*>>::get();
#endif

namespace liakada {

const Json* member(const Json* object, std::string_view key) {
  if (!object || !object->is_object()) return nullptr;
  const auto found = object->find(key);
  return found == object->end() ? nullptr : &*found;
}

bool is_same_json(const Json& a, const Json& b, std::string_view ignored) {
  if (a.type() != b.type() || a.size() != b.size()) return false;
  if (const auto* members = a.get_ptr<const Json::object_t*>()) {
    return std::equal(members->begin(), members->end(), b.get_ptr<const Json::object_t*>()->begin(),
                      [&](const auto& one, const auto& other) {
                        return one.first == other.first &&
                               ((!ignored.empty() && one.first == ignored) ||
                                is_same_json(one.second, other.second));
                      });
  }
  if (const auto* items = a.get_ptr<const Json::array_t*>()) {
    return std::equal(items->begin(), items->end(), b.get_ptr<const Json::array_t*>()->begin(),
                      [](const Json& one, const Json& other) { return is_same_json(one, other); });
  }
  if (const auto* text = a.get_ptr<const std::string*>())
    return *text == *b.get_ptr<const std::string*>();
  if (const auto* flag = a.get_ptr<const bool*>()) return *flag == *b.get_ptr<const bool*>();
  return a.is_null() || a.get<double>() == b.get<double>();
}

std::vector<double> numbers_in(const Json& list) {
  const auto& items = list.get_ref<const Json::array_t&>();
  std::vector<double> numbers(items.size());
  std::transform(items.begin(), items.end(), numbers.begin(),
                 [](const Json& item) { return item.get<double>(); });
  return numbers;
}

Json object_of(std::initializer_list<JsonMember> members) {
  Json json = Json::object();
  auto& object = json.get_ref<Json::object_t&>();
  for (const JsonMember& each : members) object.emplace(each.key, std::move(each.value));
  return json;
}

}  // namespace liakada
