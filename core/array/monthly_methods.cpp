#include <algorithm>
#include <liakada/array/monthly_methods.hpp>
#include <liakada/common/angles.hpp>
#include <liakada/weather/daily_profile.hpp>

namespace liakada {
namespace {

constexpr std::array<int, kMonths> kMeanDays = {17,  47,  75,  105, 135, 162,
                                                198, 228, 258, 288, 318, 344};

double diffuse_share(MonthlySky sky, double k) {
  if (sky != MonthlySky::kMediterranean) return std::clamp(1 - 1.13 * k, 0.0, 1.0);
  if (k <= 0.13) return 0.952;
  return k > 0.8 ? 0.141 : 0.868 + k * (1.335 + k * (-5.782 + 3.721 * k));
}

}  // namespace

MeanDay::MeanDay(double latitude_deg, int month)
    : declination_deg(23.45 * sin_deg(360.0 * (284 + kMeanDays[month]) / kDays)),
      sunset_rad(
          std::acos(std::clamp(-tan_deg(declination_deg) * tan_deg(latitude_deg), -1.0, 1.0))),
      normal_kw_m2(1.367 * (1 + 0.033 * cos_deg(360.0 * kMeanDays[month] / kDays))),
      extraterrestrial_kwh_m2(
          24 / kPi * normal_kw_m2 *
          (sunset_rad * sin_deg(declination_deg) * sin_deg(latitude_deg) +
           cos_deg(declination_deg) * cos_deg(latitude_deg) * std::sin(sunset_rad))) {}

double clearness_of(const MeanDay& day, double daily_ghi_kwh_m2) {
  return day.extraterrestrial_kwh_m2 > 0
             ? std::min(1.0, daily_ghi_kwh_m2 / day.extraterrestrial_kwh_m2)
             : 0;
}

double daily_plane_kwh_m2(const MonthlyPlane& plane, int month, double daily_ghi_kwh_m2) {
  const MeanDay day(plane.latitude_deg, month);
  const double sunset = day.sunset_rad;
  const double diffuse_part = diffuse_share(plane.sky, clearness_of(day, daily_ghi_kwh_m2));
  const NoonWeight weight(sunset);
  const Vector3 normal = direction(plane.tilt_deg, plane.azimuth_deg);
  const double sin_d = sin_deg(day.declination_deg);
  const double cos_d = cos_deg(day.declination_deg);
  const double sin_l = sin_deg(plane.latitude_deg);
  const double cos_l = cos_deg(plane.latitude_deg);
  double total = 0;
  for (int hour = 0; hour < kHoursPerDay; ++hour) {
    const double angle = radians(15 * (hour - 11.5));
    if (std::abs(angle) >= sunset) continue;
    const double cos_w = std::cos(angle);
    const Vector3 sun{-cos_d * std::sin(angle), sin_d * cos_l - cos_d * sin_l * cos_w,
                      sin_d * sin_l + cos_d * cos_l * cos_w};
    const double share = daily_ghi_kwh_m2 * kPi / 24 * (cos_w - std::cos(sunset)) /
                         (std::sin(sunset) - sunset * std::cos(sunset));
    const double global = share * weight(cos_w);
    const double diffuse = share * diffuse_part;
    const double beam = std::max(0.0, global - diffuse);
    const double ratio = std::max(0.0, dot(sun, normal)) / sun.up;
    const double around_sun =
        plane.sky == MonthlySky::kIsotropic ? 0 : beam / (day.normal_kw_m2 * sun.up);
    total += beam * ratio +
             diffuse * (around_sun * ratio + (1 - around_sun) * (1 + normal.up) / 2) +
             plane.albedo * global * (1 - normal.up) / 2;
  }
  return total;
}

double monthly_cell_c(const MonthlyPlane& plane, int month, double daily_ghi_kwh_m2, double air_c,
                      double noct_c) {
  const MeanDay day(plane.latitude_deg, month);
  const double off_best = std::abs(plane.latitude_deg - day.declination_deg) - plane.tilt_deg;
  return air_c + (1 - 1.17e-4 * off_best * off_best) *
                     (219 + 832 * clearness_of(day, daily_ghi_kwh_m2)) * (noct_c - 20) / 800;
}

double daytime_efficiency_factor(double irradiance_kw_m2, double air_c) {
  const double suns = std::min(irradiance_kw_m2, 1.0);
  const double module_c = air_c + 30 * irradiance_kw_m2;
  return (0.48 + suns * (0.96 - 0.446 * suns)) * (1.042 - module_c * (0.001 + 2e-5 * module_c));
}

}  // namespace liakada
