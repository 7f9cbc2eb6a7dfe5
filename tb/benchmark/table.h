// Prints each figure as it comes, as a row of a Markdown table.
#pragma once

#include <fmt/core.h>

#include <cstdio>

namespace ifp::benchmark {

struct Target {
  enum Kind { kNone, kAtLeast, kUnder } kind = kNone;
  double value = 0;
};

inline Target at_least(double value) { return {Target::kAtLeast, value}; }
inline Target under(double value) { return {Target::kUnder, value}; }

class Table {
 public:
  Table() {
    line("Measure", "Value", "Target", "");
    line("---", "---", "---", "---");
  }

  void add(std::string_view measure, double value, int decimals, Target target = {}) {
    const std::string text = fmt::format("{:.{}f}", value, decimals);
    if (target.kind == Target::kNone) return line(measure, text, "", "");
    const bool floor = target.kind == Target::kAtLeast;
    const bool met = floor ? value >= target.value : value < target.value;
    line(measure, text, fmt::format("{} {:.5g}", floor ? "from" : "under", target.value),
         met ? "met" : "MISSED");
  }

  void skip(std::string_view why) { line(why, "", "", "skipped"); }

 private:
  static void line(std::string_view measure, std::string_view value, std::string_view target,
                   std::string_view verdict) {
    fmt::print("| {:<70} | {:>7} | {:<11} | {:<7} |\n", measure, value, target, verdict);
    std::fflush(stdout);
  }
};

}  // namespace ifp::benchmark
