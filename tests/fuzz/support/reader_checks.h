// What must hold for every reader of files.
#pragma once

#include <filesystem>
#include <functional>

#include "tb/config/script.h"
#include "tests/fuzz/support/target.h"

namespace ifp::fuzz {

// Saves the bytes under this name for `read`, which may refuse them only with a proper InputError.
Outcome read_as_file(const std::string& name, std::string_view bytes,
                     const std::function<void(const std::filesystem::path&)>& read);

// That a host could play every step, and that a failing one would name a line of `text`.
void check_script(const cli::Script& script, std::string_view text);

}  // namespace ifp::fuzz
