#include "model/common/pixel_map.h"

#include <tbb/parallel_for.h>

namespace ifp {

void for_each_row(int width, int height, const std::function<void(int y)>& work) {
  // With fewer pixels, waking a thread costs more than it saves.
  constexpr int kPixelsForThreads = 1 << 16;
  if (width == 0) return;
  if (width * height >= kPixelsForThreads) return tbb::parallel_for(0, height, work);
  for (int y = 0; y < height; ++y) work(y);
}

}  // namespace ifp
