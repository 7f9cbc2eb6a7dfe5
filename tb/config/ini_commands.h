// What each DevWare command does on the bus.
#pragma once

#include <span>

#include "tb/config/ini_statements.h"
#include "tb/config/script.h"

namespace ifp::cli {

// Throws InputError.
Script translate(std::span<const IniStatement> statements);

}  // namespace ifp::cli
