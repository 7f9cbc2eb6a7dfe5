// The settings that the RTL's stages hold, from watching their loads.
#pragma once

#include "model/common/settings_access.h"
#include "tb/harness/stream.h"

namespace ifp::tb {

class LoadedSettings {
 public:
  // Takes a word_write_t. True if it ends a load.
  bool observe(uint32_t write) {
    if (!(write & kSettingsWriteValid)) return false;
    const size_t index = write >> 16 & 0x7FF;
    words_.at(index) = write;
    if (index + 1 != words_.size()) return false;
    settings_ = from_words(words_);
    return true;
  }

  const Settings& settings() const { return settings_; }

 private:
  SettingsWords words_{};
  Settings settings_;
};

}  // namespace ifp::tb
