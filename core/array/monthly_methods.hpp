#pragma once

#include <cstdint>
#include <liakada/common/calendar.hpp>

/// Yield from monthly means alone, as hand and spreadsheet studies work it out.
namespace liakada {

/// A month's representative day (Klein 1977).
struct MeanDay {
  MeanDay(double latitude_deg, int month);

  double declination_deg;
  double sunset_rad;
  double normal_kw_m2;
  double extraterrestrial_kwh_m2;
};

/// The diffuse share by Page or by the Mediterranean fit under a Hay-Davies sky, or by Page under
/// an even one.
enum class MonthlySky : std::uint8_t { kPage, kMediterranean, kIsotropic };

struct MonthlyPlane {
  double latitude_deg = 0;
  double tilt_deg = 0;
  double azimuth_deg = 180;
  double albedo = 0.2;
  MonthlySky sky = MonthlySky::kPage;
};

double clearness_of(const MeanDay& day, double daily_ghi_kwh_m2);

/// The mean day hour by hour, after Collares-Pereira and Rabl.
double daily_plane_kwh_m2(const MonthlyPlane& plane, int month, double daily_ghi_kwh_m2);

/// Evans 1981.
double monthly_cell_c(const MonthlyPlane& plane, int month, double daily_ghi_kwh_m2, double air_c,
                      double noct_c);

/// Efficiency relative to the rated one, by the park lecture's fits to the mean daytime irradiance.
double daytime_efficiency_factor(double irradiance_kw_m2, double air_c);

}  // namespace liakada
