// What each program does to put a chip and its sensor on a board.
#pragma once

#include "tb/config/names.h"
#include "tb/harness/rtl_chip.h"

namespace ifp::cli {

// Only `both` uses the scoreboard of `rtl`.
std::unique_ptr<tb::FittedChip> make_chip(Engine engine, const tb::BoardOptions& board,
                                          tb::RtlOptions rtl);

// From now on, gives the sensor the scene for each window that it starts on, which it would
// otherwise stretch. The one that it has is for a window of `width` and `height`.
void keep_framed(tb::Ar0132& sensor, int width, int height,
                 std::function<tb::Scene(int width, int height)> scene_for);

}  // namespace ifp::cli
