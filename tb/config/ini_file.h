// Reads a DevWare .ini file. docs/configuration.md gives the commands and the rules for widths.
#pragma once

#include <string>

#include "tb/config/script_line.h"

namespace ifp::cli {

// Whether it has the form FILE.ini or FILE.ini:SECTION.
bool names_ini(const std::string& argument);

// Takes either form. Throws InputError.
Script read_ini(const std::string& argument, ChipId chip = ChipId::kAp0101);

}  // namespace ifp::cli
