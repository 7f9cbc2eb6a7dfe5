// The settings that the RTL's stages hold, from watching their loads.
#pragma once

#include "model/common/settings_access.h"
#include "model/firmware/host_protocol.h"
#include "tb/harness/stream.h"

namespace ifp::tb {

class LoadedSettings {
 public:
  explicit LoadedSettings(ChipId id = ChipId::kAp0101)
      : last_((id == ChipId::kAs0260   ? kSettingsWords
               : id == ChipId::kAp0100 ? kAp0100SettingsWords
                                       : kCommonSettingsWords) -
              1) {}

  // Takes a word_write_t. True if it ends a load.
  bool observe(uint32_t write) {
    if (!(write & kSettingsWriteValid)) return false;
    const size_t index = write >> 16 & 0x7FF;
    words_.at(index) = write;
    if (index != last_) return false;
    settings_ = from_words(words_);
    return true;
  }

  const Settings& settings() const { return settings_; }

 private:
  size_t last_;
  SettingsWords words_ = to_words({});
  Settings settings_;
};

}  // namespace ifp::tb
