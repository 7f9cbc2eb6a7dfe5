// Finds even, squarish regions, joins them into grids, and lays the chart on each grid in every
// way.

#include "tb/calibration/chart_finder.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace ifp::calibration {
namespace {

using quality::Rgb;
using Thumbnail = Image<Rgb>;

constexpr size_t kLeastSightings = 10;

Thumbnail binned(const Capture& capture, int bin) {
  const BayerImage& image = capture.image;
  Thumbnail out(image.width / bin, image.height / bin, 0);
  for (int y = 0; y < out.height * bin; ++y) {
    for (int x = 0; x < out.width * bin; ++x) {
      const Site site = image.site(x, y);
      out(x / bin, y / bin)[channel_of(site)] +=
          (capture.code(x, y) - capture.black) * (is_green(site) ? 2 : 4) / (bin * bin);
    }
  }
  return out;
}

// The greatest relative change of any colour across each pixel.
Image<float> slopes(const Thumbnail& picture) {
  constexpr double kNoiseFloor = 16;
  return make_image(picture, 0, [&](int x, int y) -> float {
    double steepest = 0;
    for (const auto& [dx, dy] : {std::pair{1, 0}, {0, 1}}) {
      const Rgb &from = picture.mirrored(x - dx, y - dy), &to = picture.mirrored(x + dx, y + dy);
      for (int c = 0; c < 3; ++c) {
        steepest = std::max(
            steepest, std::abs(to[c] - from[c]) / (std::max({to[c], from[c], 0.0}) + kNoiseFloor));
      }
    }
    return steepest;
  });
}

struct Blob {
  Point centre;
  double side;
};

// Fills the region under `limit` around a pixel, and returns it if it is much like a square.
std::optional<Blob> take_region(Image<float>& slope, int x, int y, float limit) {
  double count = 0, sx = 0, sy = 0, xx = 0, yy = 0, xy = 0;
  for (std::vector<std::pair<int, int>> frontier = {{x, y}}; !frontier.empty();) {
    const auto [u, v] = frontier.back();
    frontier.pop_back();
    if (u < 0 || v < 0 || u >= slope.width || v >= slope.height || slope(u, v) >= limit) continue;
    slope(u, v) = limit;
    count += 1;
    sx += u;
    sy += v;
    xx += 1.0 * u * u;
    yy += 1.0 * v * v;
    xy += 1.0 * u * v;
    frontier.insert(frontier.end(), {{u - 1, v}, {u + 1, v}, {u, v - 1}, {u, v + 1}});
  }
  const Point centre = {sx / count, sy / count};
  const double across = xx / count - centre.x * centre.x + 1.0 / 12;
  const double down = yy / count - centre.y * centre.y + 1.0 / 12;
  const double spread = std::sqrt(across * down - std::pow(xy / count - centre.x * centre.y, 2));
  const bool solid = count > 0.7 * 12 * spread, stubby = across + down < 2.7 * spread;
  if (count < 9 || !solid || !stubby) return std::nullopt;
  return Blob{centre, std::sqrt(count)};
}

std::vector<Blob> find_blobs(Image<float> slope, float limit) {
  std::vector<Blob> blobs;
  for (int y = 0; y < slope.height; ++y) {
    for (int x = 0; x < slope.width; ++x) {
      if (slope(x, y) >= limit) continue;
      if (const std::optional<Blob> blob = take_region(slope, x, y, limit)) blobs.push_back(*blob);
    }
  }
  return blobs;
}

double distance(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

// With the seed at (0, 0), and its nearest neighbours giving the axes.
std::vector<Sighting> grow_grid(std::vector<Blob> blobs, const Blob& seed) {
  const Point origin = seed.centre;
  std::erase_if(blobs, [&](const Blob& blob) {
    return blob.side > 2 * seed.side || 2 * blob.side < seed.side ||
           distance(blob.centre, origin) > 20 * seed.side;
  });
  if (blobs.size() < kLeastSightings) return {};
  std::ranges::sort(blobs, {}, [&](const Blob& blob) { return distance(blob.centre, origin); });
  const Point first = blobs[1].centre;
  const double pitch = distance(first, origin);
  const auto second = std::ranges::find_if(blobs.begin() + 2, blobs.end(), [&](const Blob& blob) {
    const double along = (blob.centre.x - origin.x) * (first.x - origin.x) +
                         (blob.centre.y - origin.y) * (first.y - origin.y);
    return std::abs(along) < 0.5 * pitch * distance(blob.centre, origin);
  });
  if (second == blobs.end() || distance(second->centre, origin) > 1.7 * pitch) return {};

  std::vector<Sighting> grid = {{{0, 0}, origin}, {{1, 0}, first}, {{0, 1}, second->centre}};
  const std::vector<Sighting> axes = grid;
  for (int ring = 1; ring < kChartColumns; ++ring) {
    // A few sightings would give wild vanishing points.
    const Perspective view(grid.size() < 6 ? axes : grid);
    grid.clear();
    for (int v = -ring; v <= ring; ++v) {
      for (int u = -ring; u <= ring; ++u) {
        const Point on_grid = {1.0 * u, 1.0 * v}, expected = view(on_grid);
        const auto found = std::ranges::find_if(
            blobs, [&](const Blob& blob) { return distance(blob.centre, expected) < pitch / 4; });
        if (found != blobs.end()) grid.push_back({on_grid, found->centre});
      }
    }
  }
  return grid;
}

struct Match {
  double likeness = -1;
  std::vector<Sighting> sightings;  // on the chart's own grid
};

void try_placement(const Thumbnail& picture, const std::vector<Sighting>& sightings, Match& best) {
  if (sightings.size() < kLeastSightings) return;
  const PatchAreas areas = patch_areas(Perspective(sightings));
  std::array<Rgb, kPatches> colors;
  for (int n = 0; n < kPatches; ++n) {
    const auto [x, y] = areas[n].centre;
    if (!(x >= 0 && y >= 0 && x <= picture.width - 1 && y <= picture.height - 1)) return;
    colors[n] = picture(std::lround(x), std::lround(y));
  }
  // Of two good fits, the one that rests on more patches is placed better.
  const double found = likeness(colors);
  const auto merit = [](double alike, size_t count) { return alike + 0.005 * count; };
  if (found >= kLeastLikeness &&
      merit(found, sightings.size()) > merit(best.likeness, best.sightings.size()))
    best = {found, sightings};
}

// The seed of the grid could be any patch, and its axes could point any way.
void try_placements(const Thumbnail& picture, const std::vector<Sighting>& grid, Match& best) {
  for (int turn = 0; turn < 8; ++turn) {
    for (int patch = 0; patch < kPatches; ++patch) {
      const int seed_column = patch % kChartColumns, seed_row = patch / kChartColumns;
      std::vector<Sighting> inside;
      for (const auto& [on_grid, seen] : grid) {
        const double u = seed_column + (turn & 1 ? -1 : 1) * (turn & 4 ? on_grid.y : on_grid.x);
        const double v = seed_row + (turn & 2 ? -1 : 1) * (turn & 4 ? on_grid.x : on_grid.y);
        if (u >= 0 && v >= 0 && u < kChartColumns && v < kChartRows)
          inside.push_back({{u, v}, seen});
      }
      try_placement(picture, inside, best);
    }
  }
}

}  // namespace

PatchAreas find_chart(const Capture& capture) {
  // A coarse picture is quick and has little noise; a small chart needs a fine one.
  for (const int bin : {16, 8, 4, 2}) {
    const Thumbnail picture = binned(capture, bin);
    if (std::min(picture.width, picture.height) < 16) continue;
    const Image<float> slope = slopes(picture);
    Match best;
    for (const float limit : {0.05F, 0.1F, 0.2F}) {
      const std::vector<Blob> blobs = find_blobs(slope, limit);
      for (const Blob& seed : blobs) try_placements(picture, grow_grid(blobs, seed), best);
    }
    if (best.sightings.empty()) continue;
    for (Sighting& sighting : best.sightings)
      sighting.seen = {(sighting.seen.x + 0.5) * bin - 0.5, (sighting.seen.y + 0.5) * bin - 0.5};
    return patch_areas(Perspective(best.sightings));
  }
  throw BadCapture("no ColorChecker was found in this frame",
                   "check --bayer, or place the chart with --corners");
}

}  // namespace ifp::calibration
