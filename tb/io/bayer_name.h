// What a name such as street_1920x1080_mipi_raw10_rggb.raw or chart_12bit_BGGR.pgm says.
#pragma once

#include "tb/io/bayer_file.h"

namespace ifp::tb {

BayerDescription describe_by_name(const std::filesystem::path& path);

}  // namespace ifp::tb
