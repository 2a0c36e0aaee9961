// The predefined types and constants (ISO 7185 6.4.2.2), and the units that names belong to.
#include "sema/checker.h"

namespace duet::sema {
namespace {

constexpr std::string_view kColours[] = {"black",    "blue",         "green",      "cyan",
                                         "red",      "magenta",      "brown",      "lightgray",
                                         "darkgray", "lightblue",    "lightgreen", "lightcyan",
                                         "lightred", "lightmagenta", "yellow",     "white"};

constexpr std::string_view kTextModes[] = {"bw40", "co40", "bw80", "co80"};

constexpr std::string_view kUnits[] = {"", "system", "crt", "math", "sysutils"};

constexpr std::pair<std::string_view, std::string_view> kSynonyms[] = {{"assignfile", "assign"},
                                                                       {"closefile", "close"}};

}  // namespace

void predefine_names(Checker& checker) {
  using enum Unit;
  Types& types = checker.types;
  const auto type = [&](Unit unit, std::initializer_list<std::string_view> names,
                        const Type* meaning) {
    for (const std::string_view name : names) {
      checker.predefine(name, {.kind = SymbolKind::Type, .unit = unit, .type = meaning});
    }
  };
  const auto constant = [&](Unit unit, std::string_view name, Int value, const Type* of) {
    checker.predefine(name, {.kind = SymbolKind::Constant,
                             .unit = unit,
                             .type = of,
                             .constant = checker.make_ordinal({}, value, of)});
  };
  const auto enumeration = [&](Unit unit, std::string_view name,
                               const std::vector<std::string_view>& values) {
    Type* made = types.enumeration(values);
    made->name = name;
    type(unit, {name}, made);
    for (std::size_t i = 0; i < values.size(); ++i) constant(unit, values[i], i, made);
    return made;
  };
  for (const Builtin& routine : builtins()) {
    const Symbol symbol{.kind = SymbolKind::Builtin, .unit = routine.unit, .builtin = &routine};
    checker.predefine(routine.name, symbol);
    for (const auto& [synonym, name] : kSynonyms) {
      if (name == routine.name) checker.predefine(synonym, symbol);
    }
  }
  for (const Type* each : {types.integer, types.real, types.boolean, types.character, types.text}) {
    type(Standard, {each->name}, each);
  }
  for (const Type* each :
       {types.shortint, types.byte, types.smallint, types.word, types.cardinal, types.int64,
        types.qword, types.single, types.pointer, types.string, types.ansistring}) {
    type(System, {each->name}, each);
  }
  type(System, {"longint", "int32"}, types.integer);
  type(System, {"int8"}, types.shortint);
  type(System, {"uint8"}, types.byte);
  type(System, {"int16"}, types.smallint);
  type(System, {"uint16"}, types.word);
  type(System, {"ansichar"}, types.character);
  type(System, {"longword", "dword", "uint32"}, types.cardinal);
  type(System, {"nativeint", "sizeint", "ptrint"}, types.int64);
  type(System, {"uint64", "nativeuint", "ptruint"}, types.qword);
  type(System, {"double", "extended", "tdatetime"}, types.real);
  type(Math, {"float"}, types.real);
  type(System, {"shortstring"}, types.string);
  type(System, {"textfile"}, types.text);
  constant(Standard, "false", 0, types.boolean);
  constant(Standard, "true", 1, types.boolean);
  constant(Standard, "maxint", types.integer->range.high, types.integer);
  constant(System, "maxlongint", types.integer->range.high, types.integer);
  constant(System, "maxsmallint", types.smallint->range.high, types.integer);
  for (const char* name : {"lineending", "slinebreak"})
    constant(System, name, '\n', types.character);
  for (std::size_t i = 0; i < std::size(kColours); ++i)
    constant(Crt, kColours[i], i, types.integer);
  constant(Crt, "blink", 128, types.integer);
  for (std::size_t i = 0; i < std::size(kTextModes); ++i)
    constant(Crt, kTextModes[i], i, types.integer);
  constant(Crt, "c40", 1, types.integer);
  constant(Crt, "c80", 3, types.integer);
  enumeration(SysUtils, "tfloatformat",
              {"ffgeneral", "ffexponent", "fffixed", "ffnumber", "ffcurrency"});
  const Type* flag = enumeration(SysUtils, "treplaceflag", {"rfreplaceall", "rfignorecase"});
  type(SysUtils, {"treplaceflags"}, types.set_of(flag, flag->range, false));
}

std::optional<Unit> unit_named(std::string_view name) {
  const auto* found = std::ranges::find(kUnits, name);
  if (found == std::end(kUnits)) return std::nullopt;
  return static_cast<Unit>(found - kUnits);
}

std::string_view name_of(Unit unit) { return kUnits[static_cast<int>(unit)]; }

}  // namespace duet::sema
