// `ifp exec`: runs a program whose I2C bus has the simulated chip on it.

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <cstring>

#include "tb/cli/commands.h"
#include "tb/cli/console.h"
#include "tb/cli/video_output.h"
#include "tb/devices/video_decoder.h"
#include "tb/harness/rtl_error.h"
#include "tb/io/input_file.h"
#include "tb/io/picture_file.h"
#include "tb/virtual/bus_protocol.h"
#include "tb/virtual/bus_server.h"

namespace ifp::cli {
namespace {

namespace fs = std::filesystem;

// A shell's.
constexpr int kCannotRun = 126, kNotFound = 127, kSignalled = 128;

// Beside the program in a build, and among the libraries once installed.
fs::path bus_library() {
  const fs::path folder = fs::read_symlink("/proc/self/exe").parent_path();
  for (const fs::path& place : {folder, folder / IFP_PRIVATE_LIBRARIES}) {
    if (fs::exists(place / IFP_BUS_LIBRARY)) return fs::canonical(place / IFP_BUS_LIBRARY);
  }
  throw tb::InputError(IFP_BUS_LIBRARY, "is missing", "build or install ifp again");
}

void prepare_environment(const BusServer& server, int bus_number) {
  fs::path library = bus_library();
  // LD_PRELOAD has no way to quote its separators.
  if (library.string().find_first_of(" :") != std::string::npos) {
    const fs::path link = server.socket_path().replace_filename(IFP_BUS_LIBRARY);
    fs::create_symlink(std::exchange(library, link), link);
  }
  const char* others = std::getenv("LD_PRELOAD");
  setenv("LD_PRELOAD",
         (others != nullptr ? fmt::format("{}:{}", others, library.string()) : library.string())
             .c_str(),
         1);
  // GCC's AddressSanitizer otherwise insists on being the first library.
  const char* checks = std::getenv("ASAN_OPTIONS");
  setenv("ASAN_OPTIONS",
         fmt::format("verify_asan_link_order=0:{}", checks != nullptr ? checks : "").c_str(), 1);
  setenv(bus::kSocketVariable, server.socket_path().c_str(), 1);
  setenv(bus::kNumberVariable, std::to_string(bus_number).c_str(), 1);
}

volatile std::sig_atomic_t caught_signal = 0;

// The command's exit status. It decides what a signal means, and this program ends after it.
int run_command(std::vector<std::string> command, BusServer& server) {
  std::vector<char*> arguments(command.size() + 1);
  std::ranges::transform(command, arguments.begin(), [](std::string& word) { return word.data(); });
  // If that were inherited as ignored, the status would be lost.
  std::signal(SIGCHLD, SIG_DFL);
  pid_t child = 0;
  if (const int error =
          posix_spawnp(&child, arguments[0], nullptr, nullptr, arguments.data(), environ)) {
    complain(fmt::format("{}: cannot be run ({}); check the command after --", command[0],
                         std::strerror(error)));
    return error == ENOENT ? kNotFound : kCannotRun;
  }

  // A terminal sends its own signals to both.
  std::vector<std::pair<int, void (*)(int)>> handlers;
  for (const int number : {SIGINT, SIGQUIT, SIGTERM, SIGHUP})
    handlers.emplace_back(number, std::signal(number, [](int caught) { caught_signal = caught; }));
  int status = 0;
  try {
    while (waitpid(child, &status, WNOHANG) == 0) {
      server.serve(std::chrono::milliseconds(5), [] { return caught_signal != 0; });
      if (const int number = std::exchange(caught_signal, 0); number == SIGTERM || number == SIGHUP)
        kill(child, number);
    }
    // Writes that were not waited for. A process left in the background cannot hold this up.
    constexpr int kMostQueued = 1000;
    for (int n = 0; n < kMostQueued && server.serve({}, [] { return caught_signal != 0; }); ++n) {
    }
  } catch (...) {
    kill(child, SIGTERM);
    throw;
  }
  for (const auto& [number, handler] : handlers) std::signal(number, handler);
  return WIFEXITED(status) ? WEXITSTATUS(status) : kSignalled + WTERMSIG(status);
}

// False if the chip has no video. Two fields make one frame.
bool capture(VirtualChip& chip, VideoOutput& video, int frames) {
  for (; frames > 0; --frames) {
    std::optional<tb::VideoFrame> frame = chip.next_frame();
    if (frame && frame->field == 1) frame = chip.next_frame();
    if (frame && frame->format.interlaced()) {
      const std::optional<tb::VideoFrame> second = chip.next_frame();
      frame = second && second->field != frame->field ? std::optional(tb::weave(*frame, *second))
                                                      : std::nullopt;
    }
    if (!frame) return false;
    video.add(*frame, decodable(*frame));
  }
  video.finish();
  return true;
}

}  // namespace

int run_exec(const Options& options) {
  Outputs outputs(options);
  std::optional<VideoOutput> video;
  if (const std::string kind = tb::extension_of(options.output);
      !kind.empty() && kind != ".bin" && kind != ".jpg" && kind != ".jpeg" &&
      !tb::is_picture_file(options.output)) {
    throw tb::InputError(options.output, "'ifp exec' cannot write this format",
                         "end the name in .png, .pgm, .bin or the AS0260's .jpg");
  }
  if (!options.output.empty()) video.emplace(outputs, options.output);
  try {
    VirtualChip chip(
        {.chip = options.chip,
         .engine = options.engine,
         .sensor = {.noise = options.noise, .seed = options.seed, .part = options.sensor},
         .scene = options.input,
         .flash = options.flash,
         .flash_part = options.flash_part,
         .auto_start = options.auto_start,
         .saddr = options.saddr});
    uint64_t away = 0;
    {
      BusServer server(chip);
      prepare_environment(server, options.bus_number);
      const int status = run_command(options.command, server);
      if (status != 0 || !video) return status;
      away = server.picoseconds_away();
    }
    chip.wait(away);
    if (!capture(chip, *video, options.frames.value_or(1))) {
      complain(options.output.string() +
               ": not written, as the command left the chip with no video");
      return kCheckFailed;
    }
  } catch (const tb::RtlError& error) {
    complain(error.what());
    return kCheckFailed;
  }
  outputs.commit();
  return kSuccess;
}

}  // namespace ifp::cli
