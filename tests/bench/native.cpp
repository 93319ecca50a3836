/// Reads workloads as JSON, and prints the least milliseconds of each.
#include <chrono>
#include <iostream>
#include <liakada/formats/json.hpp>

#include "array_year.hpp"
#include "load_packs.hpp"

int main() {
  using liakada::Json;
  liakada::Service service;
  liakada::load_packs(service, LIAKADA_PACKS_DIR);
  Json times = Json::array();
  for (const Json& work : Json::parse(std::cin)) {
    const std::string method = work.at("method");
    const Json& projects = work.at("projects");
    double least = 1e9;
    for (std::size_t run = 0; run < work.at("runs").get<std::size_t>(); ++run) {
      const std::string project = projects[run % projects.size()].dump();
      const auto start = std::chrono::steady_clock::now();
      const bool is_done = method == "arrayYear"
                               ? liakada::array_year() > 0
                               : service.call(method, project, "{}").starts_with(R"({"value")");
      const std::chrono::duration<double, std::milli> taken =
          std::chrono::steady_clock::now() - start;
      if (!is_done) return 1;
      least = std::min(least, taken.count());
    }
    times.push_back(least);
  }
  std::cout << times << '\n';
}
