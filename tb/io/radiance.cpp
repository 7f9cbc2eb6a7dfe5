#include "tb/io/radiance.h"

#include <cmath>
#include <sstream>

namespace ifp::tb {
namespace {

using Rgbe = std::array<uint8_t, 4>;

// The longest run is 127 pixels, and takes two bytes for each component.
constexpr int kMostPixelsPerByte = 16;

class Decoder {
 public:
  explicit Decoder(const InputFile& file) : file_(file), rest_(file.text()) {}

  Scene decode() {
    for (auto line = next_line(); !line.empty(); line = next_line()) {
      if (line.starts_with("FORMAT=") && line.find("32-bit_rle_rgbe") == line.npos) {
        file_.fail("is a Radiance file whose pixels are not RGBE", "export it as RGBE or .exr");
      }
    }
    std::istringstream resolution{std::string(next_line())};
    std::string rows, columns;
    int64_t width = 0, height = 0;
    if (!(resolution >> rows >> height >> columns >> width)) damaged("no size after the header");
    if ((rows != "-Y" && rows != "+Y") || (columns != "+X" && columns != "-X")) {
      file_.fail("is not stored in rows", "export it again in the usual -Y +X order");
    }
    file_.check_size(width, height);
    // A few bytes must not be able to claim the memory for a huge picture.
    if (width * height > kMostPixelsPerByte * std::ssize(rest_)) damaged("it ends early");

    Scene scene(width, height, 0);
    std::vector<Rgbe> row(width);
    for (int y = 0; y < height; ++y) {
      read_row(row);
      for (int x = 0; x < width; ++x) {
        scene(columns == "+X" ? x : width - 1 - x, rows == "-Y" ? y : height - 1 - y) =
            to_light(row[x]);
      }
    }
    return scene;
  }

 private:
  static std::array<float, 3> to_light(const Rgbe& pixel) {
    const float unit = pixel[3] == 0 ? 0 : std::ldexp(1.0F, pixel[3] - 128 - 8);
    return {pixel[0] * unit, pixel[1] * unit, pixel[2] * unit};
  }

  [[noreturn]] void damaged(std::string_view detail) const {
    file_.fail_damaged("Radiance", detail);
  }

  uint8_t next_byte() {
    if (rest_.empty()) damaged("it ends early");
    const uint8_t byte = rest_.front();
    rest_.remove_prefix(1);
    return byte;
  }

  Rgbe next_pixel() { return {next_byte(), next_byte(), next_byte(), next_byte()}; }

  std::string_view next_line() {
    const size_t end = rest_.find('\n');
    if (end == rest_.npos) damaged("it ends in the header");
    std::string_view line = rest_.substr(0, end);
    rest_.remove_prefix(end + 1);
    if (line.ends_with('\r')) line.remove_suffix(1);
    return line;
  }

  // A run-length coded row opens with 2, 2 and its length, which no real pixel resembles.
  void read_row(std::vector<Rgbe>& row) {
    constexpr size_t kShortestCodedRow = 8;
    row[0] = next_pixel();
    const auto [first, second, high, low] = row[0];
    if (row.size() < kShortestCodedRow || first != 2 || second != 2 || high >= 0x80) {
      for (size_t x = 1; x < row.size(); ++x) row[x] = next_pixel();
      return;
    }
    if (high * 256U + low != row.size()) damaged("a row has the wrong length");
    for (int component = 0; component < 4; ++component) read_runs(row, component);
  }

  void read_runs(std::vector<Rgbe>& row, int component) {
    for (size_t x = 0; x < row.size();) {
      const int code = next_byte();
      const bool repeated = code > 128;
      const size_t end = x + (repeated ? code - 128 : code);
      if (end == x || end > row.size()) damaged("a run has the wrong length");
      const uint8_t value = repeated ? next_byte() : 0;
      for (; x < end; ++x) row[x][component] = repeated ? value : next_byte();
    }
  }

  const InputFile& file_;
  std::string_view rest_;
};

}  // namespace

bool is_radiance(const InputFile& file) { return file.text().starts_with("#?"); }

Scene decode_radiance(const InputFile& file) { return Decoder(file).decode(); }

}  // namespace ifp::tb
