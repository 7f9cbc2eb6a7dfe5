#include "model/firmware/ap0100/warp_control.h"

#include "model/common/tables.h"

namespace ifp::firmware {
namespace {

bool within(int value, int lowest, int highest) { return value >= lowest && value <= highest; }

}  // namespace

bool complete_warp(WarpSettings& settings, int node_bytes) {
  const int shift = settings.cell_shift;
  const bool sound =
      within(settings.width, 1, kWidestWarp) && within(settings.height, 1, kTallestWarp) &&
      within(settings.source_width, 4, kWidestWarp) && settings.source_width % 4 == 0 &&
      within(settings.source_height, 1,
             std::min(kMostSourceRowsPerRow * settings.height, kTallestWarp)) &&
      settings.lead < settings.source_height && within(settings.lines, 1, kTallestWarp) &&
      within(shift, kFinestCellShift, kCoarsestCellShift) &&
      settings.columns == mesh_nodes(settings.width, shift) &&
      node_bytes == 4 * settings.columns * mesh_nodes(settings.height, shift) &&
      node_bytes <= 4 * kPageWords;
  if (!sound) return false;
  settings.enable = 1;
  settings.row_step = warp_row_step(settings.source_height, settings.height);
  settings.spare = spare_lines(settings.source_height, settings.height);
  return true;
}

Result WarpControl::read_header(BulkReader& reader, WarpSettings& settings) const {
  for (uint16_t* word : {&settings.width, &settings.height, &settings.source_width,
                         &settings.source_height, &settings.lead, &settings.lines})
    *word = reader.take(2);
  settings.cell_shift = reader.take(1);
  settings.columns = reader.take(1);

  if (!complete_warp(settings, reader.bytes_left())) return Result::kBadFile;

  const int spare =
      stored_lines(parts_.hardware.read(Control::kWarpPixels), settings.source_width) -
      settings.lines;
  if (spare < settings.spare) return Result::kNoMemory;
  settings.spare = std::min(spare, kTallestWarp);
  return Result::kOk;
}

Result WarpControl::check(uint16_t index, SequenceHost* host) {
  BulkReader reader(parts_.image, host);
  Result result = reader.open(image::RecordType::kWarp, index);
  if (result != Result::kOk) return result;
  Warp warp = {index, reader.stored_crc()};
  if (checked_.settings.enable && checked_.crc == warp.crc) return result;

  result = read_header(reader, warp.settings);
  if (!reader.finish()) return Result::kBadFile;
  if (result == Result::kOk) checked_ = warp;
  return result;
}

Result WarpControl::choose(uint16_t index) {
  if (index != kNoWarp && index > var::kIfpWarpIndex) return Result::kInvalid;
  const Result result = index == kNoWarp ? Result::kOk : check(index, &parts_.host);
  if (result == Result::kOk)
    parts_.variables.set(var::kIfpWarp, index == kNoWarp ? 0 : var::kIfpWarpEnable | index);
  return result;
}

Verdict WarpControl::read_mode(StreamMode& mode) {
  const Variables& variables = parts_.variables;
  const uint16_t choice = variables.get(var::kIfpWarp);
  Verdict verdict;
  if (!(choice & var::kIfpWarpEnable)) return verdict;
  const Result result = check(choice & var::kIfpWarpIndex, nullptr);
  verdict.require(result == Result::kOk, result, var::kIfpWarp);

  const WarpSettings& warp = checked_.settings;
  const auto require = [&](Variable<uint16_t, 1> size, int least, int most) {
    verdict.require(within(variables.get(size), least, most), Result::kOutOfRange, size);
  };
  require(var::kCamOutputWidth, warp.width, warp.width);
  require(var::kCamOutputHeight, warp.height, warp.height);
  require(var::kCamCropWindowWidth, warp.source_width, UINT16_MAX);
  require(var::kCamCropWindowHeight, warp.source_height, UINT16_MAX);
  mode.warp_index = checked_.index;
  mode.warp_crc = checked_.crc;
  mode.source_width = warp.source_width;
  mode.source_height = warp.source_height;
  mode.warp_rows = warp.lead + 1;
  return verdict;
}

Verdict WarpControl::start(const StreamMode& mode, Settings& settings) {
  if (!mode.warps()) return {};
  if (!loaded_.settings.enable || loaded_.crc != mode.warp_crc) {
    loaded_.settings.enable = 0;
    Warp warp = {.crc = mode.warp_crc};
    BulkReader reader(parts_.image);
    Result result = reader.open(image::RecordType::kWarp, mode.warp_index);
    if (result == Result::kOk) result = read_header(reader, warp.settings);
    for (int node = 0; result == Result::kOk && reader.bytes_left() != 0; ++node)
      parts_.hardware.write_table(kMeshPage * kPageWords + node, reader.take(4));
    // The memory may have been rewritten since Change-Config.
    if (result == Result::kOk && !(reader.finish() && reader.stored_crc() == warp.crc))
      result = Result::kBadFile;
    if (result != Result::kOk) return {result, Verdict::kVariable, var::kIfpWarp.address};
    loaded_ = warp;
  }
  settings.warp = loaded_.settings;
  settings.warp.black = settings.csc.full_range ? 0 : 64;
  return {};
}

}  // namespace ifp::firmware
