#include "tb/devices/csi2_receiver.h"

#include <fmt/core.h>

#include <algorithm>

namespace ifp::tb {
namespace {

enum DataType {
  kFrameStart = 0x00,
  kFrameEnd = 0x01,
  kLineStart = 0x02,
  kLineEnd = 0x03,
  kFirstGeneric = 0x08,
  kNull = 0x10,
  kBlanking = 0x11
};

constexpr size_t kHeaderBytes = 4, kChecksumBytes = 2;

// What a wrong bit at each place in the header does to the syndrome. The last eight are the ECC's.
constexpr std::array<uint8_t, 32> kSyndromes = {
    0x07, 0x0B, 0x0D, 0x0E, 0x13, 0x15, 0x16, 0x19, 0x1A, 0x1C, 0x23, 0x25, 0x26, 0x29, 0x2A, 0x2C,
    0x31, 0x32, 0x34, 0x38, 0x1F, 0x2F, 0x37, 0x3B, 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x80};

// The standard's shift register, after eight clocks from each value of its low byte.
constexpr auto kShifted = [] {
  std::array<uint16_t, 256> table{};
  for (int start = 0; start < 256; ++start) {
    int cells = start;
    for (int n = 0; n < 8; ++n) cells = cells >> 1 ^ (cells & 1 ? 1 << 15 | 1 << 10 | 1 << 3 : 0);
    table[start] = cells;
  }
  return table;
}();

// A payload followed by its checksum leaves the register empty.
bool checksum_holds(std::span<const uint8_t> bytes) {
  uint16_t cells = 0xFFFF;
  for (const uint8_t byte : bytes) cells = cells >> 8 ^ kShifted[(cells ^ byte) & 0xFF];
  return cells == 0;
}

template <typename... Values>
void require(bool holds, fmt::format_string<Values...> complaint, Values&&... values) {
  if (!holds) throw Csi2Error("CSI-2: " + fmt::format(complaint, std::forward<Values>(values)...));
}

std::vector<uint8_t> merge(const LaneBytes& lanes) {
  size_t total = 0;
  for (const auto& lane : lanes) total += lane.size();
  std::vector<uint8_t> packet(total);
  for (size_t n = 0; n < lanes.size(); ++n) {
    const size_t share = (total + lanes.size() - 1 - n) / lanes.size();
    require(lanes[n].size() == share, "lane {} has {} of {} bytes", n, lanes[n].size(), total);
    for (size_t k = 0; k < share; ++k) packet[k * lanes.size() + n] = lanes[n][k];
  }
  return packet;
}

// Numbers may be 0 throughout, or count up and go back to 1.
bool may_follow(int number, int last) { return number == last + 1 || number == 1 || number == 0; }

}  // namespace

bool Csi2Receiver::in_frame() const {
  return std::ranges::any_of(channels_, [](const Channel& one) { return one.frame.has_value(); });
}

uint32_t Csi2Receiver::mended_header(std::span<const uint8_t> packet) {
  require(packet.size() >= kHeaderBytes, "a burst of {} bytes has no header", packet.size());
  uint32_t header = 0;
  uint8_t syndrome = 0;
  for (int bit = 0; bit < 32; ++bit) {
    if (!(packet[bit / 8] >> bit % 8 & 1)) continue;
    header |= 1U << bit;
    syndrome ^= kSyndromes[bit];
  }
  if (syndrome == 0) return header;
  const auto* wrong = std::ranges::find(kSyndromes, syndrome);
  require(wrong != kSyndromes.end(), "the ECC cannot mend the header {:08X}", header);
  ++corrected_headers_;
  return header ^ 1U << (wrong - kSyndromes.begin());
}

bool Csi2Receiver::take(const LaneBytes& burst) {
  const std::vector<uint8_t> packet = merge(burst);
  const uint32_t header = mended_header(packet);
  const int type = header & 0x3F, channel_number = header >> 6 & 3, count = header >> 8 & 0xFFFF;
  const size_t due = type < kNull ? kHeaderBytes : kHeaderBytes + count + kChecksumBytes;
  require(packet.size() == due, "a packet of {} bytes came in a burst of {}", due, packet.size());
  const auto rest = std::span(packet).subspan(kHeaderBytes);
  require(type < kNull || checksum_holds(rest), "the checksum of {} bytes is wrong", count);
  require(type <= kLineEnd || type >= kFirstGeneric, "the data type {} is reserved", type);
  if (type >= kFirstGeneric && type <= kBlanking) return false;

  Channel& channel = channels_[channel_number];
  require(type == kFrameStart || channel.frame, "type {:#04x} is outside a frame", type);
  switch (type) {
    case kFrameStart:
      start_frame(channel_number, count);
      break;
    case kFrameEnd:
      end_frame(channel, count);
      break;
    case kLineStart:
      require(!channel.open_line, "line {} starts inside another", count);
      require(count == 0 || count == channel.last_line_number % 0xFFFF + 1,
              "line {} follows line {}", count, channel.last_line_number);
      channel.open_line = channel.last_line_number = count;
      break;
    case kLineEnd:
      require(channel.open_line == count, "line {} ends, but has not started", count);
      channel.open_line.reset();
      break;
    default:
      channel.frame->lines.push_back(
          {type, channel.open_line.value_or(0), {rest.begin(), rest.end() - kChecksumBytes}});
  }
  return type == kFrameEnd;
}

void Csi2Receiver::start_frame(int channel_number, int number) {
  Channel& channel = channels_[channel_number];
  require(!channel.frame, "frame {} starts inside another", number);
  const int last = channel.last_frame_number.value_or(number - 1);
  // A transmitter may count frames while it sends 0 for them.
  require(last == 0 || may_follow(number, last), "frame {} follows frame {}", number, last);
  channel = {.frame = Csi2Frame{channel_number, number}, .last_frame_number = number};
}

void Csi2Receiver::end_frame(Channel& channel, int number) {
  require(channel.frame->number == number, "frame {} ends as {}", channel.frame->number, number);
  require(!channel.open_line, "frame {} ends inside a line", number);
  frame_ = std::move(*channel.frame);
  channel.frame.reset();
}

}  // namespace ifp::tb
