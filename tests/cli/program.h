// Runs build/ifp as a user would, in a folder of its own.
#pragma once

#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "tb/io/photo.h"
#include "tb/io/picture_file.h"
#include "tests/support/files.h"

namespace ifp::test {

class Program : public testing::Test {
 protected:
  // Returns the exit status, and leaves standard error in `errors`.
  int ifp(const std::string& arguments) { return shell("'" IFP_PROGRAM "' " + arguments); }

  int shell(const std::string& command) {
    const int status = folder.run(command + " >stdout 2>stderr");
    errors = text_of("stderr");
    return status;
  }

  std::string text_of(const std::string& name) const { return load(folder / name); }

  nlohmann::json json_of(const std::string& name) const {
    return nlohmann::json::parse(text_of(name));
  }
  tb::Photo photo_of(const std::string& name) const { return tb::read_photo(folder / name); }

  void save(const std::string& name, std::string_view text) const {
    test::save(folder / name, text);
  }

  void save_picture(const std::string& name, const Picture& picture, int bits) const {
    tb::OutputFile file(folder / name);
    tb::write_picture(file, picture, bits);
    file.commit();
  }

  ScratchFolder folder;
  std::string errors;
};

// Smooth and colourful, in 8 bits.
inline ColorImage gradients(int width, int height) {
  return make_image(ColorImage(width, height, 8), 8, [&](int x, int y) {
    return color_pixel(40 + 160 * x / width, 120, 40 + 160 * y / height);
  });
}

}  // namespace ifp::test
