#include "tb/cli/report.h"

#include <fmt/core.h>

#include <nlohmann/json.hpp>

namespace ifp::cli {

void Report::add_frame(Size size, const std::optional<FrameFigures>& figures) {
  size_ = size;
  ++frame_count_;
  if (figures) frames_.push_back(*figures);
  const std::chrono::duration<double, std::micro> elapsed = Clock::now() - start_;
  mpixel_per_s_ = frame_count_ / elapsed.count() * size.width * size.height;
}

void Report::write_json(tb::OutputFile& file) const {
  using Json = nlohmann::ordered_json;
  Json frames = Json::array();
  for (const FrameFigures& frame : frames_) {
    frames.push_back({{"mean_luma", frame.mean_luma},
                      {"exposure_ms", frame.exposure_ms},
                      {"gain", frame.gain},
                      {"color_temperature", frame.color_temperature},
                      {"settled", frame.settled},
                      {"crc", fmt::format("{:08X}", frame.crc)}});
  }
  Json report = {{"width", size_.width},
                 {"height", size_.height},
                 {"mismatches", scoreboard_.mismatches()},
                 {"stages", scoreboard_.compared()},
                 {"mpixel_per_s", mpixel_per_s_},
                 {"frames", frames}};
  if (frame_rate_) report["frame_rate"] = *frame_rate_;
  if (scoreboard_.mismatches() != 0) report["first_mismatch"] = scoreboard_.first_failure();
  file.write(report.dump(2) + "\n");
}

std::string Report::summary() const {
  const auto count = [](size_t number, const char* noun) {
    return fmt::format("{} {}{}", number, noun, number == 1 ? "" : "s");
  };
  if (!has_frames()) return "not written, as there was no video";
  std::string text =
      fmt::format("{}x{}, {}", size_.width, size_.height, count(frame_count_, "frame"));
  if (!scoreboard_.compared().empty()) {
    text += fmt::format(", {} compared, {} mismatches",
                        count(scoreboard_.compared().size(), "stage"), scoreboard_.mismatches());
  }
  if (!frames_.empty()) text += fmt::format(", CRC {:08X}", frames_.back().crc);
  return text + fmt::format(", {:.2f} Mpixel/s", mpixel_per_s_);
}

}  // namespace ifp::cli
