#include <gtest/gtest.h>

#include <liakada/roof/diode.hpp>

namespace liakada {
namespace {

// The expected voltages are those of the exact solver.
TEST(BreakdownTable, IsWithinAMillivoltOfTheSolverAtEveryCurrent) {
  const Bishop reverse;
  const BreakdownTable table(reverse);
  for (const double shunt_ohm : {5.0, 55.69, 4000.0}) {
    const Diode cell{1, 1e-10, 0.026, 0.004, shunt_ohm};
    for (int step = 0; step < 3000; ++step) {
      const double amps = step * 0.005;
      EXPECT_NEAR(table.voltage_at(cell, amps), voltage_at(cell, amps, reverse), 1e-3) << amps;
    }
  }
}

}  // namespace
}  // namespace liakada
