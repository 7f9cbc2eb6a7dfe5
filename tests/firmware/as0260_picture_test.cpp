// The AS0260's exposure algorithms, curves and shading, and what it senses in standby.

#include "model/firmware/gamma_curve.h"
#include "tests/firmware/twins.h"

namespace ifp::test {
namespace {

constexpr int kWidth = NamedCamera::kWidth, kHeight = NamedCamera::kHeight;

// A grey wall, and a patch of that level over the middle nine zones.
tb::Scene wall_with(float level) {
  return make_scene(kWidth, kHeight, [&](int x, int y) {
    const bool inside = std::abs(2 * x - kWidth) < 38 && std::abs(2 * y - kHeight) < 28;
    return inside ? Rgb{level, level, level} : Rgb{0.2F, 0.2F, 0.2F};
  });
}

TEST(As0260Exposure, TheFourAlgorithmsFavourABacklitSubjectInTurn) {
  std::vector<int64_t> exposures;
  for (const int algorithm : {2, 0, 1, 3}) {
    As0260Camera camera(fmt::format("AE_RULE_ALGO: {}, IFP_AE_THRESHOLD: 0", algorithm));
    camera.sensor.set_scene(wall_with(0.05F));
    camera.run(30);
    exposures.push_back(exposure(camera));
  }
  for (int n = 1; n < 4; ++n) EXPECT_GT(exposures[n], 1.05 * exposures[n - 1]) << n;
}

TEST(As0260Gamma, TheComputedCurveIsThePowerLawAtTheNineteenKnees) {
  for (const int gamma : {100, 220, 280}) {
    As0260Camera camera(fmt::format("CAM_LL_GAMMA: {}", gamma));
    for (int knee = 0; knee < 19; ++knee) {
      const double in = (knee < 3 ? 64 * knee : 256 * (knee - 2)) / 4096.0;
      EXPECT_NEAR(camera.host.get(as0260::kLlGammaContrastCurve, knee),
                  255 * std::pow(in, 100.0 / gamma), 1.1)
          << gamma << " " << knee;
    }
  }
}

TEST(As0260Gamma, TheCurvesBlendAsTheLightFails) {
  As0260Camera camera(
      "CAM_LL_LLMODE: 0, LL_GAMMA_CONTRAST_CURVE_10: 200, LL_GAMMA_NRCURVE_10: 100");
  int middle = 0;
  while (firmware::knee_input(middle) != 2048) ++middle;
  std::set<int64_t> levels;
  for (double light = 4; light > 0.002; light /= 2) {
    camera.sensor.set_light(light);
    camera.run(12);
    const double dark =
        std::clamp((camera.read("CAM_LL_INV_BRIGHTNESS_METRIC") - 32) / 128.0, 0.0, 1.0);
    const int64_t level = setting("gamma", "knees", middle)(camera);
    EXPECT_NEAR(level, (200 - 100 * dark) * 1023 / 255, 2) << light;
    levels.insert(level);
  }
  EXPECT_GE(levels.size(), 4);
}

TEST(As0260Shading, MovesBetweenThreeLensesInMireds) {
  const auto corner = [](const std::string& settings, int kelvin) {
    As0260Camera camera("CAM_AWB_AWBMODE: 0, " + settings);
    camera.write(fmt::format("CAM_AWB_COLOR_TEMPERATURE: {}", kelvin));
    camera.run(24);
    return setting("shading", "gains")(camera);
  };
  const auto alone = [&](int falloff) {
    return corner(fmt::format("IFP_LENS_FALLOFF_0: {}", falloff), 6500);
  };
  const std::string three =
      "IFP_LENS_FALLOFF_0: 100, IFP_MIDDLE_LENS_FALLOFF_0: 300, IFP_WARM_LENS_FALLOFF_0: 700";
  for (const auto& [kelvin, falloff] :
       {std::pair{6500, 100}, {4952, 200}, {4000, 300}, {3294, 500}, {2800, 700}, {2500, 700}})
    EXPECT_EQ(corner(three, kelvin), alone(falloff)) << kelvin;
  EXPECT_GT(alone(300), alone(200));
}

class As0260Sensing : public testing::Test {
 protected:
  void SetUp() override {
    camera.sensor.set_scene(wall_with(0.2F));
    ASSERT_EQ(camera.host.set_state(State::kEnterStandby), Result::kOk);
  }

  bool notices(const tb::Scene& scene, double light = 1) {
    camera.sensor.set_scene(wall_with(0.2F));
    camera.sensor.set_light(1);
    camera.run(90);
    camera.write("IFP_PRESENCE: 0");
    camera.sensor.set_scene(scene);
    camera.sensor.set_light(light);
    camera.run(12);
    return camera.read("IFP_PRESENCE") != 0;
  }

  As0260Camera camera;
};

TEST_F(As0260Sensing, AmbientLightIsMeasuredInStandbyWithNoOutput) {
  const int frames = camera.chip->frames();
  camera.write("IFP_STANDBY_SENSING.LIGHT: 1, IFP_LUX_SCALE: 25600");
  camera.run(30);
  const double usual = camera.read("IFP_AMBIENT_LUX");
  ASSERT_GT(usual, 500);
  for (const double light : {0.05, 0.3, 4.0}) {
    camera.sensor.set_light(light);
    camera.run(30);
    EXPECT_NEAR(camera.read("IFP_AMBIENT_LUX") / usual, light, 0.06 * light);
  }
  EXPECT_EQ(camera.chip->frames(), frames);
  EXPECT_EQ(camera.host.state(), State::kAs0260Standby);

  camera.write("IFP_STANDBY_SENSING: 0");
  camera.run(3);
  EXPECT_FALSE(camera.chip->outputs().sensor_clocked);
}

TEST(As0260SensingAtStart, NeedsNoMasterAndLeavesTheFirstModeToTheHost) {
  NamedCamera camera(kHeight, nullptr, ChipId::kAs0260);
  camera.write("CHAIN_CONTROL: 0xC000, IFP_STANDBY_SENSING: 1");
  camera.run(10);
  EXPECT_GT(camera.read("IFP_AMBIENT_LUX"), 0);
  camera.write("CHAIN_CONTROL: 0, CAM_OUTPUT_HEIGHT: 24");
  ASSERT_EQ(camera.host.set_state(State::kLeaveStandby), Result::kOk);
  EXPECT_EQ(camera.chip->next_frame().height, 24);
}

TEST_F(As0260Sensing, SomeoneIsNoticedButALampIsNot) {
  EXPECT_FALSE(notices(wall_with(0.08F))) << "it was not asked to look";
  camera.write("IFP_STANDBY_SENSING.PRESENCE: 1");
  EXPECT_FALSE(notices(wall_with(0.2F)));
  EXPECT_FALSE(notices(wall_with(0.2F), 0.3));
  EXPECT_TRUE(notices(wall_with(0.08F)));
  camera.write("IFP_PRESENCE_ZONES: 12");
  EXPECT_FALSE(notices(wall_with(0.08F)));
  camera.write("IFP_PRESENCE_ZONES: 4, IFP_PRESENCE_THRESHOLD: 255");
  EXPECT_FALSE(notices(wall_with(0.13F)));

  ASSERT_EQ(camera.host.set_state(State::kLeaveStandby), Result::kOk);
  EXPECT_EQ(camera.chip->next_frame().height, kHeight);
}

}  // namespace
}  // namespace ifp::test
