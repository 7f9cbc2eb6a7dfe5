// Makes the warp that shows what a distortion-free camera would see.
#pragma once

#include "model/firmware/geometry.h"
#include "tb/config/image_warp.h"
#include "tb/lens/lens.h"

namespace ifp::lens {

struct View {
  int width = 720;
  int height = 487;
  // What the scaler makes of the crop. Its width is a multiple of 4.
  int source_width = 720;
  int source_height = 487;
  double zoom = 1;    // 1 leaves the middle of the picture as wide as scaling alone would
  double aspect = 0;  // of the screen; 0 for that of the calibrated picture
  Turn turn;
  bool mirror = false;
  firmware::Rectangle crop;  // of the calibrated picture; all of it if this is empty
};

// Where an output pixel lies in the source, exactly.
Point source_position(const Lens& lens, const View& view, double x, double y);

struct BuiltWarp {
  cli::StoredWarp warp;
  int lines_needed = 0;    // of the store, with the spare ones
  double filled = 0;       // the part of the output that is not black
  double worst_error = 0;  // of the hardware's positions, in source pixels
};

BuiltWarp build_warp(const Lens& lens, const View& view);

}  // namespace ifp::lens
