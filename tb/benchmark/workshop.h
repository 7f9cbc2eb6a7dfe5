// Runs `ifp` as a user would, on files in one folder.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tb/devices/scene.h"

namespace ifp::benchmark {

using Arguments = std::vector<std::string>;

struct Cost {
  double seconds;
  double megabytes;
};

struct Run {
  Cost cost;
  double mpixel_per_s;
  std::vector<double> settled_lumas;  // from the first frame that had settled
  ColorImage picture;
};

class Workshop {
 public:
  // `engine` and `configs` are for runs that name no engine.
  Workshop(std::filesystem::path folder, std::string engine, Arguments configs);

  std::string path(const std::string& name) const { return folder_ / name; }

  // Both return the path.
  std::string save(const std::string& name, const tb::Scene& scene) const;
  std::string save(const std::string& name, const BayerImage& frame) const;

  // All throw std::runtime_error if the program fails. `wrapper` goes before its name.
  Cost ifp(const Arguments& arguments, const Arguments& wrapper = {}) const;
  Run run(Arguments arguments) const;

  // With the sensor's window at the scene's size.
  Run photograph(const tb::Scene& scene, Arguments arguments) const;

 private:
  std::filesystem::path folder_;
  std::string engine_;
  Arguments configs_;
};

}  // namespace ifp::benchmark
