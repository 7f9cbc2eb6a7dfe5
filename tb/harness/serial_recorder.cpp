#include "tb/harness/serial_recorder.h"

namespace ifp::tb {
namespace {

// A reader makes a sample of every unit of time, so a finer one only slows it.
constexpr uint64_t kUnit = 10'000;

char code_of(size_t wire) { return static_cast<char>('a' + wire); }

}  // namespace

SerialRecorder::SerialRecorder(std::ostream& out) : out_(out) {
  last_.fill(2);
  out_ << "$timescale 10 ns $end\n$scope module pins $end\n";
  for (size_t n = 0; n < kWires.size(); ++n)
    out_ << "$var wire 1 " << code_of(n) << ' ' << kWires[n] << " $end\n";
  out_ << "$upscope $end\n$enddefinitions $end\n";
}

// The last levels need a length.
SerialRecorder::~SerialRecorder() { out_ << '#' << now_ / kUnit + 1 << '\n'; }

void SerialRecorder::sample(const Levels& levels, uint64_t picoseconds) {
  now_ = picoseconds;
  if (levels == last_) return;
  out_ << '#' << picoseconds / kUnit << '\n';
  for (size_t n = 0; n < levels.size(); ++n) {
    if (levels[n] != last_[n]) out_ << int{levels[n]} << code_of(n) << '\n';
  }
  last_ = levels;
}

}  // namespace ifp::tb
