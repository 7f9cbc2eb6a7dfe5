// The --config files of a run: read first, so that a bad one costs no simulation, and then sent.
#pragma once

#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "tb/config/script.h"
#include "tb/config/variables_file.h"
#include "tb/harness/host.h"

namespace ifp::cli {

class Configuration {
 public:
  explicit Configuration(const std::vector<std::string>& arguments);

  bool empty() const { return files_.empty(); }

  // Traces and .ini files are written for a chip that has configured itself.
  bool has_scripts() const;

  // Sends `first`, if there is one, and then the files in order. Variables take effect by a
  // Change-Config before the next script and at the end. `input` is blamed if `first` is refused.
  void send(tb::Chip& chip, tb::Host& host, const std::function<void(tb::Host&)>& first,
            const std::string& input, const std::function<void(double part)>& progress) const;

 private:
  struct File {
    std::string name;
    std::variant<std::vector<VariableWrite>, Script> contents;
  };

  std::vector<File> files_;
};

// The result's name, and the variable that the chip blames for it.
std::string describe_refusal(tb::Host& host, Result result);

}  // namespace ifp::cli
