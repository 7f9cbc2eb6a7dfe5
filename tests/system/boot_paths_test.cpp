// Every way through start-up, after a hard and after a soft reset.

#include <fmt/core.h>

#include "tests/system/board.h"

namespace ifp::test {
namespace {

using enum Result;
using image::Status;

enum BootMode { kHostConfig, kAutoConfig, kFlashConfig, kBuiltInConfig };

// Each source of settings leaves a width of its own.
constexpr int kDefaultWidth = 1280, kFlashWidth = 16, kBuiltInWidth = 24;

struct Outcome {
  BootMode mode;
  Status status;
  int width;
  bool seeks_sensor;
  Result result = kOk;  // before the search
};

Bytes image_for(int width, bool streams) {
  return image_of(
      fmt::format("start: {}\nsettings: [{{{}}}, CAM_OUTPUT_WIDTH: {}, CAM_SENSOR_CFG_PIXCLK: {}, "
                  "CAM_SENSOR_CFG_LINE_LENGTH_PCK: {}]",
                  streams ? "stream" : "host", kQuickSettings, width, kSlowestHz, kSlowestLine));
}

Fittings fitted_to_give(Status status) {
  if (status == Status::kNoMemory) return {.auto_config = true};
  Bytes image = image_for(kFlashWidth, true);
  if (status == Status::kBlank) image.clear();
  if (status == Status::kForeign) image[0] = 'X';
  if (status == Status::kNewer) image[4] = image::kVersion + 1;
  if (status == Status::kDamaged) image.back() ^= 1;
  return {.memory = "M25P05A", .image = image};
}

void expect_outcome(Board& board, const Outcome& outcome, bool has_sensor) {
  const bool streams = outcome.seeks_sensor && has_sensor;
  const bool misses_sensor = outcome.seeks_sensor && !has_sensor;
  EXPECT_EQ(board.host.state(), streams ? State::kStreaming : State::kIdle);
  EXPECT_EQ(board.sensor.streaming(), streams);
  EXPECT_EQ(board.chip->outputs().sensor_awake, outcome.seeks_sensor);
  EXPECT_EQ(board.host.get(var::kIfpBootMode), outcome.mode);
  EXPECT_EQ(static_cast<Status>(board.host.get(var::kIfpImageStatus)), outcome.status);
  EXPECT_EQ(static_cast<Result>(board.host.get(var::kIfpBootResult)),
            outcome.result == kOk && misses_sensor ? kNoDevice : outcome.result);
  EXPECT_EQ(board.host.get(var::kCamOutputWidth), outcome.width);
}

// A sensor that is not sought is fitted, to show that it is left alone.
void expect_after_either_reset(Engine engine, Fittings fittings, const Outcome& outcome) {
  for (const bool has_sensor : {true, false}) {
    if (!has_sensor && !outcome.seeks_sensor) continue;
    SCOPED_TRACE(testing::Message() << "status " << static_cast<int>(outcome.status)
                                    << (has_sensor ? ", with" : ", without") << " a sensor");
    fittings.sensor = has_sensor;
    Board board(engine, fittings);
    expect_outcome(board, outcome, has_sensor);

    SCOPED_TRACE("after a soft reset");
    board.host.set(var::kCamOutputWidth, 2);
    board.soft_reset();
    expect_outcome(board, outcome, has_sensor);
  }
}

ON_BOTH_ENGINES(BootPaths);

TEST_P(BootPaths, HostConfiguration) {
  expect_after_either_reset(GetParam(), {}, {kHostConfig, Status::kNoMemory, kDefaultWidth, false});
}

TEST_P(BootPaths, AutoConfigurationAfterSettingsThatAreRefused) {
  expect_after_either_reset(GetParam(), {.memory = "M25P05A", .image = image_for(34, true)},
                            {kAutoConfig, Status::kGood, kDefaultWidth, true, kOutOfRange});
}

TEST_P(BootPaths, AnImageThatOnlySaysToWaitIsObeyed) {
  expect_after_either_reset(GetParam(), {.memory = "M25P05A", .image = image_of("start: host")},
                            {kFlashConfig, Status::kGood, kDefaultWidth, false});
}

TEST_P(BootPaths, FlashConfiguration) {
  for (const bool streams : {true, false}) {
    expect_after_either_reset(GetParam(),
                              {.memory = "M25P05A",
                               .image = image_for(kFlashWidth, streams),
                               .core_hz = kSlowestHz,
                               .built_in_image = image_for(kBuiltInWidth, !streams)},
                              {kFlashConfig, Status::kGood, kFlashWidth, streams});
  }
}

TEST_P(BootPaths, BuiltInConfiguration) {
  expect_after_either_reset(
      GetParam(), {.core_hz = kSlowestHz, .built_in_image = image_for(kBuiltInWidth, true)},
      {kBuiltInConfig, Status::kNoMemory, kBuiltInWidth, true});
}

TEST_P(BootPaths, TheOptionToSkipTheMemorySkipsEveryImageUntilAHardReset) {
  Board board(GetParam(), {.memory = "M25P05A",
                           .image = image_for(kFlashWidth, false),
                           .built_in_image = image_for(kBuiltInWidth, true)});
  board.host.state();
  board.host.write(reg::kMcuBootOptions.address, 2, reg::kMcuBootOptionsSpiConfigDisable);
  for (int resets = 0; resets < 2; ++resets) {
    board.soft_reset();
    expect_outcome(board, {kHostConfig, Status::kNotRead, kDefaultWidth, false}, true);
  }
  board.chip->reset();
  expect_outcome(board, {kFlashConfig, Status::kGood, kFlashWidth, false}, true);
}

class UnusableImage : public testing::TestWithParam<std::tuple<Status, Engine>> {
 protected:
  const Status status = std::get<Status>(GetParam());
  const Engine engine = std::get<Engine>(GetParam());
  const Result result = status == Status::kNoMemory || status == Status::kBlank ? kOk : kBadFile;
};

std::string name_of(const testing::TestParamInfo<UnusableImage::ParamType>& info) {
  constexpr const char* kNames[] = {"Good",    "NoMemory", "NotRead", "Blank",
                                    "Foreign", "Newer",    "Damaged"};
  return kNames[static_cast<int>(std::get<Status>(info.param))] +
         testing::PrintToString(std::get<Engine>(info.param));
}

INSTANTIATE_TEST_SUITE_P(, UnusableImage,
                         testing::Combine(testing::Values(Status::kNoMemory, Status::kBlank,
                                                          Status::kForeign, Status::kNewer,
                                                          Status::kDamaged),
                                          testing::Values(Engine::kModel, Engine::kRtl)),
                         name_of);

TEST_P(UnusableImage, GivesWayToAutoConfiguration) {
  expect_after_either_reset(engine, fitted_to_give(status),
                            {kAutoConfig, status, kDefaultWidth, true, result});
}

TEST_P(UnusableImage, GivesWayToTheBuiltInOne) {
  Fittings fittings = fitted_to_give(status);
  fittings.built_in_image = image_for(kBuiltInWidth, false);
  expect_after_either_reset(engine, fittings,
                            {kBuiltInConfig, status, kBuiltInWidth, false, result});
}

}  // namespace
}  // namespace ifp::test
