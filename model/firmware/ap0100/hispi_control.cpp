#include "model/firmware/ap0100/hispi_control.h"

namespace ifp::firmware {

Verdict read_link(const Variables& variables, const SensorDescription& sensor, StreamMode& mode) {
  const int link = variables.get(var::kIfpSensorLink), source = variables.get(var::kCamModeSelect);
  Verdict verdict;
  if (link == 0 || source == kPatternSource) return verdict;

  const bool wide = link & var::kIfpSensorLinkWide;
  const int operation =
      variables.get(var::kCamSensorControlOperationMode) & var::kCamSensorControlOperationModeMode;
  // Only three exposures fill 14 bits, and the port has no such raw format.
  const bool may_be_wide =
      operation == kHdrOperation && sensor.exposures == 3 && source != kRawSource;
  verdict.require((link & var::kIfpSensorLinkHispi) && link < 16 && (may_be_wide || !wide),
                  Result::kInvalid, var::kIfpSensorLink);
  verdict.require(sensor.hispi_register != 0, Result::kNotSupported, var::kIfpSensorLink);
  mode.link = link;
  mode.lane_bits = wide ? 7 : 6;
  return verdict;
}

void start_link(const StreamMode& mode, Settings& settings) {
  if (mode.link == 0) return;
  HispiSettings& hispi = settings.hispi;
  hispi.enable = 1;
  hispi.wide = settings.decompand.wide = (mode.link & var::kIfpSensorLinkWide) != 0;
  hispi.packetized = !(mode.link & var::kIfpSensorLinkStreaming);
  hispi.checksum = !(mode.link & var::kIfpSensorLinkNoChecksum);
  hispi.width = mode.width;
  hispi.rows = mode.height + mode.embedded_rows();

  // A line starts on a whole word, and its bits come eight at a time.
  const int jitter = 4 * settings.capture.longest_line / mode.line_length;
  settings.capture.shortest_line -= jitter;
  settings.capture.longest_line =
      std::min<uint32_t>(settings.capture.longest_line + jitter, 0xFFFFF);
}

void widen_decompanding(DecompandSettings& settings) {
  constexpr int kFirstKnee = 4096;
  for (int knee = 0; knee < 2; ++knee) settings.knee_shift[knee] -= 2;
  settings.knee_code[0] = settings.knee_value[0] = kFirstKnee;
  settings.knee_code[1] =
      kFirstKnee + ((settings.knee_value[1] - kFirstKnee) >> settings.knee_shift[0]);
  // Any third knee could be reached.
  settings.knee_code[2] = settings.knee_code[1];
  settings.knee_value[2] = settings.knee_value[1];
  settings.knee_shift[2] = settings.knee_shift[1];
}

void publish_link_errors(Hardware& hardware, Variables& variables) {
  uint32_t errors;
  do {
    errors = hardware.read(Control::kHispiErrors);
  } while (errors != hardware.read(Control::kHispiErrors));
  variables.set(var::kIfpHispiErrors, errors, 0);
  variables.set(var::kIfpHispiErrors, errors >> 16, 1);
}

}  // namespace ifp::firmware
