#include "model/common/pixel_map.h"

#include <tbb/parallel_for.h>
#include <tbb/spin_mutex.h>

#include <algorithm>
#include <mutex>

namespace ifp {
namespace {

// With fewer pixels, waking a thread costs more than it saves.
#ifndef IFP_ONE_THREAD
constexpr int kPixelsForThreads = 1 << 16;
#else
constexpr int kPixelsForThreads = 1 << 30;
#endif

// Few enough to stay in a core's cache.
constexpr int kBandRows = 16;

}  // namespace

void for_each_row(int width, int height, const std::function<void(int y)>& work) {
  if (width == 0) return;
  if (width * height >= kPixelsForThreads) return tbb::parallel_for(0, height, work);
  for (int y = 0; y < height; ++y) work(y);
}

void for_each_new_row(int width, int height, const std::function<void(int rows)>& grow_to,
                      const std::function<void(int y)>& work) {
  tbb::spin_mutex growing;
  int rows = 0;
  for_each_row(width * kBandRows, (height + kBandRows - 1) / kBandRows, [&](int /*any band*/) {
    std::unique_lock lock(growing);
    const int top = rows, bottom = std::min(top + kBandRows, height);
    rows = bottom;
    grow_to(bottom);
    lock.unlock();
    for (int y = top; y < bottom; ++y) work(y);
  });
}

}  // namespace ifp
