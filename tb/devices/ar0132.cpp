#include "tb/devices/ar0132.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "tb/devices/ar0132_embedded.h"
#include "tb/devices/ar0132_optics.h"
#include "tb/devices/ar0132_playback.h"
#include "tb/devices/hash.h"

namespace ifp::tb {
namespace {

void check_subject(const Subject& subject) {
  if (std::visit([](const auto& image) { return image.width < 1 || image.height < 1; }, subject)) {
    throw std::invalid_argument("the sensor's subject is empty");
  }
  const auto* codes = std::get_if<BayerImage>(&subject);
  const auto too_wide = [](int32_t code) { return code >> ar0132::kOutputBits != 0; };
  if (codes != nullptr && std::any_of(codes->pixels.begin(), codes->pixels.end(), too_wide)) {
    throw std::invalid_argument("the sensor plays only codes from 0 to 4095");
  }
}

ar0132::Registers power_on_registers(const SensorOptions& options) {
  return {options.part, options.id, options.seed};
}

}  // namespace

Ar0132::Ar0132(Subject subject, SensorOptions options)
    : subject_(std::move(subject)), options_(options), registers_(power_on_registers(options)) {
  check_subject(subject_);
  if (std::min(options.exposure_delay, options.gain_delay) < 1) {
    throw std::invalid_argument("the sensor's delays must be at least one frame");
  }
  reset();
}

void Ar0132::reset() {
  registers_ = power_on_registers(options_);
  frames_streamed_ = 0;
  forget_requests();
}

void Ar0132::set_flicker(double mains_hz, double depth) {
  const bool valid = std::isfinite(mains_hz) && mains_hz >= 0 && depth >= 0 && depth <= 1;
  if (!valid) throw std::invalid_argument("flicker needs a frequency and a depth from 0 to 1");
  flicker_ = {.mains_hz = mains_hz, .depth = depth};
}

void Ar0132::set_scene(Scene scene) {
  Subject subject = std::move(scene);
  check_subject(subject);
  subject_ = std::move(subject);
  lit_window_ = {};
}

void Ar0132::write(uint16_t address, uint16_t value) {
  store(address, value);
  if (on_write) on_write(address, value);
}

void Ar0132::store(uint16_t address, uint16_t value) {
  if (address == ar0132::kReset && (value & ar0132::kSoftResetBit) != 0) return reset();

  const ar0132::Mode mode_before = registers_.mode();
  registers_.write(address, value);
  if (registers_.mode() != mode_before) frames_streamed_ = 0;
  if (frames_streamed_ == 0) return forget_requests();

  const bool coarse_time_written = requests_.front().coarse_time_written;
  requests_.front() = current_request();
  requests_.front().coarse_time_written = coarse_time_written || address == ar0132::kCoarseTime;
}

Ar0132::Request Ar0132::current_request() const {
  Request request = {.exposure = registers_.exposure(), .gains = registers_.gains()};
  const auto word = [this](uint16_t address) { return read(address); };
  std::transform(kExposureRegisters.begin(), kExposureRegisters.end(),
                 request.exposure_words.begin(), word);
  std::transform(kGainRegisters.begin(), kGainRegisters.end(), request.gain_words.begin(), word);
  return request;
}

void Ar0132::forget_requests() {
  requests_.assign(std::max(options_.exposure_delay, options_.gain_delay), current_request());
}

// Gains apply in order, so one that waits for its coarse time holds back those after it.
const Ar0132::Request& Ar0132::gain_request() const {
  int age = static_cast<int>(requests_.size()) - 1;
  while (age >= options_.gain_delay && !requests_[age - 1].coarse_time_written) --age;
  return requests_[age];
}

uint16_t Ar0132::due_word(uint16_t address) const {
  for (size_t n = 0; n < kExposureRegisters.size(); ++n) {
    if (address == kExposureRegisters[n]) return exposure_request().exposure_words[n];
  }
  for (size_t n = 0; n < kGainRegisters.size(); ++n) {
    if (address == kGainRegisters[n]) return gain_request().gain_words[n];
  }
  return read(address);
}

SensorTiming Ar0132::timing() const {
  return registers_.timing(options_.extclk_hz, due_exposure());
}

const BayerImage& Ar0132::next_frame() {
  const SensorTiming lengths = timing();
  return next_frame_at(frame_end_seconds_ + lengths.blanking_clocks() / lengths.pixel_clock_hz);
}

const BayerImage& Ar0132::next_frame_at(double seconds) {
  const SensorTiming lengths = timing();
  const double row_ms = 1e3 * lengths.line_length / lengths.pixel_clock_hz;
  capture_ = {.window = registers_.window(),
              .exposure = due_exposure(),
              .exposure_ms = due_exposure().rows * row_ms,
              .gains = gain_request().gains,
              .pedestal = read(ar0132::kPedestal),
              .companding = registers_.companding(),
              .start_seconds = seconds + lengths.register_rows * 1e-3 * row_ms,
              .row_seconds = 1e-3 * row_ms};
  capture_.window.keeps_order = options_.reversal_keeps_bayer;
  frame_end_seconds_ = seconds + lengths.frame_clocks() / lengths.pixel_clock_hz;
  if (!registers_.within_hdr_limits(capture_.exposure)) ++limit_violations_;

  if (const auto* scene = std::get_if<Scene>(&subject_)) {
    photograph(*scene);
  } else {
    frame_ = ar0132::play(std::get<BayerImage>(subject_), capture_.window);
  }

  if (capture_.companding == ar0132::Companding::kTo14SerialBits) frame_.bits = 14;
  if (const int unit = 1 << (ar0132::kOutputBits - ar0132::traits_of(options_.part).bits);
      unit > 1) {
    // 0 marks a defect, and nothing else may round to it.
    for (int32_t& code : frame_.pixels)
      code = code == 0 ? 0 : std::clamp(code + unit / 2, unit, 4095) & -unit;
  }

  registers_.write(ar0132::kFrameCount, read(ar0132::kFrameCount) + 1);
  embed_rows(lengths);

  requests_.pop_back();
  requests_.push_front(current_request());
  ++frames_streamed_;
  return frame_;
}

void Ar0132::embed_rows(const SensorTiming& lengths) {
  std::vector<int32_t>& codes = frame_.pixels;
  // The statistics go first, while the frame is still the picture alone.
  if (lengths.statistics_rows > 0) {
    const auto rows = ar0132::statistics_rows(frame_, capture_, read(ar0132::kFrameCount));
    codes.insert(codes.end(), rows.begin(), rows.end());
  }
  if (lengths.register_rows > 0) {
    const auto rows =
        ar0132::register_rows(frame_.width, [this](uint16_t address) { return due_word(address); });
    codes.insert(codes.begin(), rows.begin(), rows.end());
  }
  frame_.height = lengths.rows_sent();
}

void Ar0132::photograph(const Scene& scene) {
  if (capture_.window != lit_window_) {
    lit_window_ = capture_.window;
    light_ = ar0132::project(scene, lit_window_, options_.shading);
    if (options_.noise) {
      defects_ = ar0132::find_defects(lit_window_, options_.seed, options_.defect_rate);
    }
  }
  std::optional<uint64_t> noise_key;
  if (options_.noise) noise_key = hash(options_.seed, frames_streamed_);
  frame_ = ar0132::expose(light_, brightness_, flicker_, capture_, noise_key, defects_);
}

}  // namespace ifp::tb
