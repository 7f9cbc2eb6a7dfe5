// The streams here are put together from the standards' tables, not from a sender's logic.
#include "tb/devices/code_receiver.h"

#include <gmock/gmock.h>

#include <functional>

namespace ifp::test {
namespace {

using tb::Framing;
using testing::ElementsAre;
using testing::HasSubstr;

constexpr int kSav[2][2] = {{0x200, 0x2AC}, {0x31C, 0x3B0}};  // by F and V
constexpr int kEav[2][2] = {{0x274, 0x2D8}, {0x368, 0x3C4}};

// 10-bit samples. A single lane carries the first.
struct Word {
  int first = 0;
  int second = 0;
  bool fv = false;
  bool lv = false;
};
using Line = std::vector<Word>;

struct Link {
  explicit Link(const tb::VideoFormat& format) : format(format), receiver(format) {}

  // The picture's samples are all `level`.
  Line line(int f, int v, int blanking = 8, int active = 4, int level = 0x100) const {
    Line words;
    const auto code = [&](int xyz, bool fv) {
      for (const int value : {0x3FF, 0, 0, xyz}) words.push_back({value, value, fv});
    };
    const auto blank = [&](int count) {
      for (int n = 0; n < count; ++n) {
        const bool luma_first = format.swap_bytes != (format.bus_bits < 16 && n % 2 != 0);
        words.push_back(luma_first ? Word{0x040, 0x200} : Word{0x200, 0x040});
      }
    };
    code(kEav[f][v], false);
    blank(blanking);
    code(kSav[f][v], v == 0);
    if (v != 0) blank(active);
    if (v == 0) words.insert(words.end(), active, {level, level, true, true});
    return words;
  }

  tb::PortPins pins(const Word& word) const {
    int dout = word.first >> 2 << 8 | word.second >> 2;
    if (format.bus_bits == 8) dout = word.first >> 2 << (format.msb_aligned ? 8 : 0);
    if (format.bus_bits == 10) dout = word.first << (format.msb_aligned ? 6 : 0);
    // On the other buses GPIO is free to do anything.
    const int gpio = format.bus_bits == 20 ? (word.first & 3) << 2 | (word.second & 3) : 0xA;
    return {word.fv, word.lv, static_cast<uint16_t>(dout), static_cast<uint8_t>(gpio)};
  }

  void send(const Line& words) {
    for (const Word& word : words) {
      if (receiver.clock(pins(word))) frames.push_back(receiver.frame());
    }
  }
  void stop() { send(Line(3)); }

  tb::VideoFormat format;
  tb::CodeReceiver receiver;
  std::vector<tb::VideoFrame> frames;
};

struct Run {
  int last_line, f, v;
};

struct Standard {
  tb::VideoFormat format;
  int blanking, active;
  std::vector<Run> runs;
};

Standard hd(Framing framing, int blanking) {
  return {
      {.bus_bits = 20, .framing = framing}, blanking, 1280, {{25, 0, 1}, {745, 0, 0}, {750, 0, 1}}};
}

Standard sd525() {
  return {{.bus_bits = 8, .framing = Framing::k525},
          268,
          1440,
          {{3, 1, 1}, {19, 0, 1}, {263, 0, 0}, {265, 0, 1}, {282, 1, 1}, {525, 1, 0}}};
}

Standard sd625() {
  return {{.bus_bits = 10, .msb_aligned = false, .framing = Framing::k625},
          280,
          1440,
          {{22, 0, 1}, {310, 0, 0}, {312, 0, 1}, {335, 1, 1}, {623, 1, 0}, {625, 1, 1}}};
}

// Each line's samples are its number plus 4.
void send_raster(Link& link, const Standard& standard) {
  int number = 1;
  for (const Run& run : standard.runs) {
    for (; number <= run.last_line; ++number) {
      link.send(link.line(run.f, run.v, standard.blanking, standard.active, number + 4));
    }
  }
}

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const std::runtime_error& error) {
    return error.what();
  }
  return "accepted";
}

TEST(CodeReceiver, TakesFreeFramesOnEveryBus) {
  for (const int bits : {8, 10, 16, 20}) {
    for (int options = 0; options < 4; ++options) {
      Link link({.bus_bits = bits,
                 .msb_aligned = options % 2 == 0,
                 .swap_bytes = options >= 2,
                 .framing = Framing::kCodes});
      link.stop();
      EXPECT_TRUE(link.receiver.between_frames());
      link.send(link.line(0, 1));
      EXPECT_FALSE(link.receiver.between_frames());
      link.send(link.line(0, 0, 11, 6, 4));
      link.send(link.line(0, 0, 30, 6, 1019));
      EXPECT_TRUE(link.frames.empty());
      link.send(link.line(0, 1));
      link.send(link.line(0, 0, 8, 2));
      link.send(link.line(0, 1));
      link.stop();
      EXPECT_TRUE(link.receiver.between_frames());
      for (const int v : {1, 0, 0, 0, 1}) link.send(link.line(0, v));

      ASSERT_EQ(link.frames.size(), 3);
      const tb::VideoFrame& frame = link.frames[0];
      EXPECT_EQ(frame.format, link.format);
      EXPECT_EQ(frame.width, 6);
      EXPECT_EQ(frame.height, 2);
      EXPECT_EQ(frame(0, 0), link.pins({4, 4}).dout);
      EXPECT_EQ(frame(5, 1), link.pins({1019, 1019}).dout);
      EXPECT_EQ(link.frames[1].pixels.size(), 2);
      EXPECT_EQ(link.frames[2].pixels.size(), 12);
      EXPECT_EQ(link.frames[2].gpio.size(), bits == 20 ? 12 : 0);
    }
  }
}

TEST(CodeReceiver, EndsAFrameOnTheLastWordOfTheEav) {
  tb::CodeReceiver receiver({.bus_bits = 8, .msb_aligned = false, .framing = Framing::kCodes});
  const auto send = [&](std::initializer_list<uint16_t> bytes, bool lv = false, bool fv = true) {
    std::string ends;
    for (const uint16_t byte : bytes) ends += receiver.clock({fv, lv, byte}) ? 'E' : '.';
    return ends;
  };
  send({0xFF, 0, 0, 0xB6, 0x80, 0x10, 0x80, 0x10, 0x80, 0x10, 0x80, 0x10, 0xFF, 0, 0, 0xAB}, false,
       false);
  send({0xFF, 0, 0, 0x9D, 0x80, 0x10, 0x80, 0x10, 0x80, 0x10, 0x80, 0x10, 0xFF, 0, 0, 0x80});
  send({44, 162, 142, 162}, true);
  EXPECT_EQ(send({0xFF, 0, 0, 0xB6}), "...E");
  EXPECT_THAT(receiver.frame().pixels, ElementsAre(44, 162, 142, 162));
}

TEST(CodeReceiver, Takes720pAtEveryRate) {
  for (const Standard& standard : {hd(Framing::k720p60, 362), hd(Framing::k720p50, 692),
                                   hd(Framing::k720p30, 2012), hd(Framing::k720p25, 2672)}) {
    Link link(standard.format);
    send_raster(link, standard);
    link.stop();
    ASSERT_EQ(link.frames.size(), 1);
    const tb::VideoFrame& frame = link.frames[0];
    EXPECT_EQ(frame.width, 1280);
    EXPECT_EQ(frame.height, 720);
    EXPECT_EQ(frame.pixels.front(), 0x0707);  // 26 + 4
    EXPECT_EQ(frame.gpio.front(), 0b1010);
    EXPECT_EQ(frame.pixels.back(), 0xBBBB);  // 745 + 4
    EXPECT_EQ(frame.gpio.back(), 0b0101);
  }
}

TEST(CodeReceiver, TakesFieldsUpToAStopAndAfterIt) {
  for (const auto& [standard, rows] :
       {std::pair{sd525(), std::array{244, 243}}, std::pair{sd625(), std::array{288, 288}}}) {
    Link link(standard.format);
    for (int frame = 0; frame < 3; ++frame) {
      send_raster(link, standard);
      if (frame > 0) link.stop();
    }
    ASSERT_EQ(link.frames.size(), 6);
    for (int n = 0; n < 6; ++n) {
      EXPECT_EQ(link.frames[n].field, n % 2);
      EXPECT_EQ(link.frames[n].width, 1440);
      EXPECT_EQ(link.frames[n].height, rows[n % 2]);
      EXPECT_EQ(link.frames[n], link.frames[n % 2]);
    }
  }
}

// Of a line with 8 words of blanking and 4 active ones.
enum Position { kEavXyz = 3, kBlanking = 4, kSavStart = 12, kSavXyz = 15, kActive = 16 };

// Spoils one of four lines, of which the middle two are active.
std::string error_with(int bits, int number, const std::function<void(Line&)>& spoil) {
  Link link({.bus_bits = bits, .framing = Framing::kCodes});
  std::vector lines = {link.line(0, 1), link.line(0, 0), link.line(0, 0), link.line(0, 1)};
  spoil(lines[number - 1]);
  return error_of([&] {
    for (const Line& line : lines) link.send(line);
  });
}

std::string error_with_value(int bits, int number, int position, int first, int second = -1) {
  return error_with(bits, number, [&](Line& line) {
    line[position].first = first;
    line[position].second = second < 0 ? first : second;
  });
}

TEST(CodeReceiver, RejectsAnyOneWrongBitInACode) {
  for (int bit = 0; bit < 10; ++bit) {
    EXPECT_THAT(error_with_value(10, 2, kSavXyz, 0x200 ^ 1 << bit), HasSubstr("protection"));
    EXPECT_THAT(error_with_value(20, 2, kEavXyz, 0x274 ^ 1 << bit), HasSubstr("protection"));
  }
}

TEST(CodeReceiver, RejectsWrongWords) {
  struct Case {
    const char* error;
    int bits, line, position, first, second = -1;
  };
  const Case cases[] = {
      {"line 2: an EAV follows an EAV", 8, 2, kSavXyz, 0x274},
      {"line 2: an SAV follows an SAV", 8, 3, kEavXyz, 0x200},
      {"line 2: F or V changes at an SAV", 8, 2, kSavXyz, 0x2AC},
      {"line 2: F or V changes at an SAV", 8, 2, kSavXyz, 0x31C},
      {"line 3: F is 1", 8, 3, kEavXyz, 0x368},
      {"different codes", 16, 2, kSavXyz, 0x200, 0x2AC},
      {"different codes", 20, 2, kSavXyz, 0x200, 0x201},
      {"only one stream", 20, 2, kSavStart, 0x3FF, 0x040},
      {"two zeros", 20, 2, kSavStart + 1, 0, 1},
      {"two zeros", 10, 2, kSavStart + 2, 1},
      {"line 2: picture word 1 has the reserved value 3", 10, 2, kActive + 1, 3},
      {"reserved value 3FC", 20, 2, kActive, 0x200, 1020},
      {"reserved value 0", 8, 2, kActive, 0},
      {"reserved value FF", 8, 2, kActive, 0x3FF},
      {"reserved value FF", 16, 2, kActive, 0x200, 0x3FF},
      {"word 0 after the EAV is 10, not the blanking level 80", 8, 2, kBlanking, 0x040},
      {"word 1 after the SAV is 41, not the blanking level 40", 10, 1, kActive + 1, 0x041},
      {"blanking level 200", 20, 1, kBlanking, 0x201, 0x040},
      {"blanking level 10", 16, 1, kActive, 0x200, 0x200},
      {"does not start with an EAV", 8, 1, 0, 0x200},
      {"does not start with an EAV", 8, 1, kEavXyz, 0x2AC},
      {"starts with an active line", 8, 1, kEavXyz, 0x274},
      {"line 1: the stream stops", 8, 1, kBlanking, 0}};
  for (const Case& c : cases) {
    EXPECT_THAT(error_with_value(c.bits, c.line, c.position, c.first, c.second),
                HasSubstr(c.error));
  }
}

TEST(CodeReceiver, RejectsWrongLengthsWithoutARaster) {
  EXPECT_THAT(error_with(16, 3, [](Line& line) { line.pop_back(); }),
              HasSubstr("line 3: the active part has 3 words, but those before it have 4"));
  EXPECT_THAT(error_with(16, 2, [](Line& line) { line.resize(kActive); }), HasSubstr("empty"));
  EXPECT_THAT(error_with(16, 2, [](Line& line) { line.erase(line.begin() + kBlanking); }),
              HasSubstr("the blanking has 7 words"));
  EXPECT_THAT(error_with(16, 3, [](Line& line) { line.emplace_back(); }), HasSubstr("stops"));
}

TEST(CodeReceiver, ChecksFvAndLvOnEveryWord) {
  for (const int number : {3, 4}) {
    for (int n = 0; n < kActive + 4; ++n) {
      const bool fv_is_free = n < (number == 3 ? kSavStart : kBlanking);
      EXPECT_THAT(error_with(16, number, [&](Line& line) { line[n].fv = !line[n].fv; }),
                  HasSubstr(fv_is_free ? "accepted" : "FV is"))
          << number << ' ' << n;
      EXPECT_THAT(error_with(16, number, [&](Line& line) { line[n].lv = !line[n].lv; }),
                  HasSubstr("LV is"))
          << number << ' ' << n;
    }
  }
}

TEST(CodeReceiver, RejectsUnusedPins) {
  for (const auto& [bits, msb, dout] :
       {std::tuple{8, true, 0xFF80}, {8, false, 0x01FF}, {10, true, 0xFFE0}, {10, false, 0x07FF}}) {
    tb::CodeReceiver receiver({.bus_bits = bits, .msb_aligned = msb, .framing = Framing::kCodes});
    const tb::PortPins pins = {.dout = static_cast<uint16_t>(dout)};
    EXPECT_THAT(error_of([&] { receiver.clock(pins); }), HasSubstr("unused pins"));
  }
}

TEST(CodeReceiver, RejectsDeparturesFromARaster) {
  const auto error = [](Standard standard, const std::function<void(Standard&)>& spoil,
                        int frames = 1) {
    spoil(standard);
    Link link(standard.format);
    return error_of([&] {
      for (int n = 0; n < frames; ++n) send_raster(link, standard);
      link.stop();
    });
  };
  const Standard hd60 = hd(Framing::k720p60, 362);
  EXPECT_THAT(error(hd60, [](auto& s) { ++s.blanking; }), HasSubstr("more than 362"));
  EXPECT_THAT(error(hd60, [](auto& s) { --s.blanking; }), HasSubstr("fewer than 362"));
  EXPECT_THAT(error(sd525(), [](auto& s) { ++s.active; }), HasSubstr("more than 1440"));
  EXPECT_THAT(error(sd625(), [](auto& s) { --s.active; }), HasSubstr("fewer than 1440"));
  EXPECT_THAT(error(hd60, [](auto& s) { --s.runs[0].last_line; }), HasSubstr("line 25: F and V"));
  EXPECT_THAT(error(sd525(), [](auto& s) { ++s.runs[0].last_line; }), HasSubstr("line 4: F and V"));
  EXPECT_THAT(error(sd525(), [](auto& s) { s.runs[0].f = 0; }), HasSubstr("line 1: F and V"));
  EXPECT_THAT(error(
                  hd60, [](auto& s) { ++s.runs[2].last_line; }, 2),
              HasSubstr("line 26: F and V"));
  EXPECT_THAT(error(hd60, [](auto& s) { --s.runs[2].last_line; }),
              HasSubstr("line 749: the stream stops"));
}

TEST(CodeReceiver, RejectsAStopWithinARastersLastLine) {
  Standard standard = sd625();
  --standard.runs.back().last_line;
  Link link(standard.format);
  send_raster(link, standard);
  link.send(link.line(1, 1, 280, 1439));
  EXPECT_THAT(error_of([&] { link.stop(); }), HasSubstr("line 625: the stream stops"));
}

TEST(CodeReceiver, RefusesFormatsWithoutCodes) {
  EXPECT_THROW(Link(tb::VideoFormat{}), std::invalid_argument);
  EXPECT_THROW(Link({.bus_bits = 12, .framing = Framing::kCodes}), std::invalid_argument);
}

}  // namespace
}  // namespace ifp::test
