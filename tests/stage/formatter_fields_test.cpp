// Each of the formatter's settings changes what leaves its pins, to what the model says.

#include <gtest/gtest.h>

#include <map>

#include "model/common/settings_access.h"
#include "model/output/formatter.h"
#include "tb/harness/formatter_bench.h"
#include "tb/harness/scoreboard.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

// A value for each field, to try against a small picture on an 8-bit bus, or in a raster.
struct Change {
  int value;
  bool in_raster = false;
};

const std::map<std::string_view, Change> kChanges = {{"cue", {22 * 1650, true}},
                                                     {"left", {6, true}},
                                                     {"top", {2, true}},
                                                     {"enable", {0}},
                                                     {"pixels", {kRgb565Pixels}},
                                                     {"bus_bits", {10}},
                                                     {"framing", {kCodesFraming}},
                                                     {"width", {9}},
                                                     {"height", {3}},
                                                     {"msb_align", {0}},
                                                     {"swap_bytes", {1}},
                                                     {"swap_colors", {1}},
                                                     {"mono", {1}},
                                                     {"smooth_chroma", {1}},
                                                     {"invert_clock", {1}},
                                                     {"gate_clock", {1}},
                                                     {"external_clock", {1}}};

// When each word of a frame left and what it was, after the time at which the frame was sent.
std::vector<uint64_t> pins_for(const Settings& settings) {
  const FormatterSettings& port = settings.formatter;
  std::vector<uint64_t> seen;
  uint64_t last_clock = 0;
  tb::FormatterBench bench(test_seed(), [&](const tb::PortPins& pins, uint64_t now) {
    last_clock = now;
    if (pins.fv) seen.push_back(now << 16 ^ pins.dout);
  });
  bench.start(settings);
  if (is_raster(port.framing)) bench.wait_for_cue();
  seen.push_back(last_clock << 1 | bench.pixel_clock());

  Random random(test_seed());
  const ColorImage picture = make_image(ColorImage(port.width, port.height, 10), 10, [&](int, int) {
    return color_pixel(random.uniform(0, 1023), random.uniform(0, 1023), random.uniform(0, 1023));
  });
  bench.send(picture, {.line_gap = 1650 - port.width}, port.height);
  if (!port.enable) {
    EXPECT_EQ(seen.size(), 1);
    return seen;
  }
  tb::Scoreboard scoreboard(test_seed());
  scoreboard.compare_port(0, model::formatter(picture, port, 0), bench.next_frame());
  EXPECT_EQ(scoreboard.mismatches(), 0) << scoreboard.first_failure();
  return seen;
}

Settings plain(bool in_raster) {
  Settings settings;
  settings.formatter.width = 8;
  settings.formatter.height = 4;
  settings.formatter.cue = 23 * 1650;
  settings.formatter.bus_bits = in_raster ? 16 : 8;
  settings.formatter.framing = in_raster ? k720p60Framing : kValidPinsFraming;
  return settings;
}

TEST(FormatterFields, EachChangesThePins) {
  const std::array before = {pins_for(plain(false)), pins_for(plain(true))};
  for (const SettingsField& field : kSettingsFields) {
    // TelevisionRtl, ByteFormatsRtl and BareAs0260Test have the other chips' fields.
    if (field.block != "formatter" || field.ap0100 || field.as0260) continue;
    SCOPED_TRACE(field.name);
    ASSERT_TRUE(kChanges.contains(field.name)) << "this field has no check";
    const Change& change = kChanges.at(field.name);
    Settings changed = plain(change.in_raster);
    set_field(changed, field, 0, change.value);
    EXPECT_FALSE(pins_for(changed) == before[change.in_raster]);
  }
}

}  // namespace
}  // namespace ifp::test
