// Every pin of the ECPIX-5's and the Arty's top levels does its job.

#include "tests/board/drop_in.h"

#include "Varty/Varty.h"
#include "Vecpix5/Vecpix5.h"
#include "tests/system/board.h"

namespace ifp::test {
namespace {

constexpr int kBooted = 1, kSensorFound = 2, kStreaming = 4;
constexpr int kAllFloat = 0xFF, kTriggerFloats = 1;

template <typename Module>
class DropInCheck {
 public:
  explicit DropInCheck(double system_hz) : board_(system_hz, sensor_, memory_) {
    streams_what_the_model_does();
    moves_gpio();
    stands_by_with_no_extclk();
    passes_the_trigger();
    answers_on_the_serial_port();
    lets_go_in_reset();
  }

 private:
  static Fittings fittings() {
    return {.memory = "M25P05A",
            .image = image_of(std::string("{start: stream, settings: {") + kQuickSettings + "}}")};
  }

  void streams_what_the_model_does() {
    EXPECT_EQ(pins_.floating_o, kAllFloat);
    pins_.locked_i = 1;
    const PortFrame frame = board_.next_frame();
    EXPECT_TRUE(frame == Board(Engine::kModel, fittings()).chip->next_frame());
    EXPECT_EQ(frame.width, 32);
    EXPECT_EQ(pins_.floating_o, kTriggerFloats);
    EXPECT_EQ(pins_.lit_o, kBooted | kSensorFound | kStreaming);
  }

  void moves_gpio() {
    pins_.saddr_i = 1;
    pins_.gpio_low_i = 0b01101;
    ASSERT_EQ(host_.command(Command::kGetGpioState, Bytes{0, 0, 0, 0x3E}), Result::kOk);
    EXPECT_EQ(host_.read(0xFC03, 1), 0b10010 << 1);
    pins_.gpio_low_i = pins_.saddr_i = 0;
    host_.command(Command::kSetGpioState, Bytes{0, 0, 0, 0b01001 << 1, 1});
    host_.command(Command::kSetGpioProperty, Bytes{0, 0, 0, 0x3E, 1, 0});
    EXPECT_EQ(pins_.gpio_o, 0b11111);
    host_.command(Command::kSetGpioProperty, Bytes{0, 0, 0, 0x3E, 2, 1});
    EXPECT_EQ(pins_.gpio_o, 0b01001);
  }

  void stands_by_with_no_extclk() {
    pins_.standby_i = 1;
    for (int n = 0; n < 30'000 && (pins_.lit_o & kStreaming); ++n) board_.wait(10 * 37'037);
    board_.extclk_runs = false;
    EXPECT_EQ(host_.state(), State::kHardStandby);
    board_.extclk_runs = true;
    board_.wait(10 * 37'037);
    pins_.standby_i = 0;
    EXPECT_EQ(board_.next_frame().width, 32);
  }

  void passes_the_trigger() {
    host_.set(var::kCamModeSelect, 3);
    ASSERT_EQ(host_.change_config(), Result::kOk);
    for (const bool level : {true, false}) {
      pins_.frame_sync_i = level;
      board_.wait(kMicrosecond);
      EXPECT_EQ(std::pair(pins_.floating_o + 0, pins_.trigger_o != 0), std::pair(0, level));
    }
  }

  // A start on the bus and then a stop, each of which is answered with a byte of 0.
  void answers_on_the_serial_port() {
    constexpr uint64_t kBit = tb::kSecond / 460'800;
    int low_bits = 0;
    for (const int byte : {0x80, 0, -1, -1, -1, 0x90, 0, -1, -1, -1}) {
      for (int bit = -1; bit < 9; ++bit) {
        pins_.uart_rx_i = byte < 0 || bit == 8 || (bit >= 0 && (byte >> bit & 1));
        board_.wait(kBit - 6'000);
        low_bits += !pins_.uart_tx_o;
      }
    }
    EXPECT_NEAR(low_bits, 2 * 9, 2);
  }

  void lets_go_in_reset() {
    for (uint8_t* reset : {&pins_.reset_bar_i, &pins_.reset_button_ni}) {
      *reset = 0;
      board_.wait(kMicrosecond);
      EXPECT_EQ(pins_.floating_o, kAllFloat);
      EXPECT_EQ(pins_.gpio_o, 0b11111);
      EXPECT_EQ(pins_.lit_o, 0);
      *reset = 1;
      board_.wait(10 * kMicrosecond);
      EXPECT_EQ(pins_.floating_o, kTriggerFloats);
    }
  }

  tb::Ar0132 sensor_{tiled_scene(64, 48), {}};
  tb::SpiMemory memory_{*tb::find_spi_part(fittings().memory), fittings().image};
  DropIn<Module> board_;
  Module& pins_ = board_.pins;
  tb::Host host_{board_};
};

TEST(DropInBoard, Ecpix5) { const DropInCheck<Vecpix5> check(45e6); }
TEST(DropInBoard, ArtyA7) { const DropInCheck<Varty> check(46.40625e6); }

}  // namespace
}  // namespace ifp::test
