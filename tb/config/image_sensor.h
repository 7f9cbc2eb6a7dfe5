// A SensorDescription, to and from its members by name.
#pragma once

#include <string>
#include <vector>

#include "tb/config/image_yaml.h"

namespace ifp::cli {

ImageRecord read_sensor(const YamlEntry& sensor);

// One 'key: value' for each member that differs from the most similar known sensor.
std::vector<std::string> list_sensor(const ImageRecord& record);

}  // namespace ifp::cli
