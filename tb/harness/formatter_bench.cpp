#include "tb/harness/formatter_bench.h"

#include <deque>

#include "Vformatter/Vformatter.h"
#include "model/common/output_format.h"
#include "model/common/settings_access.h"
#include "tb/harness/simulation.h"

namespace ifp::tb {
namespace {

// 74.25 and 27 MHz, in halves of a period.
constexpr uint64_t kCoreHalf = 6734, kExternalHalf = 18'519;

// Two of the longest frames.
constexpr int kPatience = 6'000'000;

}  // namespace

struct FormatterBench::Parts {
  Parts(uint32_t seed, VideoWatcher::Tap tap)
      : simulation(seed), pins(simulation), watcher({}, std::move(tap)), random(seed) {}

  void evaluate() {
    pins.eval();
    if (pins.resync_o & 1) cut_until = now + 1'000'000;
    if (now < cut_until) return watcher.restart();
    const PortPins port = {pins.frame_valid_o != 0, pins.line_valid_o != 0, pins.data_o,
                           pins.drives_low_bits_o ? pins.low_bits_o : uint8_t{0}};
    if (!pins.rst_i && watcher.observe(pins.clk_o, port, now)) frames.push_back(watcher.frame());
  }

  // Takes a byte_lines_t, as the CSI-2 transmitter would.
  void step_link() {
    const bool frame_valid = pins.link_o >> 30 & 1, line_valid = pins.link_o >> 29 & 1;
    if (line_valid && !std::exchange(in_link_line, true)) link_bytes_left = pins.link_o & 0x1FFF;
    if (line_valid != (link_bytes_left > 0)) throw RtlError("a line is not as long as it said");
    for (int shift = 21; shift >= 13 && link_bytes_left > 0; shift -= 8, --link_bytes_left)
      link.clock(frame_valid, true, (pins.link_o >> shift & 0xFF) << 8);
    in_link_line = line_valid;
    if (!line_valid && link.clock(frame_valid, false, 0)) frames.push_back({link.frame()});
  }

  ParallelReceiver link;
  bool in_link_line = false;
  int link_bytes_left = 0;
  Simulation simulation;
  Instance<Vformatter> pins;
  VideoWatcher watcher;
  std::mt19937 random;
  std::deque<VideoFrame> frames;
  int source = kYcbcrPixels;
  std::vector<uint16_t> dac_codes;
  uint64_t cut_until = 0;  // FRAME_SYNC may stop a raster anywhere
  int missed = 0;
  uint64_t now = 0;
  uint64_t external_edge = 1;
};

FormatterBench::FormatterBench(uint32_t seed, VideoWatcher::Tap tap)
    : parts_(std::make_unique<Parts>(seed, std::move(tap))) {
  Vformatter& pins = parts_->pins;
  pins.clk_i = pins.extclk_i = pins.settings_i = pins.run_i = pins.forget_i = 0;
  pins.frame_sync_i = pins.resynced_i = pins.jpeg_i = 0;
  pins.rst_i = pins.abort_i = 1;
  for (const bool released : {true, false, true}) {
    pins.async_rst_ni = released;
    wait(32);
  }
  parts_->simulation.start_checking();
  wait(4);
  parts_->missed = 0;
  pins.rst_i = 0;
}

FormatterBench::~FormatterBench() = default;

void FormatterBench::clock(const Beat& beat) {
  Parts& parts = *parts_;
  Vformatter& pins = parts.pins;
  // The sources that are not in use run too, with other data.
  pins.sync_i = pins.tone_sync_i = pins.raw_sync_i = beat.sync;
  pins.data_i = (is_bayer(parts.source) ? ~beat.data : beat.data) & 0x3FFF'FFFF;
  pins.tone_i = (parts.source == kToneBayerPixels ? beat.data : ~beat.data) & 0xFFF;
  pins.raw_i = (parts.source == kRawBayerPixels ? beat.data : ~beat.data) & 0xFFF;
  pins.link_step_i = parts.random() % 8 != 0;
  if (pins.link_step_i && !pins.rst_i) parts.step_link();
  for (const bool level : {false, true}) {
    const uint64_t edge = parts.now + kCoreHalf;
    if (parts.external_edge <= edge) {
      parts.now = parts.external_edge;
      parts.external_edge += kExternalHalf;
      pins.extclk_i = !pins.extclk_i;
      parts.evaluate();
      if (pins.extclk_i && pins.dac_o != 0) parts.dac_codes.push_back(pins.dac_o);
    }
    parts.now = edge;
    pins.clk_i = level;
    parts.evaluate();
  }
  parts.missed += pins.missed_o;
  parts.simulation.check_assertions();
}

void FormatterBench::wait(int clocks) {
  for (int n = 0; n < clocks; ++n) clock();
}

template <typename Condition>
void FormatterBench::wait_until(const char* failure, Condition condition) {
  for (int n = 0; !condition(); ++n) {
    if (n == kPatience) throw RtlError(failure);
    clock();
  }
}

void FormatterBench::stop() {
  Vformatter& pins = parts_->pins;
  wait_until("the formatter stayed busy", [&] { return !pins.busy_o; });
  pins.run_i = 0;
  pins.abort_i = 1;
  wait(4);
  wait_until("the formatter did not stop", [&] { return pins.idle_o; });
}

void FormatterBench::start(const Settings& settings) {
  stop();
  Vformatter& pins = parts_->pins;
  const SettingsWords words = to_words(settings);
  for (uint32_t index = 0; index < words.size(); ++index) {
    pins.settings_i = kSettingsWriteValid | index << 16 | words[index];
    clock();
  }
  pins.settings_i = pins.abort_i = 0;
  parts_->watcher.expect(settings);
  parts_->frames.clear();
  parts_->source = settings.formatter.pixels;
  pins.run_i = 1;
  wait(4);
}

void FormatterBench::send(const Picture& picture, const Pacing& pacing, int rows) {
  const int width = std::visit([](const auto& image) { return image.width; }, picture);
  wait_until("the formatter stayed busy", [&] { return !parts_->pins.busy_o; });
  std::bernoulli_distribution idles(pacing.idle_chance);
  for (int y = 0; y < rows; ++y) {
    for (int x = 0; x < width; ++x) {
      while (pacing.idle_chance > 0 && idles(parts_->random)) clock({0, parts_->random()});
      clock(beat_at(picture, x, y));
    }
    wait(pacing.line_gap);
  }
}

void FormatterBench::abort() {
  parts_->pins.abort_i = 1;
  clock();
  parts_->pins.abort_i = 0;
}

void FormatterBench::wait_for_cue() {
  clock();
  wait_until("no cue came", [&] { return parts_->pins.cue_o; });
  clock();
  if (parts_->pins.cue_o) throw RtlError("the cue lasts more than a clock");
}

VideoFrame FormatterBench::next_frame() {
  wait_until("no frame came out of the formatter", [&] { return !parts_->frames.empty(); });
  VideoFrame frame = std::move(parts_->frames.front());
  parts_->frames.pop_front();
  return frame;
}

bool FormatterBench::busy() const { return parts_->pins.busy_o; }

bool FormatterBench::pixel_clock() const { return parts_->pins.clk_o; }

void FormatterBench::set_frame_sync(bool level) { parts_->pins.frame_sync_i = level; }

void FormatterBench::end_resync() {
  parts_->pins.resynced_i = 1;
  clock();
  parts_->pins.resynced_i = 0;
}

int FormatterBench::resync() const { return parts_->pins.resync_o; }

bool FormatterBench::has_room() const { return parts_->pins.room_o; }

std::vector<uint16_t>& FormatterBench::dac_codes() { return parts_->dac_codes; }

int FormatterBench::frames_missed() const { return parts_->missed; }

}  // namespace ifp::tb
