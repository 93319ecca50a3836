#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <numbers>

/// Four floats at a time, through the compiler's vector extensions: SSE or NEON natively and
/// SIMD128 in WebAssembly. Each function has a `double` twin, so that a model written once as a
/// template serves both the hot loops and their double-precision reference.
namespace liakada {

inline constexpr std::size_t kLanes = 4;

constexpr std::size_t padded_to_lanes(std::size_t count) {
  return (count + kLanes - 1) / kLanes * kLanes;
}

struct Float4 {
  using Lanes = float __attribute__((vector_size(16)));
  Lanes lanes{};

  Float4() = default;
  explicit Float4(Lanes values) : lanes(values) {}
  // Implicit, so that formulas mix vectors and constants freely.
  Float4(float value) : lanes{value, value, value, value} {}
  Float4(double value) : Float4(static_cast<float>(value)) {}

  static Float4 load(const float* first) {
    Float4 value;
    std::memcpy(&value.lanes, first, sizeof(Lanes));
    return value;
  }
  void store(float* first) const { std::memcpy(first, &lanes, sizeof(Lanes)); }
  [[nodiscard]] double total() const { return double{lanes[0]} + lanes[1] + lanes[2] + lanes[3]; }

  friend Float4 operator+(Float4 a, Float4 b) { return Float4(a.lanes + b.lanes); }
  friend Float4 operator-(Float4 a, Float4 b) { return Float4(a.lanes - b.lanes); }
  friend Float4 operator*(Float4 a, Float4 b) { return Float4(a.lanes * b.lanes); }
  friend Float4 operator/(Float4 a, Float4 b) { return Float4(a.lanes / b.lanes); }
  Float4& operator+=(Float4 other) { return *this = *this + other; }
  Float4& operator-=(Float4 other) { return *this = *this - other; }
};

#ifdef __wasm_simd128__
// Against a constant the compiler would choose WebAssembly's max and min, which take eight
// instructions on x86 for the sake of NaN. These take one, and are the comparisons below.
inline Float4 larger(Float4 a, Float4 b) {
  return Float4(__builtin_wasm_pmax_f32x4(a.lanes, b.lanes));
}
inline Float4 smaller(Float4 a, Float4 b) {
  return Float4(__builtin_wasm_pmin_f32x4(a.lanes, b.lanes));
}
#else
inline Float4 larger(Float4 a, Float4 b) { return Float4(a.lanes < b.lanes ? b.lanes : a.lanes); }
inline Float4 smaller(Float4 a, Float4 b) { return Float4(b.lanes < a.lanes ? b.lanes : a.lanes); }
#endif
inline double larger(double a, double b) { return a < b ? b : a; }
inline double smaller(double a, double b) { return b < a ? b : a; }

inline double natural_log(double x) { return std::log(x); }

/// For positive normal numbers, within 1e-4: the exponent, and a series in the mantissa.
inline Float4 natural_log(Float4 x) {
  using Bits = std::int32_t __attribute__((vector_size(16)));
  constexpr std::int32_t kRootHalfBits = 0x3f3504f3;
  const Bits exponent = (reinterpret_cast<Bits>(x.lanes) - kRootHalfBits) >> 23;
  const Float4 mantissa(
      reinterpret_cast<Float4::Lanes>(reinterpret_cast<Bits>(x.lanes) - exponent * (1 << 23)));
  const Float4 s = (mantissa - 1.0) / (mantissa + 1.0);
  return Float4(__builtin_convertvector(exponent, Float4::Lanes)) * std::numbers::ln2 +
         s * (2.0 + s * s * (2.0 / 3));
}

}  // namespace liakada
