#include "model/jpeg/encoder.h"

#include <bit>
#include <cstdlib>
#include <stdexcept>
#include <utility>

#include "model/jpeg/tables.h"
#include "model/jpeg/transform.h"

namespace ifp::model {
namespace {

struct Code {
  uint16_t bits = 0;
  uint8_t length = 0;
};
using Codes = std::array<Code, 256>;

constexpr std::array<Codes, 4> kCodes = [] {
  std::array<Codes, 4> all{};
  for (int n = 0; n < 4; ++n) {
    const HuffmanTable& table = kHuffmanTables[n];
    int next = 0, symbol = 0;
    for (uint8_t length = 1; length <= 16; ++length, next *= 2) {
      for (int count = table.counts[length - 1]; count > 0; --count) {
        all[n][table.symbols[symbol++]] = {static_cast<uint16_t>(next++), length};
      }
    }
  }
  return all;
}();

class EntropyCoder {
 public:
  explicit EntropyCoder(JpegBytes& bytes) : bytes_(bytes) {}

  void block(const JpegBlock& block, int component) {
    const int table = component == 0 ? 0 : 1;
    symbol(kCodes[table], 0, block[0] - std::exchange(last_dc_[component], block[0]));
    const Codes& ac = kCodes[2 + table];
    int run = 0;
    for (int place = 1; place < 64; ++place) {
      const int value = block[kZigzag[place]];
      if (value == 0) {
        ++run;
        continue;
      }
      for (; run >= 16; run -= 16) symbol(ac, 15, 0);
      symbol(ac, std::exchange(run, 0), value);
    }
    if (run > 0) symbol(ac, 0, 0);
  }

  void marker(int code) {
    put(0xFF, -held_ & 7);
    append_word(bytes_, 0xFF00 | code);
    last_dc_ = {};
  }

 private:
  void symbol(const Codes& codes, int run, int value) {
    const int size = std::bit_width(static_cast<unsigned>(std::abs(value)));
    const Code code = codes[16 * run + size];
    put(code.bits, code.length);
    put(value < 0 ? value - 1 : value, size);
  }

  void put(uint32_t bits, int length) {
    window_ = window_ << length | (bits & ((1U << length) - 1));
    for (held_ += length; held_ >= 8; held_ -= 8) {
      bytes_.push_back(window_ >> (held_ - 8) & 0xFF);
      if (bytes_.back() == 0xFF) bytes_.push_back(0);
    }
  }

  JpegBytes& bytes_;
  std::array<int, 3> last_dc_{};
  uint32_t window_ = 0;
  int held_ = 0;
};

}  // namespace

JpegBytes encode_jpeg(const ColorImage& ycc, const JpegSettings& settings) {
  if (ycc.width != settings.width || ycc.height != settings.height ||
      !jpeg_size_fits(ycc.width, ycc.height, settings.sampling)) {
    throw std::invalid_argument("the JPEG encoder cannot take a picture of this size");
  }
  const bool grey = settings.sampling == kJpegGrey;
  std::vector<JpegPlane> planes(grey ? 1 : 3);
  for (size_t n = 0; n < planes.size(); ++n) planes[n] = jpeg_plane(ycc, n, settings.sampling);
  const std::span steps(settings.steps);
  const JpegQuantizer luma(steps.first<64>()), chroma(steps.last<64>());

  // An MCU's luma blocks.
  const int across = grey ? 1 : 2, down = settings.sampling == kJpeg420 ? 2 : 1;
  JpegBytes bytes = jpeg_header(settings);
  EntropyCoder coder(bytes);
  const int interval = settings.restart_interval;
  int mcu = 0;
  for (int top = 0; top < ycc.height; top += 8 * down) {
    for (int left = 0; left < ycc.width; left += 8 * across, ++mcu) {
      if (interval != 0 && mcu != 0 && mcu % interval == 0) {
        coder.marker(0xD0 + (mcu / interval - 1) % 8);
      }
      for (int n = 0; n < across * down; ++n) {
        coder.block(luma(jpeg_dct(planes[0], left + 8 * (n % 2), top + 8 * (n / 2))), 0);
      }
      for (size_t n = 1; n < planes.size(); ++n) {
        coder.block(chroma(jpeg_dct(planes[n], left / 2, top / down)), n);
      }
    }
  }
  coder.marker(0xD9);
  return bytes;
}

}  // namespace ifp::model
