#include "tb/cli/outputs.h"

#include "model/pipeline/pipeline.h"
#include "tb/harness/wave_layout.h"
#include "tb/io/input_error.h"
#include "tb/io/input_file.h"
#include "tb/io/picture_file.h"

namespace ifp::cli {

Outputs::Outputs(const Options& options)
    : inputs_{options.input, options.flash, options.lens_file} {
  for (const auto* list : {&options.configs, &options.tables})
    inputs_.insert(inputs_.end(), list->begin(), list->end());
}

tb::OutputFile& Outputs::add(const std::filesystem::path& path) {
  for (const std::filesystem::path& input : inputs_) {
    if (std::error_code absent; std::filesystem::equivalent(path, input, absent))
      throw tb::InputError(path, "this output would replace the input", "give it another name");
  }
  const auto place = [](const std::filesystem::path& file) {
    return std::filesystem::absolute(file).lexically_normal();
  };
  for (const tb::OutputFile& file : files_) {
    if (!file.is_device() && place(file.path()) == place(path))
      throw tb::InputError(path, "two outputs have this name", "give each its own");
  }
  return files_.emplace_back(path);
}

tb::OutputFile& Outputs::add_picture(const std::filesystem::path& path) {
  tb::OutputFile& file = add(path);
  if (!tb::is_picture_file(path) && !file.is_device())
    throw tb::InputError(path, "a picture cannot be written in this format",
                         "end the name in .png or .pgm");
  return file;
}

std::filesystem::path Outputs::add_waveform(const std::filesystem::path& path,
                                            std::string_view stage) {
  if (tb::extension_of(path) != ".fst")
    throw tb::InputError(path, "a waveform cannot be written in this format",
                         "end the name in .fst, or in .vcd for the serial buses of 'ifp run'");
  if (const std::string place = std::filesystem::absolute(path); tb::plain_line(place) != place)
    throw tb::InputError(path, "GTKWave's save file cannot name this path",
                         "choose one with no control characters");
  const tb::OutputFile& wave = add(path);
  tb::write_wave_layout(add(std::filesystem::path(path).replace_extension(".gtkw")).stream(), path,
                        stage);
  return wave.temporary_path();
}

void Outputs::commit() {
  // So that a full disk does not leave some new and some old.
  for (tb::OutputFile& file : files_) file.close();
  for (tb::OutputFile& file : files_) file.commit();
}

void write_stage_picture(tb::OutputFile& file, std::string_view stage, const Picture& picture) {
  const model::Stage* found = model::find_stage(stage);
  if (found != nullptr && found->output.kind == model::Format::kYcbcr &&
      tb::extension_of(file.path()) == ".pgm") {
    const auto& ycbcr = std::get<ColorImage>(picture);
    tb::write_picture(
        file,
        make_image(ycbcr, ycbcr.bits, [&](int x, int y) -> int32_t { return ycbcr(x, y)[0]; }), 16);
  } else {
    tb::write_picture(file, picture, 16);
  }
}

}  // namespace ifp::cli
