#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

namespace liakada {

template <std::size_t N>
using Column = std::array<double, N>;
template <std::size_t N>
using Matrix = std::array<Column<N>, N>;

/// Solves a x = b by Gaussian elimination with pivoting. A singular `a` gives non-finite values.
template <std::size_t N>
Column<N> solve_linear(Matrix<N> a, Column<N> b) {
  for (std::size_t k = 0; k < N; ++k) {
    for (std::size_t row = k + 1; row < N; ++row) {
      if (std::abs(a[row][k]) <= std::abs(a[k][k])) continue;
      std::swap(a[row], a[k]);
      std::swap(b[row], b[k]);
    }
    for (std::size_t row = 0; row < N; ++row) {
      if (row == k) continue;
      const double factor = a[row][k] / a[k][k];
      for (std::size_t column = k; column < N; ++column) a[row][column] -= factor * a[k][column];
      b[row] -= factor * b[k];
    }
  }
  for (std::size_t k = 0; k < N; ++k) b[k] /= a[k][k];
  return b;
}

/// Fits N coefficients to observations `terms · coefficients ≈ value`.
template <std::size_t N>
struct LeastSquares {
  Matrix<N> normal{};
  Column<N> moments{};

  void observe(const Column<N>& terms, double value) {
    for (std::size_t row = 0; row < N; ++row) {
      for (std::size_t column = 0; column < N; ++column)
        normal[row][column] += terms[row] * terms[column];
      moments[row] += terms[row] * value;
    }
  }
  [[nodiscard]] Column<N> solve() const { return solve_linear<N>(normal, moments); }
};

}  // namespace liakada
