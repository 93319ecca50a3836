#pragma once

#include <cmath>
#include <cstdint>
#include <liakada/common/angles.hpp>
#include <random>

namespace liakada {

/// Seeded draws that are the same on every platform, which <random>'s distributions are not.
class Random {
 public:
  explicit Random(std::uint32_t seed) : bits_(seed) {}

  /// In (0, 1).
  double uniform() { return (static_cast<double>(bits_()) + 0.5) / 4294967296.0; }
  double uniform(double low, double high) { return low + (high - low) * uniform(); }

  /// Standard normal, by Box and Muller.
  double normal() {
    const double radius = std::sqrt(-2 * std::log(uniform()));
    return radius * std::cos(2 * kPi * uniform());
  }

  /// Nearly standard normal and far quicker: the sum of four uniform bytes.
  double rough_normal() {
    const auto bits = bits_();
    return (static_cast<double>((bits & 255) + (bits >> 8 & 255) + (bits >> 16 & 255) +
                                (bits >> 24)) -
            510) /
           147.8;
  }

  /// The next value of a standard normal series with the given lag-one correlation.
  double following(double previous, double correlation) {
    return correlation * previous + std::sqrt(1 - correlation * correlation) * normal();
  }

 private:
  std::mt19937 bits_;
};

}  // namespace liakada
