// What the parts of the benchmark share.
#pragma once

#include "tb/benchmark/contact_sheet.h"
#include "tb/benchmark/table.h"
#include "tb/benchmark/workshop.h"

namespace ifp::benchmark {

struct Bench {
  std::filesystem::path data;  // holds hdr/, kodak/ and colour/
  std::filesystem::path speed_scene;
  Workshop workshop;
  Table table;
  ContactSheet sheet;

  // In the order of their names. With none, the table says so.
  std::vector<std::filesystem::path> files_in(const std::string& folder);
};

void measure_tone(Bench& bench);
void measure_stages(Bench& bench);
void measure_color(Bench& bench);
void measure_shading(Bench& bench);
void measure_model_speed(Bench& bench);
void measure_rtl_speed(Bench& bench);

}  // namespace ifp::benchmark
