/// Any text, as the project of each call that takes one.
#include <cstdint>
#include <liakada/formats/json.hpp>
#include <random>

#include "answer_check.hpp"
#include "load_packs.hpp"

namespace {

using liakada::Json;

liakada::Service& service() {
  static liakada::Service instance;
  static const bool is_loaded = (liakada::load_packs(instance, LIAKADA_PACKS_DIR), true);
  static_cast<void>(is_loaded);
  return instance;
}

/// Moves one number of a project far, which changing single bytes seldom does.
std::string with_a_number_moved(const Json& project, std::minstd_rand& random) {
  constexpr std::array kFactors = {0.0, -1.0, 1e-9, 0.01, 0.5, 2.0, 10.0, 1e3, 1e9};
  const Json flat = project.flatten();
  const auto leaf = std::next(flat.begin(), static_cast<std::ptrdiff_t>(random() % flat.size()));
  Json moved = project;
  if (leaf->is_number())
    moved[Json::json_pointer(leaf.key())] =
        leaf->get<double>() * kFactors[random() % kFactors.size()];
  return moved.dump();
}

}  // namespace

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t most);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t most, unsigned seed) {
  std::minstd_rand random(seed);
  const Json project = Json::parse(data, data + size, nullptr, false);
  if (!project.is_object() || random() % 2 == 0) return LLVMFuzzerMutate(data, size, most);
  const std::string text = with_a_number_moved(project, random).substr(0, most);
  std::copy(text.begin(), text.end(), data);
  return text.size();
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  for (const char* method : {"openProject", "evaluate", "appraise", "offGrid", "health", "shadows"})
    check_answer(service().call(method, text, "{}"));
  return 0;
}
