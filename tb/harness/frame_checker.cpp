#include "tb/harness/frame_checker.h"

#include <utility>

#include "model/common/output_format.h"
#include "model/output/composite.h"

namespace ifp::tb {

void FrameChecker::compare(Scoreboard& scoreboard, int number) {
  if (!modelled || (needs_view && !tables)) return;
  auto& [raw, result, settings] = *modelled;

  if (std::exchange(needs_view, false)) {
    settings.overlay = overlay;
    result.video = model::view(std::move(result.video), settings, *tables,
                               [&](const model::Stage& stage, const Picture& output) {
                                 expected_view_.emplace(stage.name, output);
                               });
  }
  for (const auto& [stage, output] : std::exchange(view_outputs, {}))
    scoreboard.compare(stage, number, expected_view_.at(stage), output);

  const FormatterSettings& port = settings.formatter;
  if (const auto frame = std::exchange(video, std::nullopt))
    scoreboard.compare_port(number, model::port_frame(raw, result, port, frame->field), *frame);

  if (const auto field = std::exchange(composite, std::nullopt)) {
    const auto as_lines = [&](const std::vector<uint16_t>& codes) {
      const int clocks = raster_of(port.framing).line_clocks;
      return make_image(BayerImage(clocks, static_cast<int>(codes.size()) / clocks, 10), 10,
                        [&](int x, int y) -> int32_t { return codes[y * clocks + x]; });
    };
    const PortFrame words = model::port_frame(raw, result, port, field->number % 2 != 0);
    scoreboard.compare("composite", number,
                       as_lines(model::composite_field(words, field->number, port)),
                       as_lines(field->codes));
  }
}

}  // namespace ifp::tb
