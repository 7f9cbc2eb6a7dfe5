#include "tb/io/exr.h"

#include <ImfChannelList.h>
#include <ImfChromaticities.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputFile.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>

#include <algorithm>
#include <cmath>
#include <optional>

namespace ifp::tb {
namespace {

using ChannelNames = std::array<std::string, 3>;

std::optional<ChannelNames> find_rgb(const Imf::ChannelList& channels) {
  std::set<std::string> layers;
  channels.layers(layers);
  layers.insert("");  // sorts first
  for (const std::string& layer : layers) {
    const std::string prefix = layer.empty() ? "" : layer + ".";
    ChannelNames names = {prefix + "R", prefix + "G", prefix + "B"};
    const auto present = [&](const std::string& name) { return channels.findChannel(name); };
    if (std::all_of(names.begin(), names.end(), present)) return names;
  }
  return std::nullopt;
}

void read_channels(Imf::InputFile& exr, std::span<const std::string> names, Scene& scene) {
  const Imath::Box2i window = exr.header().dataWindow();
  Imf::FrameBuffer slices;
  for (size_t n = 0; n < names.size(); ++n) {
    slices.insert(names[n],
                  Imf::Slice::Make(Imf::FLOAT, &scene(0, 0)[n], window, sizeof scene(0, 0)));
  }
  exr.setFrameBuffer(slices);
  exr.readPixels(window.min.y, window.max.y);
}

void read_grey(Imf::InputFile& exr, Scene& scene) {
  read_channels(exr, std::array<std::string, 1>{"Y"}, scene);
  for (auto& pixel : scene.pixels) pixel[1] = pixel[2] = pixel[0];
}

// Only the half-float interface rebuilds RGB from subsampled chroma.
void read_luminance_chroma(const InputFile& file, Scene& scene) {
  Imf::RgbaInputFile exr(file.path().c_str());
  const Imath::Box2i window = exr.dataWindow();
  std::vector<Imf::Rgba> pixels(scene.pixels.size());
  exr.setFrameBuffer(Imf::ComputeBasePointer(pixels.data(), window), 1, scene.width);
  exr.readPixels(window.min.y, window.max.y);
  std::transform(pixels.begin(), pixels.end(), scene.pixels.begin(), [](const Imf::Rgba& pixel) {
    return std::array<float, 3>{pixel.r, pixel.g, pixel.b};
  });
}

// Infinity becomes the picture's own peak, which a filter cannot spread over its neighbours.
void make_finite(Scene& scene) {
  float peak = 0;
  for (const auto& pixel : scene.pixels) {
    for (const float value : pixel) {
      if (std::isfinite(value)) peak = std::max(peak, value);
    }
  }
  for (auto& pixel : scene.pixels) {
    for (float& value : pixel) {
      if (!std::isfinite(value)) value = value > 0 ? peak : 0;
    }
  }
}

void convert_to_rec709(Scene& scene, const Imf::Chromaticities& primaries) {
  const Imf::Chromaticities rec709;
  if (primaries == rec709) return;
  const Imath::M44f matrix = Imf::RGBtoXYZ(primaries, 1) * Imf::XYZtoRGB(rec709, 1);
  for (auto& pixel : scene.pixels) {
    Imath::V3f rgb;
    matrix.multDirMatrix(Imath::V3f(pixel[0], pixel[1], pixel[2]), rgb);
    pixel = {rgb.x, rgb.y, rgb.z};
  }
  make_finite(scene);
}

Scene decode(const InputFile& file) {
  // The library allocates by these sizes as it opens a file.
  Imf::Header::setMaxImageSize(kMaxPictureSide, kMaxPictureSide);
  Imf::Header::setMaxTileSize(kMaxPictureSide, kMaxPictureSide);

  Imf::InputFile exr(file.path().c_str());
  const Imf::Header& header = exr.header();
  const Imath::V2i size = header.dataWindow().size() + Imath::V2i(1, 1);
  file.check_size(size.x, size.y);

  Scene scene(size.x, size.y, 0);
  if (const auto names = find_rgb(header.channels())) {
    read_channels(exr, *names, scene);
  } else if (header.channels().findChannel("RY") != nullptr) {
    read_luminance_chroma(file, scene);
  } else if (header.channels().findChannel("Y") != nullptr) {
    read_grey(exr, scene);
  } else {
    file.fail("has neither R, G and B channels nor a Y channel", "export it as RGB");
  }

  make_finite(scene);
  if (Imf::hasChromaticities(header)) convert_to_rec709(scene, Imf::chromaticities(header));
  // Last, since a negative value in other primaries may be a real colour.
  for (auto& pixel : scene.pixels) {
    for (float& value : pixel) value = std::max(0.0F, value);
  }
  return scene;
}

}  // namespace

bool is_exr(const InputFile& file) { return file.text().starts_with("v/1\x01"); }

Scene decode_exr(const InputFile& file) {
  try {
    return decode(file);
  } catch (const InputError&) {
    throw;
  } catch (const std::exception& error) {
    file.fail_damaged("OpenEXR", error.what());
  }
}

}  // namespace ifp::tb
