#pragma once

#include <liakada/common/angles.hpp>
#include <span>

/// A far horizon: its height in degrees at equal steps of the compass, from north.
namespace liakada {

double horizon_height_deg(std::span<const double> horizon, double azimuth_deg);

/// The share of an hour in which the sun clears it, for the sun's position in the middle of the
/// hour.
double share_above_horizon(std::span<const double> horizon, const Vector3& sun,
                           double latitude_deg);

/// The share of a plane's light from an even sky that passes over it.
double sky_over_horizon(std::span<const double> horizon, double tilt_deg, double azimuth_deg);

}  // namespace liakada
