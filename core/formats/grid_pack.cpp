#include <cstdint>
#include <liakada/common/notice.hpp>
#include <liakada/formats/grid_pack.hpp>

namespace liakada {
namespace {

[[noreturn]] void refuse_pack() {
  refuse("pack-unavailable", "", "the climate data is damaged; load it again");
}

double take_varint(std::string_view& bytes) {
  std::uint32_t zigzag = 0;
  for (int shift = 0; shift < 28 && !bytes.empty(); shift += 7) {
    const auto byte = static_cast<std::uint8_t>(bytes.front());
    bytes.remove_prefix(1);
    zigzag |= (byte & 0x7FU) << shift;
    if (byte < 0x80) return zigzag % 2 == 0 ? zigzag / 2.0 : -(zigzag + 1.0) / 2;
  }
  refuse_pack();
}

}  // namespace

ClimateGrid read_grid_pack(std::string_view bytes) {
  ClimateGrid grid;
  grid.step_deg = take_varint(bytes) / 100;
  const double count = take_varint(bytes);
  if (count <= 0 || count > static_cast<double>(bytes.size())) refuse_pack();
  grid.points.resize(static_cast<std::size_t>(count));
  const auto read_column = [&](double scale, auto cell) {
    double value = 0;
    for (ClimatePoint& point : grid.points) cell(point) = (value += take_varint(bytes)) / scale;
  };
  read_column(100, std::mem_fn(&ClimatePoint::latitude_deg));
  read_column(100, std::mem_fn(&ClimatePoint::longitude_deg));
  read_column(1, std::mem_fn(&ClimatePoint::elevation_m));
  for (const auto series : {&Normals::ghi_kwh_m2, &Normals::air_c}) {
    for (int month = 0; month < kMonths; ++month) {
      read_column(10,
                  [&](ClimatePoint& point) -> double& { return (point.normals.*series)[month]; });
    }
  }
  if (!bytes.empty()) refuse_pack();
  return grid;
}

}  // namespace liakada
