#include "tb/virtual/fitting.h"

#include "tb/harness/model_chip.h"

namespace ifp::cli {

std::unique_ptr<tb::FittedChip> make_chip(Engine engine, const tb::BoardOptions& board,
                                          tb::RtlOptions rtl) {
  if (engine == Engine::kModel) return tb::make_model_chip(board);
  if (engine == Engine::kRtl) rtl.scoreboard = nullptr;
  return tb::make_rtl_chip(board, rtl);
}

void keep_framed(tb::Ar0132& sensor, int width, int height,
                 std::function<tb::Scene(int width, int height)> scene_for) {
  sensor.on_write = [&sensor, framed = std::pair(width, height), scene_for = std::move(scene_for)](
                        uint16_t, uint16_t) mutable {
    const tb::SensorTiming timing = sensor.timing();
    const std::pair window(timing.width * timing.step, timing.height * timing.step);
    if (window == framed || !(sensor.streaming() || sensor.armed())) return;
    framed = window;
    sensor.set_scene(scene_for(window.first, window.second));
  };
}

}  // namespace ifp::cli
