#include <gtest/gtest.h>

#include "Vdeserializer/Vdeserializer.h"
#include "tb/harness/simulation.h"
#include "tests/support/hispi.h"
#include "tests/support/random.h"
#include "tests/support/seed.h"

namespace ifp::test {
namespace {

TEST(Ecp5Deserializer, GivesTheReceiverAFrameFromTheSerialLanes) {
  Random random(test_seed());
  const BayerImage frame =
      make_image(BayerImage(24, 4, 14), 14, [&](int, int) { return random.uniform(2, 16383); });
  tb::HispiTransmitter link;
  Wire wire;
  transmit(link, {14}, frame, wire);

  tb::Simulation simulation(test_seed());
  tb::Instance<Vdeserializer> pins(simulation);
  simulation.start_checking();
  pins.link_clk_i = 0;
  for (const bool level : {false, true, false}) {
    pins.rst_i = level;
    pins.eval();
  }

  model::Hispi receiver(receiver_for({14}, 24, 4));
  for (size_t bit = 0; bit < 8 * wire.size(); ++bit) {
    pins.lanes_i = (wire[bit / 8][1] >> bit % 8 & 1) << 1 | (wire[bit / 8][0] >> bit % 8 & 1);
    pins.eval();
    const bool was_low = !pins.clk_o;
    pins.link_clk_i ^= 1;
    pins.eval();
    if (was_low && pins.clk_o && pins.valid_o)
      receiver.take({static_cast<uint8_t>(pins.bits_o), static_cast<uint8_t>(pins.bits_o >> 8)});
  }
  ASSERT_EQ(receiver.pixels.size(), frame.pixels.size() + 1);
  for (size_t n = 0; n < frame.pixels.size(); ++n)
    EXPECT_EQ(receiver.pixels[n].code, frame.pixels[n]);
  EXPECT_EQ(receiver.wrong_checksums + receiver.damaged_codes, 0);
}

}  // namespace
}  // namespace ifp::test
