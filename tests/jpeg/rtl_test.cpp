#include <gtest/gtest.h>

#include "tb/harness/jpeg_receiver.h"
#include "tests/jpeg/encoder_bench.h"
#include "tests/jpeg/pictures.h"

namespace ifp::test {
namespace {

class JpegRtl : public testing::Test, public EncoderBench {
 protected:
  model::JpegFrame modelled(const ColorImage& picture) const {
    return model::jpeg_frame(model::encode_jpeg(picture, settings), settings);
  }

  // Slowly enough for the worst picture and the slowest port.
  tb::Pacing easy_pacing() {
    tb::Pacing pacing = random.pacing();
    pacing.line_gap += (100 + 10 * settings.width) * 8 / step_eighths;
    return pacing;
  }

  void expect_models(const ColorImage& picture, const tb::Pacing& pacing) {
    send(picture, pacing);
    const model::JpegFrame got = receive(), wanted = modelled(picture);
    ASSERT_EQ(got.status, wanted.status) << "seed " << test_seed() << ", frame " << frames;
    for (size_t n = 0; n < std::min(got.lines.size(), wanted.lines.size()); ++n)
      ASSERT_EQ(got.lines[n], wanted.lines[n])
          << "seed " << test_seed() << ", frame " << frames << ", line " << n;
    ASSERT_TRUE(got == wanted);
  }

  JpegSettings random_settings(int width, int height) {
    JpegSettings next = random.settings("jpeg").jpeg;
    next.width = width;
    next.height = height;
    next.restart_interval = random.chance(0.7) ? random.uniform(0, 4) : next.restart_interval;
    next.line_bytes = random.chance(0.9) ? random.uniform(32, 200) : next.line_bytes;
    next.spoof_lines = next.spoof && random.chance(0.5) ? random.uniform(1, 30)
                       : next.spoof                     ? 0
                                                        : next.spoof_lines;
    if (random.chance(0.5)) next.steps.fill(random.edgy(1, 255));
    return next;
  }

  // What the chip has cut short is the start of the whole, and well formed.
  void expect_cut(const ColorImage& picture, int flag) {
    const model::JpegFrame got = receive();
    ASSERT_EQ(got.status, flag);
    const tb::ReceivedJpeg jpeg = tb::receive_jpeg(got.lines, settings);
    const model::JpegBytes whole = model::encode_jpeg(picture, settings);
    ASSERT_EQ(jpeg.sent.size(), got.length);
    ASSERT_LT(got.length, whole.size());
    EXPECT_TRUE(std::equal(jpeg.sent.begin(), jpeg.sent.end() - 2, whole.begin()));
    EXPECT_TRUE(!jpeg.status || jpeg.status->flags == flag);
  }
};

TEST_F(JpegRtl, MatchesTheModelInEveryModeAtAnySizeAndPace) {
  for (int round = 0; round < 300; ++round) {
    step_eighths = random.chance(0.6) ? 8 : random.uniform(2, 7);
    load(random_settings(2 * random.uniform(8, 26), random.uniform(8, 36)));
    for (int frame = 0; frame < 2; ++frame) {
      const ColorImage picture = random.chance(0.3)
                                     ? still_life(settings.width, settings.height, random)
                                     : random.color(10, settings.width, settings.height);
      ASSERT_NO_FATAL_FAILURE(expect_models(picture, easy_pacing()));
    }
  }
}

TEST_F(JpegRtl, TakesTheWidestAndTheTallestPictures) {
  for (const int sampling : {kJpeg422, kJpeg420, kJpegGrey}) {
    const int widest = sampling == kJpeg420 ? kJpegMaxWidth420 : kJpegMaxWidth;
    for (const auto& [width, height] :
         {std::pair(widest, 35), {widest - 14, 17}, {16, kJpegMaxHeight}, {18, 1023}}) {
      const ColorImage picture = still_life(width, height, random);
      JpegSettings next = settings_for(picture, sampling);
      next.status = 1;
      next.restart_interval = height % 2 * 300;
      next.line_bytes = kJpegLongestLine;
      load(next);
      ASSERT_NO_FATAL_FAILURE(expect_models(picture, {.line_gap = 110 + width / 8}));
    }
  }
}

// Each block is one cosine at full swing, and the next its inverse: the largest values, and every
// run.
TEST_F(JpegRtl, CodesTheLargestValueAtEachFrequency) {
  for (const bool squared : {false, true}) {
    const ColorImage picture = make_image(ColorImage(256, 64, 10), 10, [&](int x, int y) {
      const auto level = [&](int at) {
        const double wave = std::cos((at % 8 + 0.5) * (at >> 4) * M_PI / 8) *
                            std::cos((y % 8 + 0.5) * (y >> 3) * M_PI / 8) *
                            (at / 8 % 2 == 0 ? 1 : -1);
        return static_cast<int>(511.5 + 511.5 * (squared ? std::copysign(1, wave) : wave));
      };
      return color_pixel(level(x % 128), level(x / 2), 1023 - level(x / 2));
    });
    for (const int step : {1, 24}) {
      JpegSettings next = settings_for(picture);
      next.steps.fill(step);
      load(next);
      ASSERT_NO_FATAL_FAILURE(expect_models(picture, easy_pacing()));
    }
  }
}

TEST_F(JpegRtl, ASpoofFrameHoldsAFileThatJustFitsAndCutsALongerOne) {
  const ColorImage picture = still_life(32, 16, random);
  for (int round = 0; round < 48; ++round) {
    JpegSettings next = settings_for(picture, kJpeg422, 20 + round / 6);
    next.spoof = next.spoof_lines = 1;
    next.status = round / 6 % 2;
    const int needed = model::encode_jpeg(picture, next).size() + jpeg_status_bytes(next);
    next.line_bytes = needed - 3 + round % 6;
    load(next);
    ASSERT_NO_FATAL_FAILURE(expect_models(picture, easy_pacing()));
    EXPECT_EQ(pins.flags_o, (next.line_bytes & ~1) >= needed ? kJpegWhole : kJpegOversize);
  }
}

TEST_F(JpegRtl, ASlowPortHoldsTheEncoderBackAndLosesNothing) {
  const ColorImage picture = still_life(400, 16, random, 0.3);
  for (const int spoof_lines : {0, 400}) {
    JpegSettings next = settings_for(picture, kJpeg422, 1);
    next.spoof = next.status = 1;
    next.line_bytes = 100;
    next.spoof_lines = spoof_lines;
    step_eighths = 1;
    load(next);
    ASSERT_NO_FATAL_FAILURE(expect_models(picture, {}));
    EXPECT_GT(pins.length_o, 12'000) << "more than the FIFO holds";
  }
}

TEST_F(JpegRtl, AnOverflowEndsItsFrameWithAFlagAndTheNextIsWhole) {
  const ColorImage noise = still_life(320, 96, random, 0.3), calm = still_life(320, 96, random, 0);
  for (int round = 0; round < 8; ++round) {
    JpegSettings next = settings_for(noise, round % 3, 1);
    next.status = round % 2;
    next.spoof = round / 4;
    // The coder is too slow, or else the port.
    step_eighths = round % 4 < 2 ? 8 : 1;
    load(next);
    send(noise, {.line_gap = step_eighths == 8 ? 8 : 400});
    ASSERT_NO_FATAL_FAILURE(expect_cut(noise, kJpegOverflow));
    ASSERT_NO_FATAL_FAILURE(expect_models(calm, {.line_gap = 2400}));
  }
}

TEST_F(JpegRtl, AnAbortAtAnyPixelEndsItsFrameWithAFlagAndTheNextIsWhole) {
  for (int round = 0; round < 60; ++round) {
    JpegSettings next = random_settings(32, 24);
    next.spoof_lines = 0;
    load(next);
    const ColorImage picture = still_life(32, 24, random, 0.1);
    send(picture, easy_pacing(), random.edgy(1, 32 * 24 - 1));
    abort();
    ASSERT_NO_FATAL_FAILURE(expect_cut(picture, kJpegAborted));

    // Once the picture is in, an abort is too late to matter.
    send(picture, easy_pacing());
    abort();
    ASSERT_TRUE(receive() == modelled(picture));
  }
}

TEST_F(JpegRtl, AResetAtAnyMomentLeavesNothingBehind) {
  for (int round = 0; round < 60; ++round) {
    load(random_settings(32, 16));
    send(random.color(10, 32, 16), {.line_gap = 40},
         random.chance(0.5) ? -1 : random.uniform(1, 500));
    wait(random.edgy(0, 900));
    reset();
    ASSERT_NO_FATAL_FAILURE(expect_models(random.color(10, 32, 16), easy_pacing()));
  }
}

TEST_F(JpegRtl, DropsAFrameThatStartsBeforeTheLastHasLeft) {
  const ColorImage first = still_life(32, 16, random), second = random.color(10, 32, 16);
  load(settings_for(first));
  send(first, {});
  send(second, {.line_gap = 400});
  EXPECT_TRUE(receive() == modelled(first));
  EXPECT_EQ(frames, 1);
}

// At 96 MHz, a frame has 3.2 million clocks and 1,125 lines.
TEST_F(JpegRtl, KeepsUpWith1080p30AtAQualityOf95) {
  const ColorImage picture = still_life(1920, 1080, random, 0.03);
  load(settings_for(picture, kJpeg422, 10));
  const int64_t start = clocks;
  ASSERT_NO_FATAL_FAILURE(expect_models(picture, {.line_gap = 2844 - 1920}));
  EXPECT_GT(pins.length_o, 900'000);
  EXPECT_LT(clocks - start, (1080 + 10) * 2844);
}

}  // namespace
}  // namespace ifp::test
