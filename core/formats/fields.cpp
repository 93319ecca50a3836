#include <algorithm>
#include <cmath>
#include <liakada/formats/assumptions.hpp>
#include <liakada/formats/fields.hpp>
#include <liakada/formats/inputs.hpp>
#include <utility>

namespace liakada {

Fields::Fields(const Input& input, const Json* given, const Json* preset, std::string path,
               Assumptions& assumptions)
    : input_(&input),
      given_(given),
      preset_(preset),
      path_(std::move(path)),
      assumptions_(&assumptions) {}

bool Fields::given(const char* key) const { return member(given_, key) != nullptr; }

bool Fields::has(const char* key) const {
  return given(key) || rating(key) || member(preset_, key);
}

bool Fields::in_preset(const char* key) const { return member(preset_, key) != nullptr; }

std::string Fields::path(const char* key) const { return path_to(path_, key); }

void Fields::assume(const char* key, const Json& value, const char* source) const {
  if (assumptions_) assumptions_->add(path(key), value, input_->field(key)->unit, source);
}

std::optional<double> Fields::rating(const char* key) const {
  if (!part_) return std::nullopt;
  const auto found = part_->ratings.find(key);
  return found == part_->ratings.end() ? std::nullopt : std::optional(found->second);
}

const Json& Fields::value(const char* key) const {
  if (const Json* own = member(given_, key)) return *own;
  if (const Json* preset = member(preset_, key)) {
    assume(key, *preset, "preset");
    return *preset;
  }
  const Json& fallback = input_->field(key)->fallback;
  if (fallback.is_null()) refuse("required", path(key), "is required");
  assume(key, fallback, "default");
  return fallback;
}

double Fields::number(const char* key) const {
  if (const auto rated = rating(key); rated && !given(key)) {
    assume(key, *rated, part_source_);
    return *rated;
  }
  return value(key).get<double>();
}

bool Fields::flag(const char* key) const { return value(key).get<bool>(); }

std::string Fields::text(const char* key) const { return value(key).get<std::string>(); }

int Fields::choice_index(const char* key) const {
  const auto& choices = input_->field(key)->choices;
  return static_cast<int>(std::find(choices.begin(), choices.end(), text(key)) - choices.begin());
}

double Fields::number_or(const char* key, double derived) const {
  if (has(key)) return number(key);
  assume(key, derived, "derived");
  return derived;
}

double Fields::money(const char* key, double per_euro) const {
  if (has(key) || per_euro == 1) return number(key);
  const double amount = input_->field(key)->fallback.get<double>() * per_euro;
  const double step = std::pow(10, std::floor(std::log10(amount)) - 1);
  return number_or(key, std::round(amount / step) * step);
}

void Fields::list_as(const char* key, double value) const { assume(key, value, "derived"); }

void Fields::list_as(const char* key, const std::string& value) const {
  assume(key, value, "derived");
}

void Fields::revise(const char* key, double value) const {
  if (assumptions_) assumptions_->revise(path(key), value);
}

std::string Fields::text_or(const char* key, const std::string& derived) const {
  if (has(key)) return text(key);
  assume(key, derived, "derived");
  return derived;
}

std::optional<double> Fields::optional(const char* key) const {
  return has(key) ? std::optional(number(key)) : std::nullopt;
}

std::string Fields::label(const char* key, const std::string& otherwise) const {
  return has(key) ? text(key) : otherwise;
}

std::vector<double> Fields::numbers(const char* key) const {
  return has(key) ? numbers_in(value(key)) : std::vector<double>{};
}

Hourly Fields::hourly(const char* key) const {
  const std::vector<double> values = numbers(key);
  return {values.begin(), values.end()};
}

Monthly Fields::monthly(const char* key) const {
  const std::vector<double> values = numbers(key);
  Monthly months{};
  std::copy_n(values.begin(), std::min(values.size(), months.size()), months.begin());
  return months;
}

Fields Fields::object(const char* key) const {
  Fields child = *this;
  child.input_ = input_->field(key);
  child.given_ = member(given_, key);
  child.preset_ = member(preset_, key);
  child.part_ = nullptr;
  child.path_ = path(key);
  return child;
}

std::vector<Fields> Fields::list(const char* key) const {
  if (!has(key)) return {};
  Fields entry = object(key);
  entry.preset_ = nullptr;
  if (!given(key)) entry.assumptions_ = nullptr;
  std::vector<Fields> entries;
  for (const Json& item : value(key)) {
    entry.given_ = &item;
    entry.path_ = path_to(path(key), entries.size());
    entries.push_back(entry);
  }
  return entries;
}

std::vector<Fields> Fields::list_with_defaults(const char* key) const {
  if (!given(key)) refuse("required", path(key), "is required");
  std::vector<Fields> entries = list(key);
  if (const Json* defaults = member(preset_, key)) {
    for (Fields& entry : entries) entry.preset_ = &defaults->front();
  }
  return entries;
}

std::optional<std::string> Fields::model() const {
  const Json* name = given_ && given_->is_string() ? given_ : member(given_, "model");
  return name ? std::optional(name->get<std::string>()) : std::nullopt;
}

std::string Fields::model_path() const { return given_->is_string() ? path_ : path("model"); }

Fields Fields::with_part(const Part& part, const char* source) const {
  Fields fields = *this;
  fields.part_ = std::make_shared<const Part>(part);
  fields.part_source_ = source;
  return fields;
}

void Fields::at_most_one_of(std::initializer_list<const char*> keys) const {
  const char* first = nullptr;
  for (const char* key : keys) {
    if (!given(key)) continue;
    if (first)
      refuse("conflict", path(key), "cannot be given together with {other}", {{"other", first}});
    first = key;
  }
}

}  // namespace liakada
