// Scenes for the simulated sensor to look at.
#pragma once

#include <filesystem>

#include "tb/devices/scene.h"
#include "tb/io/input_error.h"

namespace ifp::tb {

// By extension: .exr, .hdr, .png, .jpg or .jpeg.
bool is_scene_file(const std::filesystem::path& path);

// The format is told by content. PNG and JPEG are taken as sRGB. Negative values and NaN become
// zero, and infinity becomes the largest finite value in the picture.
Scene read_scene(const std::filesystem::path& path);

// Scales to fill the size, then crops to the centre. No value leaves the range of its neighbours.
Scene fit_scene(const Scene& scene, int width, int height);

}  // namespace ifp::tb
