#include "tb/config/ini_file.h"

#include "tests/bench/fake_chip.h"
#include "tests/bench/file_checks.h"

namespace ifp::test {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class IniFile : public testing::Test {
 protected:
  // `suffix` is empty or ":SECTION".
  cli::Script read(std::string_view text, const std::string& suffix = "") {
    return cli::read_ini(save(path_, text).string() + suffix);
  }

  std::string error(std::string_view text, const std::string& suffix = "") {
    return error_of(path_, [&](const std::filesystem::path&) { read(text, suffix); });
  }

  // On a chip whose memory is all ones, and whose commands succeed at once.
  std::vector<std::string> transfers(std::string_view text, const std::string& suffix = "") {
    FakeChip chip;
    std::fill(chip.memory.begin(), chip.memory.end(), 0xFF);
    chip.before_read = [&] { chip.set16(0x0040, 0); };
    cli::play(read(text, suffix), chip);
    return chip.log;
  }

  ScratchFolder folder_;
  std::filesystem::path path_ = folder_ / "camera.ini";
};

TEST(IniArgument, IsKnownByItsExtension) {
  for (const char* argument : {"a.ini", "A.INI", "a.ini:Start", "c:/a.ini:Step 1: b.yaml"})
    EXPECT_TRUE(cli::names_ini(argument)) << argument;
  for (const char* argument : {"a.yaml", "a.init", "a.ini.trace", "a.ini/b.trace", "ini", ""})
    EXPECT_FALSE(cli::names_ini(argument)) << argument;
}

TEST_F(IniFile, TakesAnyCaseSpacingAndComment) {
  EXPECT_THAT(transfers("\uFEFF; 25 \xB0 outside\r\n"
                        "// REG= 0xC804, 9\r\n"
                        "# a note\r\n"
                        "reg=0XC804,0X0001// one; two\r\n"
                        "\tReg  =  0xc806 ,\t2 ; three, four\r\n"
                        "Var = 18, 0x08, 3,\r\n"
                        "delay = 10"),
              ElementsAre("w C804 0001", "w C806 0002", "w C808 0003", "wait 10000 us"));
}

TEST_F(IniFile, TheTableGivesTheWidth) {
  const char* text =
      "REG= 0xCA84, 0x0005\nREG= 0xC838, 0x123\nREG= 0xC804, 0x08\nVAR= 18, 0xA8, -2\n"
      "REG= 0xA40B, 7";
  EXPECT_THAT(transfers(text),
              ElementsAre("w CA84 05", "w C838 00000123", "w C804 0008", "w C8A8 FE", "w A40B 07"));
  EXPECT_THAT(read(text).notices, IsEmpty());
}

TEST_F(IniFile, ElsewhereTheDigitsDo) {
  const char* text =
      "REG= 0xB000, 0x01\nREG= 0xB000, 0x0001\nREG= 0xB000, 0x00000001\nREG= 0x0990, 0x01\n"
      "REG= 0xB000, 1\nREG= 0xB000, 0x001\nREG= 0xB000, 0x12345";
  EXPECT_THAT(transfers(text),
              ElementsAre("w B000 01", "w B000 0001", "w B000 00000001", "w 0990 01", "w B000 0001",
                          "w B000 0001", "w B000 00012345"));
  EXPECT_THAT(read(text).notices, ElementsAre(HasSubstr("lines 5, 6: took 16 bits"),
                                              HasSubstr("line 7: took 32 bits")));
}

TEST_F(IniFile, AWideValueSetsNeighbours) {
  EXPECT_THAT(transfers("REG= 0xC88E, 0x0102\nREG= 0xFC00, 0x01020304\nREG= 0xC88E, 0x0001"),
              ElementsAre("w C88E 0102", "w FC00 01020304", "w C88E 01"));
  EXPECT_THAT(read("REG= 0xC88E, 0x0102").notices, ElementsAre(HasSubstr("run on")));
  EXPECT_THAT(read("REG= 0xC88E, 0x0001").notices, ElementsAre(HasSubstr("leading zeros")));
  EXPECT_THAT(error("REG= 0xC88E, 258"), HasSubstr("does not fit CAM_MODE_SYNC_TRIGGER_MODE"));
  EXPECT_THAT(error("REG= 0xC88F, 0x0102"), HasSubstr("does not fit"));
}

TEST_F(IniFile, ALongVariableMayComeInHalves) {
  EXPECT_THAT(transfers("REG= 0xC80C, 0x046C\nREG= 0xC80E, 0xF710"),
              ElementsAre("w C80C 046C", "w C80E F710"));
  EXPECT_THAT(transfers("VAR= 18, 0x0E, 0x10\nVAR= 18, 0x0C, 0x46C"),
              ElementsAre("w C80E 0010", "w C80C 046C"));
  EXPECT_THAT(transfers("REG= 0xC890, 0x00FF\nREG= 0xC894, 0x00000001\nREG= 0xC896, 0x0002"),
              ElementsAre("w C890 000000FF", "w C894 00000001", "w C896 0002"));
}

TEST_F(IniFile, PatchCodeIgnoresTheTable) {
  EXPECT_THAT(transfers("REG= 0x098A, 0x488C\nREG= 0xC88C, 0x0001\nREG= 0xC890, 0x0002\n"
                        "REG= 0x098E, 0\nREG= 0xC88C, 0x0001"),
              ElementsAre("w 098A 488C", "w C88C 0001", "w C890 0002", "w 098E 0000", "w C88C 01"));
}

TEST_F(IniFile, AVariableAfterPatchCodeSelectsLogicalAccess) {
  for (const std::string line : {"VAR= 18, 0x8C, 0x0002", "FIELD_WR= CAM_MODE_SELECT, 2"}) {
    EXPECT_THAT(transfers("REG= 0x098A, 0\n" + line),
                ElementsAre("w 098A 0000", "w 098E 488C", "w C88C 02"));
  }
  EXPECT_EQ(transfers("REG= 0x098A, 0\nLOAD= Change-Config").at(1), "w 098E 7C00");
}

TEST_F(IniFile, ABurstIsOneTransfer) {
  EXPECT_THAT(transfers("REG_BURST= 0xC88C, 0x0002, 0x0003, 0x0004\n"
                        "REG_BURST= 0xC88E, 1, 2, 3\n"
                        "REG_BURST= 0xFC00, 0x01, 0x02"),
              ElementsAre("w C88C 000200030004", "w C88E 010200000003", "w FC00 0102"));
}

TEST_F(IniFile, ABitfieldIsShiftedIfItCanBe) {
  EXPECT_THAT(transfers("BITFIELD= 0xCA94, 0x0F00, 2\nBITFIELD= 0xC8BC, 0x0070, 0"),
              ElementsAre("r CA94 2", "w CA94 F2FF", "r C8BC 1", "w C8BC 8F"));
  const char* in_place = "BITFIELD= 0xCA94, 0x0F00, 0x0200";
  EXPECT_THAT(transfers(in_place), ElementsAre("r CA94 2", "w CA94 F2FF"));
  EXPECT_THAT(read(in_place).notices, ElementsAre(HasSubstr("line 1: did not shift")));
}

TEST_F(IniFile, WritesVariablesAndFieldsByName) {
  EXPECT_THAT(transfers("FIELD_WR= cam_mode_select, 0x0002\n"
                        "FIELD_WR= CMD_HANDLER_PARAMS_POOL_1, 5\n"
                        "FIELD_WR= UVC_HUE_CONTROL, -2\n"
                        "FIELD_WR= UVC_HUE_CONTROL, 0xFFFD\n"
                        "FIELD_WR= CAM_AET_AEMODE, exposure_mode, 2"),
              ElementsAre("w C88C 02", "w FC02 0005", "w CC10 FFFE", "w CC10 FFFD", "r C8BC 1",
                          "w C8BC AF"));
}

TEST_F(IniFile, AStatusVariableIsSentByAddressOnly) {
  EXPECT_THAT(transfers("REG= 0x8006, 1\nVAR= 0, 6, 2"), ElementsAre("w 8006 0001", "w 8006 0002"));
  EXPECT_THAT(error("FIELD_WR= MON_FRAME_COUNT, 1"), HasSubstr("is written by the chip"));
}

TEST_F(IniFile, APollRepeatsWhileItsConditionHolds) {
  // The variable counts the reads, from 1.
  const std::pair<std::string, int> cases[] = {
      {"POLL_FIELD= CAM_AET_AEMODE, !=3, DELAY=10, TIMEOUT=100", 3},
      {"POLL_FIELD= CAM_AET_AEMODE, == 1", 2},
      {"POLL_FIELD= CAM_AET_AEMODE, <5", 5},
      {"POLL_FIELD= CAM_AET_AEMODE, <=5", 6},
      {"POLL_FIELD= CAM_AET_AEMODE, >1", 1},
      {"POLL_FIELD= CAM_AET_AEMODE, INDOOR, >=1", 2},
      {"poll_field= cam_aet_aemode, exposure_mode, !=2, timeout = 1, delay = 1", 32},
      {"POLL_REG= 0xC8BC, 0x0C, !=3, DELAY=10, TIMEOUT=100", 12},
  };
  for (const auto& [line, reads] : cases) {
    FakeChip chip;
    chip.before_read = [&] { ++chip.memory[0xC8BC]; };
    cli::play(read(line), chip);
    EXPECT_EQ(chip.memory[0xC8BC], reads) << line;
  }
}

TEST_F(IniFile, APollLastsASecondOrAsLongAsItAsks) {
  EXPECT_THAT(FakeChip().failure_of(read("POLL_FIELD= IFP_SETTLED, ==0, DELAY=1, TIMEOUT=5")),
              AllOf(HasSubstr("line 1: IFP_SETTLED: "), HasSubstr("within 1000 ms")));
  EXPECT_THAT(FakeChip().failure_of(read("POLL_FIELD= IFP_SETTLED, ==0, DELAY=50, TIMEOUT=60")),
              HasSubstr("within 3000 ms"));
}

TEST_F(IniFile, ChangeConfigAndRefreshNeedNoSection) {
  EXPECT_THAT(transfers("Load = change-config ; apply\nLOAD= Refresh"),
              ElementsAre("w FC00 2800", "w 0040 8100", "r 0040 2", "r 0040 2", "w 0040 8606",
                          "r 0040 2", "r 0040 2"));
  EXPECT_THAT(transfers("LOAD= Change-Config\n[Change-Config]\nDELAY= 1"),
              ElementsAre("wait 1000 us"));

  FakeChip chip;
  chip.before_read = [&] { chip.set16(0x0040, chip.milliseconds() < 5 ? 0x8100 : 14); };
  EXPECT_THAT(chip.failure_of(read("\nLOAD= Change-Config")),
              AllOf(HasSubstr("camera.ini: line 2: Change-Config: "), HasSubstr("(ERANGE)")));
}

TEST_F(IniFile, ALogWithNoWaitsDoesNotOvertakeTheFirmware) {
  EXPECT_THAT(transfers("REG= 0x001A, 0x0015\nREG= 0x001A, 0x0E14\n"
                        "REG= 0xFC00, 0x2800\nREG= 0x0040, 0x8100\n"
                        "REG= 0xFC00, 0x4000\nFIELD_WR= COMMAND_REGISTER, 0x8100"),
              ElementsAre("w 001A 0015", "w 001A 0E14", "r 0040 2", "w 0040 8607", "r 0040 2",
                          "r 0040 2", "w FC00 2800", "w 0040 8100", "r 0040 2", "w FC00 4000",
                          "w 0040 8100", "r 0040 2"));
}

TEST_F(IniFile, LoadsSectionsByAnySpellingOfTheirNames) {
  const char* text =
      "[Step 1: from a.ini:b] // see [notes]\n"
      "LOAD= patch 7; black  level ; and a comment\n"
      "LOAD= \"Patch 7\" ; a comment\n"
      "LOAD= Hidden:Sub-step [2] // another\n"
      "[Patch 7]\nDELAY= 1\n"
      "[Hidden: Patch 7; Black level]\nDELAY= 2\nLOAD= SUB-STEP [2]\n"
      "[ Sub-step [2] ]\nDELAY= 3\n";
  EXPECT_THAT(transfers(text, ":step 1: from a.ini:b"),
              ElementsAre("wait 2000 us", "wait 3000 us", "wait 1000 us", "wait 3000 us"));
  EXPECT_EQ(read(text, ":Patch 7; Black level").steps.back().place.line, 11);
  EXPECT_THAT(transfers("[Gr\xFCn]\nDELAY= 1", ":Gr\u00FCn"), ElementsAre("wait 1000 us"));
}

TEST_F(IniFile, ChoosesASectionOnlyWhenItIsObvious) {
  EXPECT_THAT(transfers("DELAY= 1\n[A]\nDELAY= 2"), ElementsAre("wait 1000 us"));
  EXPECT_THAT(transfers("; title\n[A]\nDELAY= 2"), ElementsAre("wait 2000 us"));
  EXPECT_THAT(transfers("DELAY= 1\n[A]\nDELAY= 2", ":A"), ElementsAre("wait 2000 us"));
  EXPECT_THAT(error("[A]\n[B]"), AllOf(HasSubstr(":SECTION"), HasSubstr("'A', 'B'")));
  EXPECT_THAT(error("[A]\n[B]", ":C"), HasSubstr("no section is called 'C'; choose from 'A', 'B'"));
  EXPECT_THAT(error("[A]\n[a]", ":A"), HasSubstr("line 2: the section 'A' is also at line 1"));
  EXPECT_THAT(read("[A]").notices, ElementsAre(HasSubstr("nothing to send")));
}

TEST_F(IniFile, RefusesLoadsWithoutEnd) {
  EXPECT_THAT(error("[A]\nLOAD= B\n[B]\nLOAD= a", ":A"),
              HasSubstr("line 4: the section 'A' ends up loading itself"));
  const auto chain = [](int length) {
    std::string text;
    for (int n = 0; n < length; ++n) text += fmt::format("[{0}]\nLOAD={1}\nLOAD={1}\n", n, n + 1);
    return text + fmt::format("[{}]", length);
  };
  EXPECT_THAT(error(chain(40), ":0"), HasSubstr("lines have run"));
  EXPECT_THAT(error(chain(100), ":0"), HasSubstr("nested over"));
  EXPECT_THAT(error(chain(100), ":99x"), HasSubstr("did you mean '99'?"));
}

TEST_F(IniFile, SkipsDisplayCommandsAndSectionsThatDoNotRun) {
  const cli::Script script =
      read("[A]\nSTATE= Gain, 1\nDELAY= 1\nImage= 1280, 720\n[B]\nimport sys\n[1, 2", ":A");
  EXPECT_EQ(script.steps.size(), 1);
  EXPECT_THAT(script.notices, ElementsAre(HasSubstr("camera.ini: lines 2, 4: skipped")));
}

TEST_F(IniFile, RefusesBadLines) {
  const std::pair<std::string, std::string> cases[] = {
      {"SERIAL_REG= 0x20, 0x301A, 1", "'SERIAL_REG' is not a command"},
      {"REG 0xC804, 1", "is not a command"},
      {"[Unclosed", "is not a command"},
      {"REG= 0xC804", "write 'REG= ADDRESS, VALUE'"},
      {"REG=", "wrong operands"},
      {"REG= 0xC804, 1, 2", "wrong operands"},
      {"REG= 0xC804, FF", "the value cannot be 'FF'"},
      {"REG_BURST= 0xFFFE, 0x0001, 0x0002", "go past the last address"},
      {"REG_BURST= 0xC804, 1, , 2", "the value cannot be ''"},
      {"VAR= 32, 0, 0", "the page cannot be '32'"},
      {"VAR= 18, 0x400, 0", "the offset cannot be '0x400'"},
      {"BITFIELD= 0xCA94, 0, 0", "the mask cannot be '0'"},
      {"BITFIELD= 0xCA94, 0x0030, 4", "4 does not fit the mask 0x30"},
      {"FIELD_WR= CAM_MODE_SELCT, 1", "did you mean CAM_MODE_SELECT?"},
      {"FIELD_WR= CAM_MODE_SELECT, 256", "CAM_MODE_SELECT cannot be '256'"},
      {"FIELD_WR= IFP_AWB_EXCLUDE, 1", "such as IFP_AWB_EXCLUDE_0"},
      {"FIELD_WR= CAM_AET_AEMODE, OUTDOOR, 1", "no field called 'OUTDOOR'; use INDOOR, "},
      {"POLL_FIELD= IFP_SETTLED", "wrong operands"},
      {"POLL_FIELD= IFP_SETTLED, 0, DELAY=1", "wrong operands"},
      {"POLL_REG= 0x0040, 0x8000, 1", "'1' is not a condition"},
      {"POLL_REG= 0x0040, 0x8000, ==1, TRIES=2", "'TRIES=2' is not an option"},
      {"DELAY= soon", "the delay cannot be 'soon'"},
      {"LOAD= Missing; part // why", "no section is called 'Missing; part'"},
  };
  for (const auto& [line, cause] : cases)
    EXPECT_THAT(error("DELAY= 1\n" + line), AllOf(HasSubstr("line 2: "), HasSubstr(cause)));
}

}  // namespace
}  // namespace ifp::test
