// Turns the steps of a description into the body of a record.
#pragma once

#include <vector>

#include "tb/config/image_yaml.h"
#include "tb/config/variable_lookup.h"

namespace ifp::cli {

// A mention of another record, to be checked once the whole image is known.
struct Reference {
  image::RecordType type;
  YamlEntry index;
};

Bytes read_steps(const YamlEntry& steps, std::vector<Reference>& references);

// These may only reach the sensor, and wait.
Bytes read_sensor_steps(const YamlEntry& steps);

// What an update step needs in order to set a field: only the bytes that the field touches.
struct FieldBytes {
  uint16_t address;
  int size;
  uint32_t mask;
};

FieldBytes field_bytes(const var::Field& field, const Target& variable);

}  // namespace ifp::cli
