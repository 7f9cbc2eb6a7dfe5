#include "tb/cli/composite_output.h"

#include "tb/devices/composite_decoder.h"
#include "tb/harness/composite_watcher.h"
#include "tb/harness/stream.h"
#include "tb/io/input_file.h"
#include "tb/io/picture_file.h"

namespace ifp::cli {

CompositeOutput::CompositeOutput(Outputs& outputs, const std::filesystem::path& path)
    : file_(outputs.add(path)), is_picture_(tb::is_picture_file(path)) {
  if (!is_picture_ && tb::extension_of(path) != ".bin" && !file_.is_device())
    throw tb::InputError(path, "the DAC cannot be written in this format",
                         "end the name in .png or .bin");
}

void CompositeOutput::start(tb::Host& host) {
  const uint8_t choice = host.get(var::kIfpComposite);
  if ((host.get(var::kCamFrameScanControl) & var::kCamFrameScanControlProgressive) ||
      (choice & var::kIfpCompositeDisable)) {
    throw tb::InputError("--composite", "the configuration leaves the DAC off",
                         "choose NTSC or PAL with CAM_FRAME_SCAN_CONTROL and CAM_OUTPUT_HEIGHT");
  }
  set_up_ = !(choice & var::kIfpCompositeNoSetUp);
  started_ = true;
}

void CompositeOutput::add(const tb::CompositeField& field) {
  if (!started_) return;
  if (field.number % 2 == 0) first_field_ = field;
  if (!first_field_ || field.number != first_field_->number + 1) return;
  frame_ = std::move(first_field_->codes);
  frame_.insert(frame_.end(), field.codes.begin(), field.codes.end());
  if (!is_picture_)
    file_.write(std::span{reinterpret_cast<const uint8_t*>(frame_.data()), 2 * frame_.size()});
}

void CompositeOutput::finish() {
  if (frame_.empty()) throw tb::RtlError("no whole frame came out of the DAC");
  if (!is_picture_) return;
  tb::write_picture(file_,
                    tb::composite_picture(tb::decode_composite(tb::to_volts(frame_)), set_up_), 8);
}

}  // namespace ifp::cli
