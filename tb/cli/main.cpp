#include <algorithm>
#include <cstdio>
#include <string>

#include "tb/cli/job.h"

int main(int argc, char** argv) {
  using namespace ifp::cli;
  try {
    const std::optional<Options> options = parse_arguments(argc, argv);
    if (!options) return kSuccess;
    return options->stage.empty() ? run_chip(*options) : run_stage(*options);
  } catch (const std::exception& error) {
    // One line, whatever a file's name or contents have put in the message.
    std::string message = error.what();
    std::replace_if(
        message.begin(), message.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
    std::fprintf(stderr, "ifp: %s\n", message.c_str());
    return kUnusableInput;
  }
}
