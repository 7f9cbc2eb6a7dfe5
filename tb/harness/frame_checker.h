// Holds what became of one frame after the pipeline against the model.
//
// The parts come in any order: a frame may leave the port before it has been through the last
// stage, and in a raster or a warp it may still be on its way as the next one enters.
#pragma once

#include <map>
#include <memory>
#include <optional>

#include "model/pipeline/pipeline.h"
#include "tb/harness/chip.h"
#include "tb/harness/scoreboard.h"

namespace ifp::tb {

struct FrameChecker {
  // Compares whatever now can be, once.
  void compare(Scoreboard& scoreboard, int number);

  // The model's.
  struct Modelled {
    BayerImage raw;
    model::PipelineResult result;
    Settings settings;
  };
  std::optional<Modelled> modelled;

  // What the AP0100's stages had as the frame reached the overlay.
  bool needs_view = false;
  std::unique_ptr<Tables> tables;
  OverlaySettings overlay;

  // The RTL's.
  std::map<std::string, Picture> view_outputs;
  std::optional<VideoFrame> video;
  std::optional<CompositeField> composite;

 private:
  std::map<std::string, Picture> expected_view_;
};

}  // namespace ifp::tb
