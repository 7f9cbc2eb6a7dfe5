#include "tb/io/photo.h"

#include "tb/io/jpeg.h"
#include "tb/io/png.h"

namespace ifp::tb {

Photo read_photo(const std::filesystem::path& path) {
  const InputFile file(path);
  if (is_png(file)) return decode_png(file);
  if (is_jpeg(file)) return decode_jpeg(file);
  file.fail("holds neither PNG nor JPEG data", "convert it to one of them");
}

}  // namespace ifp::tb
