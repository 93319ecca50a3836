#include <liakada/array/array.hpp>
#include <liakada/array/horizon.hpp>

namespace liakada {

HeatLoss faiman_heat_loss(Mounting mounting) {
  constexpr double kWindAtModules = 0.61;  // SAM's ratio to the wind at 10 m.
  constexpr HeatLoss kRack{25.0, 6.84};
  // At 1 m/s PVWatts puts a module on a roof 29 K above the air where one on a rack is 25 K above
  // it. On a roof the wind reaches only one of its two faces.
  constexpr HeatLoss kRoof{(kRack.still + kRack.per_wind) * 25 / 29 - kRack.per_wind / 2,
                           kRack.per_wind / 2};
  const HeatLoss loss = mounting == Mounting::kRack ? kRack : kRoof;
  return {loss.still, loss.per_wind * kWindAtModules};
}

ArrayYear simulate_array(const Daylight& day, const Array& given) {
  const Array array =
      given;  // A local copy cannot alias the output, so its fields stay in registers.
  const Vector3 normal = direction(array.tilt_deg, array.azimuth_deg);
  const double sky_view = (1 + normal.up) / 2;
  const double horizon = horizon_view(day.sky, array.tilt_deg);
  const auto passing = [&](double angle_deg) {
    return array.reflects ? physical_incidence_modifier(cos_deg(angle_deg)) : 1;
  };
  const double sky_passing = passing(sky_incidence_deg(array.tilt_deg));
  const double ground_passing = passing(ground_incidence_deg(array.tilt_deg));

  const bool has_horizon = !day.sun_seen.empty();
  const double sky_seen = sky_over_horizon(day.horizon_deg, array.tilt_deg, array.azimuth_deg);

  ArrayYear year;
  year.dc_kw_per_kwp.resize(day.padded_size());
  Float4 plane_sum;
  Float4 hidden_sum;
  Float4 passed_sum;
  Float4 dimmed_sum;
  Float4 dc_sum;
  for (std::size_t i = 0; i < year.dc_kw_per_kwp.size(); i += kLanes) {
    const auto at = [i](const std::vector<float>& series) { return Float4::load(&series[i]); };
    const Float4 cos_incidence =
        larger(at(day.sun_east) * normal.east + at(day.sun_north) * normal.north +
                   at(day.sun_up) * normal.up,
               0.0);
    Float4 beam = at(day.beam_w_m2) * cos_incidence;
    Float4 sky = larger(at(day.isotropic_w_m2) * sky_view + at(day.horizon_w_m2) * horizon, 0.0);
    const Float4 ground = at(day.ground_w_m2) * (1 - sky_view);
    plane_sum += beam + sky + ground;
    if (has_horizon) {
      const Float4 open = beam + sky;
      beam = beam * at(day.sun_seen);
      sky = sky * sky_seen;
      hidden_sum += open - beam - sky;
    }
    const Float4 plane = beam + sky + ground;
    const Float4 passed =
        (array.reflects ? beam * physical_incidence_modifier(cos_incidence) : beam) +
        sky * sky_passing + ground * ground_passing;
    const Float4 dimmed = passed * evans_low_light_factor(passed, array.efficiency_at_200);
    const Float4 cell_c =
        faiman_cell_temperature(plane, at(day.air_c), at(day.wind_m_s), array.heat_loss);
    const Float4 dc = dimmed * temperature_factor(cell_c, array.power_coefficient_per_k);
    (dc * 0.001).store(&year.dc_kw_per_kwp[i]);
    passed_sum += passed;
    dimmed_sum += dimmed;
    dc_sum += dc;
  }
  year.plane = plane_sum.total() / 1000;
  year.after_horizon = year.plane - hidden_sum.total() / 1000;
  year.after_reflection = passed_sum.total() / 1000;
  year.after_low_light = dimmed_sum.total() / 1000;
  year.after_temperature = dc_sum.total() / 1000;
  return year;
}

}  // namespace liakada
