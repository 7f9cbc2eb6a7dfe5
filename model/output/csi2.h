// MIPI CSI-2: a frame's packets, and the bytes that each lane carries.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "regs/settings.h"

namespace ifp::model {

using Csi2Bytes = std::vector<uint8_t>;

// For each lane in use, what it sends between the sync byte and the trail.
using Csi2Burst = std::vector<Csi2Bytes>;

// The bits of Csi2Settings::numbering.
inline constexpr uint16_t kCsi2FrameNumbers = 1, kCsi2LinePackets = 2;

// The whole of a short packet, or the header of a long one.
Csi2Bytes csi2_header(uint8_t data_id, uint16_t count);

uint16_t csi2_crc(std::span<const uint8_t> payload);

// `frames_before` counts those sent since it was last told to sleep, or disabled.
std::vector<Csi2Bytes> csi2_packets(std::span<const Csi2Bytes> lines, const Csi2Settings& settings,
                                    uint32_t frames_before);

// One for each packet.
std::vector<Csi2Burst> csi2_bursts(std::span<const Csi2Bytes> lines, const Csi2Settings& settings,
                                   uint32_t frames_before);

}  // namespace ifp::model
