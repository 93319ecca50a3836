#pragma once

#include <liakada/weather/weather_year.hpp>

namespace liakada {

/// The diffuse share of an hour's global radiation, from its clearness index (Erbs et al. 1982).
double erbs_diffuse_fraction(double clearness);

/// The same for a day (Collares-Pereira and Rabl 1979).
double collares_pereira_diffuse_fraction(double clearness);

/// Direct normal irradiance as a share of that above the atmosphere, from an hour's clearness index
/// and air mass (Maxwell's DISC model, 1987).
double disc_beam_transmittance(double clearness, double air_mass);

/// The diffuse part of a synthetic year. Unlike Erbs's correlation, DISC knows that a clear sky has
/// a lower clearness index under a low sun, and so keeps the direct light of winter.
Hourly disc_diffuse(const Hourly& ghi_w_m2, const SunYear& sun);

/// Derives the diffuse and direct series, where they are empty, from the global one.
void complete_components(WeatherYear& year, const SunYear& sun);

}  // namespace liakada
