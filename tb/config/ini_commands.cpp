#include "tb/config/ini_commands.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "regs/variables.h"
#include "tb/config/ini_bus.h"
#include "tb/config/ini_operands.h"
#include "tb/config/ini_width.h"
#include "tb/config/text.h"

namespace ifp::cli {
namespace {

using Operands = std::span<const std::string_view>;

constexpr int kVariablePages = 32;
constexpr int kPageBytes = 0x400;

// They act on DevWare's window and its own image processing, never on the chip.
const std::set<std::string_view> kDisplayKeywords = {"ICON",   "IMAGE",  "LOG",        "MENUITEM",
                                                     "OPTION", "PROMPT", "SAVE_IMAGE", "SAVE_REGS",
                                                     "STATE",  "TOOLTIP"};

void check_form(const IniStatement& statement, bool is_right, std::string_view operands) {
  if (is_right) return;
  statement.line->fail(fmt::format("{} has the wrong operands", statement.keyword),
                       fmt::format("write '{}= {}'", statement.keyword, operands));
}

// The address of a REG or a VAR, which differ in nothing else but the access they select.
std::optional<uint16_t> written_address(const IniStatement& statement) {
  const ScriptLine& line = *statement.line;
  const Operands operands = statement.operands;
  if (statement.keyword == "REG") {
    check_form(statement, operands.size() == 2, "ADDRESS, VALUE");
    return line.address(operands[0]);
  }
  if (statement.keyword != "VAR") return std::nullopt;
  check_form(statement, operands.size() == 3, "PAGE, OFFSET, VALUE");
  const int page = line.integer(operands[0], "the page", 0, kVariablePages - 1);
  const int offset = line.integer(operands[1], "the offset", 0, kPageBytes - 1);
  return kFirstVariable + page * kPageBytes + offset;
}

// A poll's DELAY and TIMEOUT can only lengthen it: they were chosen for another chip's firmware.
uint64_t poll_patience(const ScriptLine& line, Operands options) {
  uint64_t gap = 0;
  int64_t tries = 0;
  for (const std::string_view option : options) {
    const std::vector<std::string_view> sides = split(option, '=');
    const std::string name = sides.size() == 2 ? to_upper(sides[0]) : "";
    if (name == "DELAY") {
      gap = line.picoseconds(sides[1]);
    } else if (name == "TIMEOUT") {
      tries = line.integer(sides[1], "TIMEOUT", 0, UINT32_MAX);
    } else {
      line.fail(fmt::format("{} is not an option of a poll", excerpt(option)),
                "use DELAY=MILLISECONDS and TIMEOUT=TRIES");
    }
  }
  return std::clamp<double>(static_cast<double>(gap) * tries, kPollPicoseconds,
                            kLongestWaitMs * kPicosecondsPerMs);
}

class Translator {
 public:
  explicit Translator(std::span<const IniStatement> statements) : statements_(statements) {}

  Script run() && {
    for (index_ = 0; index_ < statements_.size(); ++index_) translate_statement();
    return {bus_.finish(), notices()};
  }

 private:
  const IniStatement& statement() const { return statements_[index_]; }
  const ScriptLine& line() const { return *statement().line; }
  Operands operands() const { return statement().operands; }

  void translate_statement() {
    const std::string& keyword = statement().keyword;
    if (const std::optional<uint16_t> address = written_address(statement()))
      return write_address(*address);
    if (keyword == "REG_BURST") return write_burst();
    if (keyword == "BITFIELD") return write_masked();
    if (keyword == "FIELD_WR") return write_named();
    if (keyword == "POLL_REG") return poll_masked();
    if (keyword == "POLL_FIELD") return poll_named();
    if (keyword == "DELAY") return delay();
    if (keyword == kLoadChangeConfig) return change_config();
    if (keyword == kLoadRefresh) return bus_.command(line(), Command::kRefresh, "Refresh");
    if (kDisplayKeywords.contains(keyword))
      return note("skipped a command that acts only on DevWare's display");
    line().fail(fmt::format("{} is not a command that can be sent", excerpt(keyword)),
                "remove the line, or write REG=, REG_BURST=, BITFIELD=, VAR=, FIELD_WR=, "
                "POLL_REG=, POLL_FIELD=, DELAY= or LOAD=");
  }

  void write_address(uint16_t address) {
    if (statement().keyword == "VAR") bus_.select_variable(line(), address);
    const IniNumber number = read_number(line(), operands().back(), "the value");
    const int size = is_high_half(address, number) ? 2 : size_at(address, number);
    bus_.write(line(), {address, bus_bytes(number.value, size)});
  }

  // A small value for a 32-bit variable is all of it, unless the low half comes in the next line
  // or the one before.
  bool is_high_half(uint16_t address, const IniNumber& number) const {
    if (bus_.is_physical(address) || !starts_long_variable(line().chip, address)) return false;
    if (!number.fits(2) || number.spelled_size == 4) return false;
    const auto writes_low_half = [&](size_t index) {
      return index < statements_.size() && written_address(statements_[index]) == address + 2;
    };
    return writes_low_half(index_ + 1) || (index_ > 0 && writes_low_half(index_ - 1));
  }

  void write_burst() {
    check_form(statement(), operands().size() >= 2, "ADDRESS, VALUE, VALUE, ...");
    Write burst = {line().address(operands()[0]), {}};
    std::vector<IniNumber> numbers;
    for (const std::string_view operand : operands().subspan(1))
      numbers.push_back(read_number(line(), operand, "the value"));

    // Values that are all spelled alike are a dump of memory, which ignores where variables end.
    const int spelled = numbers[0].spelled_size;
    const bool is_dump = spelled != 0 && std::all_of(numbers.begin(), numbers.end(), [&](auto& n) {
                           return n.spelled_size == spelled;
                         });
    for (const IniNumber& number : numbers) {
      const int size = is_dump ? spelled : size_at(burst.address + burst.bytes.size(), number);
      for (const uint8_t byte : bus_bytes(number.value, size)) burst.bytes.push_back(byte);
    }
    bus_.write(line(), burst);
  }

  void write_masked() {
    check_form(statement(), operands().size() == 3, "ADDRESS, MASK, VALUE");
    write_bits(masked_bits());
  }

  void write_named() {
    const size_t count = operands().size();
    check_form(statement(), count == 2 || count == 3, "NAME, [FIELD,] VALUE");
    const Bits bits = named_bits(count == 3);
    if (bits.is_status) line().fail(bits.name + " is written by the chip", "remove this line");
    write_bits(bits);
  }

  void write_bits(const Bits& bits) {
    const uint32_t value = placed(bits, operands().back());
    if (bits.whole()) return bus_.write(line(), {bits.address, bus_bytes(value, bits.size)});
    bus_.modify(line(), {bits.address, bits.size, bits.mask, value});
  }

  void poll_masked() {
    check_form(statement(), operands().size() >= 3, "ADDRESS, MASK, !=VALUE, DELAY=N, TIMEOUT=N");
    poll(masked_bits(), operands().subspan(2));
  }

  void poll_named() {
    const bool has_field = operands().size() >= 2 && !is_condition(operands()[1]);
    const size_t condition = has_field ? 2 : 1;
    check_form(statement(), operands().size() > condition && is_condition(operands()[condition]),
               "NAME, [FIELD,] !=VALUE, DELAY=N, TIMEOUT=N");
    poll(named_bits(has_field), operands().subspan(condition));
  }

  // `rest` is the condition, then the options.
  void poll(const Bits& bits, Operands rest) {
    const PollEnd end = read_condition(line(), rest[0]);
    bus_.check(line(), {bits.address, bits.size, bits.mask, placed(bits, end.value), end.relation,
                        bits.is_signed, poll_patience(line(), rest.subspan(1)), bits.name});
  }

  void delay() {
    check_form(statement(), operands().size() == 1, "MILLISECONDS");
    bus_.delay(line(), line().picoseconds(operands()[0]));
  }

  void change_config() {
    const uint16_t pool = var::kCmdHandlerParamsPool.address;
    bus_.select_variable(line(), pool);
    bus_.write(line(), {pool, {static_cast<uint8_t>(State::kChangeConfig), 0}});
    bus_.command(line(), Command::kSetState, "Change-Config");
  }

  // From the operands ADDRESS, MASK.
  Bits masked_bits() {
    const uint16_t address = line().address(operands()[0]);
    const uint32_t mask = line().integer(operands()[1], "the mask", 1, UINT32_MAX);
    return {address, size_at(address, read_number(line(), operands()[1], "the mask")), mask};
  }

  // From the operands NAME or NAME, FIELD.
  Bits named_bits(bool has_field) {
    Bits bits = has_field ? named_field(line(), operands()[0], operands()[1])
                          : named_variable(line(), operands()[0]);
    bus_.select_variable(line(), bits.address);
    return bits;
  }

  int size_at(uint16_t address, const IniNumber& number) {
    const Width width =
        bus_.is_physical(address) ? width_by_digits(number) : width_at(line(), address, number);
    if (!width.guess.empty()) note(width.guess);
    return width.size;
  }

  uint32_t placed(const Bits& bits, std::string_view operand) {
    const PlacedValue value = place_value(line(), bits, operand);
    if (value.was_in_place) note("did not shift a value that fits its mask only as it is");
    return value.bits;
  }

  void note(std::string_view what) { noted_[what].insert(line().place.line); }

  // One of each kind, as a long file would otherwise give hundreds.
  std::vector<std::string> notices() const {
    constexpr size_t kMostListed = 5;
    std::vector<std::string> notices;
    for (const auto& [what, lines] : noted_) {
      const size_t listed = std::min(lines.size(), kMostListed);
      notices.push_back(fmt::format(
          "{}: line{} {}{}: {}", statements_[0].line->place.file, lines.size() > 1 ? "s" : "",
          fmt::join(lines.begin(), std::next(lines.begin(), listed), ", "),
          lines.size() > listed ? fmt::format(" and {} more", lines.size() - listed) : "", what));
    }
    return notices;
  }

  std::span<const IniStatement> statements_;
  size_t index_ = 0;
  IniBus bus_;
  std::map<std::string_view, std::set<int>> noted_;
};

}  // namespace

Script translate(std::span<const IniStatement> statements) { return Translator(statements).run(); }

}  // namespace ifp::cli
