#include <iostream>
#include <liakada/load_packs.hpp>

int main() {
  liakada::Service engine;
  liakada::load_packs(engine, PACKS);
  std::cout << engine.call("evaluate", R"({
    "site": {"place": "gr/chania"},
    "offers": [{"price": 6900, "arrays": [{"kwp": 5}]}]
  })");
}
