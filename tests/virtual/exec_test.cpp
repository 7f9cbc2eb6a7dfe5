// `ifp exec`, with i2c-tools and an ordinary i2c-dev program.

#include "tests/cli/program.h"

namespace ifp::test {
namespace {

using testing::ContainsRegex, testing::HasSubstr;

class IfpExec : public Program {
 protected:
  int exec(const std::string& arguments) {
    return shell("PATH=$PATH:/usr/sbin '" IFP_PROGRAM "' exec " + arguments);
  }
  std::string printed() const { return text_of("stdout"); }
};

TEST_F(IfpExec, I2cdetectFindsTheBusAndOneChip) {
  ASSERT_EQ(exec("--bus 7 -- i2cdetect -l"), 0) << errors;
  EXPECT_THAT(printed(), ContainsRegex("i2c-7.*OpenIFP"));
  for (const auto& [options, row] : {std::pair{"", "40: (-- ){8}48 (-- ){7}"},
                                     {"--saddr", "50: (-- ){13}5d -- --"},
                                     {"--engine both --chip as0260", "40: (-- ){8}48 (-- ){7}"}}) {
    ASSERT_EQ(exec(options + std::string(" -- i2cdetect -y 0")), 0) << errors;
    EXPECT_THAT(printed(), ContainsRegex(row));
    EXPECT_EQ(std::ranges::count(printed(), '-'), 2 * (0x78 - 0x08 - 1));
  }
}

TEST_F(IfpExec, I2ctransferReadsEachChipsIdAndFailsAtAnotherAddress) {
  for (const auto& [chip, id] :
       {std::pair{"ap0101", "0x01 0x60\n"}, {"ap0100", "0x00 0x62\n"}, {"as0260", "0x45 0x81\n"}}) {
    ASSERT_EQ(exec(std::string("--chip ") + chip + " -- i2ctransfer -y 0 w2@0x48 0 0 r2"), 0)
        << errors;
    EXPECT_EQ(printed(), id);
  }
  EXPECT_EQ(exec("-- i2ctransfer -y 0 r1@0x49"), 1);
  EXPECT_THAT(errors, HasSubstr("No such device or address"));
}

TEST_F(IfpExec, SmbusCallsBecomeThePlainMessagesThatTheKernelMakes) {
  save("script", R"(set -e
i2cset -y 0 0x48 0xFC 0x10 0x11 0x22 0x33 0x44 0x55 0x66 i
i2cset -y 0 0x48 0xFC 0x7711 w
i2cset -y 0 0x48 0xFC 0x10 b
i2cget -y 0 0x48
i2cget -y 0 0x48 0 w
i2cget -y 0 0x48 0 i 3
)");
  ASSERT_EQ(exec("-- sh script"), 0) << errors;
  EXPECT_EQ(printed(), "0x11\n0x3377\n0x44 0x55 0x66\n");
}

TEST_F(IfpExec, AScriptThatLooksFirstFindsADevice) {
  for (const std::string program : {"sh", "bash"}) {
    EXPECT_EQ(exec("--bus 77 -- " + program +
                   " -c 'd=/dev/i2c-77; test -c $d -a -r $d -a -w $d && ls -l $d'"),
              0);
    EXPECT_THAT(printed() + errors, ContainsRegex("^crw.*i2c-77\n$"));
  }
}

TEST_F(IfpExec, AShellScriptStartsAStreamAndItsSleepsPassOnTheChip) {
  save("script", R"(set -e
i2ctransfer -y 0 w3@0x48 0xC8 0x8C 2
i2ctransfer -y 0 w4@0x48 0xFC 0x00 0x28 0x00 w4@0x48 0x00 0x40 0x81 0x00
sleep 0.1
i2ctransfer -y 0 w2@0x48 0x80 0x06 r2
)");
  ASSERT_EQ(exec("-o bars.png -- sh script"), 0) << errors;
  EXPECT_GE(std::stoi(printed().substr(5), nullptr, 16) + 256 * std::stoi(printed(), nullptr, 16),
            5)
      << "frames";
  EXPECT_EQ(photo_of("bars.png").width, 1280);
  EXPECT_THAT(photo_of("bars.png")(880, 300),
              testing::ElementsAre(testing::Gt(250), testing::Lt(5), testing::Lt(5)));
}

TEST_F(IfpExec, AnOrdinaryProgramStartsAStreamOnEitherEngine) {
  save_picture("a scène.png", gradients(64, 48), 8);
  for (const std::string engine : {"model", "both"}) {
    ASSERT_EQ(exec("--bus 3 --scene 'a scène.png' --engine " + engine +
                   " -o out.png -- '" IFP_DRIVER "' /dev/i2c-3"),
              0)
        << errors;
    EXPECT_EQ(printed(), "chip 0160\nresult 0\n");
    const tb::Photo photo = photo_of("out.png");
    ASSERT_EQ(std::pair(photo.width, photo.height), std::pair(64, 48));
    EXPECT_GT(photo(60, 24)[0], photo(4, 24)[0] + 20);
  }
}

TEST_F(IfpExec, GivesTheCommandsStatusAndLeavesNothingBehind) {
  EXPECT_EQ(exec("-o out.png -- sh -c 'dirname $IFP_BUS_SOCKET; exit 7'"), 7);
  EXPECT_FALSE(std::filesystem::exists(printed().substr(0, printed().size() - 1)));
  EXPECT_EQ(exec("-- sh -c 'kill -TERM $$'"), 128 + SIGTERM);
  EXPECT_EQ(exec("-- sh -c 'kill -TERM $PPID; exec sleep 20'"), 128 + SIGTERM);
  EXPECT_EQ(shell("env --ignore-signal=CHLD '" IFP_PROGRAM "' exec -- sh -c 'exit 3'"), 3);
  EXPECT_EQ(shell("TMPDIR=missing '" IFP_PROGRAM "' exec -- true"), 2);
  EXPECT_THAT(errors, HasSubstr("set TMPDIR"));
  EXPECT_EQ(exec("-- no-such-program"), 127);
  EXPECT_THAT(errors, HasSubstr("no-such-program: cannot be run"));
  EXPECT_EQ(exec("-o out.png -- true"), 1);
  EXPECT_THAT(errors, HasSubstr("no video"));
  EXPECT_EQ(exec("--scene missing.png -- true"), 2);
  EXPECT_EQ(exec(""), 2);
  EXPECT_FALSE(std::filesystem::exists(folder / "out.png"));
}

}  // namespace
}  // namespace ifp::test
