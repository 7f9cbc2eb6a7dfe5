// The --config files of a run: read first, so that a bad one costs no simulation, and then sent.
#pragma once

#include <functional>
#include <string>
#include <variant>
#include <vector>

#include "tb/cli/run_setup.h"
#include "tb/config/script.h"
#include "tb/config/variables_file.h"
#include "tb/harness/host.h"

namespace ifp::cli {

class Configuration {
 public:
  Configuration(const std::vector<std::string>& arguments, ChipId chip);

  // As if from one more file.
  void add(const std::string& name, std::vector<VariableWrite> writes) {
    files_.push_back({name, std::move(writes)});
  }

  bool empty() const { return files_.empty(); }

  // Traces and .ini files are written for a chip that has configured itself.
  bool has_scripts() const;

  // Sends what `input` needs, and then the files in order. Variables take effect by a Change-Config
  // before the next script and at the end.
  void send(tb::Chip& chip, tb::Host& host, const RunSetup& setup, const std::string& input,
            const std::function<void(double part)>& progress) const;

 private:
  struct File {
    std::string name;
    std::variant<std::vector<VariableWrite>, Script> contents;

    bool is_script() const { return std::holds_alternative<Script>(contents); }
  };

  std::vector<File> files_;
};

// Throws InputError, blaming that file, if the chip refuses.
void change_config(tb::Host& host, const std::string& file);

}  // namespace ifp::cli
