// How the firmware comes by its extension; see extension.h.
#pragma once

namespace ifp::firmware {

class Extension;
struct ExtensionMemory;
struct ExtensionParts;

using ExtensionMaker = Extension* (*)(ExtensionMemory& memory, const ExtensionParts& parts);

}  // namespace ifp::firmware
