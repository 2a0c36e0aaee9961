#include "sema/predefined.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "sema/invocation.h"

namespace duet::sema {

struct Predefined {
  std::string_view name;
  Unit unit;
  std::size_t fewest;  // arguments
  std::size_t most;

  // A special routine has one of these two.
  const Expr* (*function)(const Invocation&) = nullptr;
  const Stmt* (*procedure)(const Invocation&) = nullptr;

  // A plain one is a call of duet_NAME in the runtime.
  std::array<Sort, 5> parameters{};
  Sort result = Sort::None;
  double (*fold)(double) = nullptr;
  std::string_view body;  // `function_of` checks, as duet is built, that the runtime has it
  int default_argument = 0;

  // The last argument may be left out.
  constexpr Predefined with_default(int value) const {
    Predefined routine = *this;
    routine.fewest = most - 1;
    routine.default_argument = value;
    return routine;
  }

  // It shares another routine's function in the runtime.
  constexpr Predefined same_as(std::string_view other) const {
    Predefined routine = *this;
    routine.body = other;
    return routine;
  }
};

namespace {

using enum Unit;
using enum Sort;

constexpr std::size_t kMany = SIZE_MAX;

constexpr Predefined special(std::string_view name, Unit unit, std::size_t fewest, std::size_t most,
                             const Expr* (*function)(const Invocation&)) {
  return {name, unit, fewest, most, function};
}

constexpr Predefined special(std::string_view name, Unit unit, std::size_t fewest, std::size_t most,
                             const Stmt* (*procedure)(const Invocation&)) {
  return {name, unit, fewest, most, nullptr, procedure};
}

constexpr Predefined plain(std::string_view name, Unit unit, std::array<Sort, 5> parameters,
                           Sort result = None, double (*fold)(double) = nullptr) {
  const auto count =
      static_cast<std::size_t>(std::ranges::find(parameters, None) - parameters.begin());
  return {name, unit, count, count, nullptr, nullptr, parameters, result, fold, name};
}

constexpr Predefined kRoutines[] = {
    // Numbers and ordinals
    special("abs", Standard, 1, 1, abs_or_sqr),
    special("sqr", Standard, 1, 1, abs_or_sqr),
    special("sqrt", Standard, 1, 1, square_root),
    special("trunc", Standard, 1, 1, trunc_or_round),
    special("round", Standard, 1, 1, trunc_or_round),
    special("odd", Standard, 1, 1, odd),
    special("ord", Standard, 1, 1, ord),
    special("chr", Standard, 1, 1, chr),
    special("succ", Standard, 1, 1, succ_or_pred),
    special("pred", Standard, 1, 1, succ_or_pred),
    plain("sin", Standard, {Number}, Number, [](double x) { return std::sin(x); }),
    plain("cos", Standard, {Number}, Number, [](double x) { return std::cos(x); }),
    plain("arctan", Standard, {Number}, Number, [](double x) { return std::atan(x); }),
    plain("exp", Standard, {Number}, Number, [](double x) { return std::exp(x); }),
    plain("ln", Standard, {Number}, Number, [](double x) { return std::log(x); }),
    plain("int", System, {Number}, Number, [](double x) { return std::trunc(x); })
        .same_as("whole_part"),
    plain("frac", System, {Number}, Number, [](double x) { return x - std::trunc(x); }),
    special("pi", System, 0, 0,
            [](const Invocation& call) {
              return call.checker.real_constant(call.span, std::numbers::pi);
            }),
    special("inc", System, 1, 2, inc_or_dec),
    special("dec", System, 1, 2, inc_or_dec),
    special("hi", System, 1, 1, hi_or_lo),
    special("lo", System, 1, 1, hi_or_lo),
    special("swap", System, 1, 1, swap_halves),
    special("random", System, 0, 1, random),
    special("randseed", System, 0, 0, runtime_variable),
    plain("randomize", System, {}),

    // Arrays, sets and pointers
    special("new", Standard, 1, kMany, new_or_dispose),
    special("dispose", Standard, 1, kMany, new_or_dispose),
    special("pack", Standard, 3, 3, pack_or_unpack),
    special("unpack", Standard, 3, 3, pack_or_unpack),
    special("low", System, 1, 1, low_or_high),
    special("high", System, 1, 1, low_or_high),
    special("sizeof", System, 1, 1, size_of),
    special("length", System, 1, 1, length),
    special("setlength", System, 2, kMany, set_length),
    special("assigned", System, 1, 1, assigned),
    special("include", System, 2, 2, include_or_exclude),
    special("exclude", System, 2, 2, include_or_exclude),
    special("fillchar", System, 3, 3, fill_char),
    special("move", System, 3, 3, move),

    // Strings
    special("copy", System, 1, 3, copy),
    special("pos", System, 2, 3, pos),
    special("concat", System, 1, kMany, concat),
    special("delete", System, 3, 3, delete_or_insert),
    special("insert", System, 3, 3, delete_or_insert),
    special("upcase", System, 1, 1, change_case),
    special("lowercase", System, 1, 1, change_case),
    special("str", System, 2, 2, str),
    special("val", System, 2, 3, val),
    plain("stringofchar", System, {Char, Integer}, String),
    plain("space", System, {Byte}, String),
    plain("hexstr", System, {SizedInteger, Byte}, String),
    plain("octstr", System, {SizedInteger, Byte}, String),
    plain("binstr", System, {SizedInteger, Byte}, String),

    // Files
    special("read", Standard, 0, kMany, read),
    special("readln", Standard, 0, kMany, read),
    special("write", Standard, 0, kMany, write),
    special("writeln", Standard, 0, kMany, write),
    special("eof", Standard, 0, 1, file_test),
    special("eoln", Standard, 0, 1, file_test),
    special("seekeof", System, 0, 1, file_test),
    special("seekeoln", System, 0, 1, file_test),
    special("reset", Standard, 1, 1, reset_or_rewrite),
    special("rewrite", Standard, 1, 1, reset_or_rewrite),
    special("page", Standard, 0, 1, page_or_flush),
    special("flush", System, 0, 1, page_or_flush),
    plain("get", Standard, {AnyFile}),
    plain("put", Standard, {AnyFile}),
    plain("assign", System, {AnyFile, String}),
    plain("close", System, {AnyFile}),
    plain("append", System, {TextFile}),
    plain("erase", System, {AnyFile}),
    plain("rename", System, {AnyFile, String}),
    plain("seek", System, {TypedFile, Integer}),
    plain("filepos", System, {TypedFile}, Int64),
    plain("filesize", System, {TypedFile}, Int64),
    plain("truncate", System, {TypedFile}),
    plain("ioresult", System, {}, Integer),

    // Control, and the world outside
    special("exit", System, 0, 1, exit),
    special("break", System, 0, 0, break_or_continue),
    special("continue", System, 0, 0, break_or_continue),
    special("halt", System, 0, 1, halt),
    plain("runerror", System, {Word}).with_default(0),
    special("assert", System, 1, 2, assertion),
    plain("paramcount", System, {}, Integer),
    plain("paramstr", System, {Integer}, String),

    plain("clrscr", Crt, {}),
    plain("clreol", Crt, {}),
    plain("delline", Crt, {}),
    plain("insline", Crt, {}),
    plain("textmode", Crt, {Integer}),
    plain("gotoxy", Crt, {Integer, Integer}),
    plain("wherex", Crt, {}, Integer),
    plain("wherey", Crt, {}, Integer),
    plain("window", Crt, {Integer, Integer, Integer, Integer}),
    plain("windminx", Crt, {}, Integer),
    plain("windminy", Crt, {}, Integer),
    plain("windmaxx", Crt, {}, Integer),
    plain("windmaxy", Crt, {}, Integer),
    plain("windmin", Crt, {}, Word),
    plain("windmax", Crt, {}, Word),
    plain("textcolor", Crt, {Integer}),
    plain("textbackground", Crt, {Integer}),
    special("textattr", Crt, 0, 0, runtime_variable),
    plain("normvideo", Crt, {}),
    plain("highvideo", Crt, {}),
    plain("lowvideo", Crt, {}),
    plain("cursoron", Crt, {}),
    plain("cursorbig", Crt, {}).same_as("cursoron"),
    plain("cursoroff", Crt, {}),
    plain("delay", Crt, {Integer}),
    plain("readkey", Crt, {}, Char),
    plain("keypressed", Crt, {}, Boolean),
    plain("screenwidth", Crt, {}, Integer),
    plain("screenheight", Crt, {}, Integer),
    plain("sound", Crt, {Integer}),
    plain("nosound", Crt, {}),

    special("min", Math, 2, 2, min_or_max),
    special("max", Math, 2, 2, min_or_max),
    special("inrange", Math, 3, 3, in_range),
    special("ensurerange", Math, 3, 3, ensure_range),
    special("ifthen", Math, 2, 3, if_then),
    plain("samevalue", Math, {SizedReal, SizedReal, Number}, Boolean).with_default(0),
    plain("iszero", Math, {SizedReal, Number}, Boolean).with_default(0),
    plain("isnan", Math, {Number}, Boolean),
    plain("isinfinite", Math, {Number}, Boolean),
    plain("divmod", Math, {Integer, Integer, OutQuotient, OutQuotient}),
    plain("fmod", Math, {Number, Number}, Number),
    plain("roundto", Math, {SizedReal, Integer}, SizedReal),
    plain("simpleroundto", Math, {SizedReal, Integer}, SizedReal).with_default(-2),
    plain("power", Math, {Number, Number}, Number),
    plain("intpower", Math, {Number, Integer}, Number),
    plain("floor", Math, {Number}, Integer),
    plain("ceil", Math, {Number}, Integer),
    plain("sign", Math, {Number}, Integer),
    plain("tan", Math, {Number}, Number),
    plain("cot", Math, {Number}, Number),
    plain("cotan", Math, {Number}, Number).same_as("cot"),
    plain("sinh", Math, {Number}, Number),
    plain("cosh", Math, {Number}, Number),
    plain("tanh", Math, {Number}, Number),
    plain("arcsin", Math, {Number}, Number),
    plain("arccos", Math, {Number}, Number),
    plain("arctan2", Math, {Number, Number}, Number),
    plain("log2", Math, {Number}, Number),
    plain("log10", Math, {Number}, Number),
    plain("logn", Math, {Number, Number}, Number),
    plain("hypot", Math, {Number, Number}, Number),
    plain("degtorad", Math, {Number}, Number),
    plain("radtodeg", Math, {Number}, Number),
    plain("randomrange", Math, {Integer, Integer}, Integer),

    special("inttostr", SysUtils, 1, 1, integer_to_string),
    plain("inttohex", SysUtils, {SizedInteger, Integer}, String).with_default(kNotGiven),
    plain("strtoint", SysUtils, {String}, Integer),
    plain("strtoint64", SysUtils, {String}, Int64).same_as("strtoint"),
    plain("strtointdef", SysUtils, {String, Integer}, Integer),
    plain("strtoint64def", SysUtils, {String, Integer}, Int64).same_as("strtointdef"),
    plain("trystrtoint", SysUtils, {String, OutInteger}, Boolean),
    plain("trystrtoint64", SysUtils, {String, OutInt64}, Boolean).same_as("trystrtoint"),
    plain("floattostr", SysUtils, {SizedReal}, String),
    plain("floattostrf", SysUtils, {SizedReal, FloatFormat, Integer, Integer}, String),
    plain("formatfloat", SysUtils, {String, SizedReal}, String),
    plain("strtofloat", SysUtils, {String}, Number),
    plain("strtofloatdef", SysUtils, {String, Number}, Number),
    plain("trystrtofloat", SysUtils, {String, OutReal}, Boolean),
    special("booltostr", SysUtils, 1, 3, boolean_to_string),
    plain("strtobool", SysUtils, {String}, Boolean),
    plain("strtobooldef", SysUtils, {String, Boolean}, Boolean),
    plain("trystrtobool", SysUtils, {String, OutBoolean}, Boolean),
    special("format", SysUtils, 2, 2, format),

    plain("uppercase", SysUtils, {String}, String),
    plain("ansiuppercase", SysUtils, {String}, String).same_as("uppercase"),
    plain("ansilowercase", SysUtils, {String}, String).same_as("lowercase"),
    plain("trim", SysUtils, {String}, String),
    plain("trimleft", SysUtils, {String}, String),
    plain("trimright", SysUtils, {String}, String),
    plain("leftstr", SysUtils, {String, Integer}, String),
    plain("rightstr", SysUtils, {String, Integer}, String),
    plain("comparestr", SysUtils, {String, String}, Integer),
    plain("comparetext", SysUtils, {String, String}, Integer),
    plain("sametext", SysUtils, {String, String}, Boolean),
    plain("quotedstr", SysUtils, {String}, String),
    plain("stringreplace", SysUtils, {String, String, String, ReplaceFlags}, String),

    plain("fileexists", SysUtils, {String}, Boolean),
    plain("directoryexists", SysUtils, {String}, Boolean),
    plain("deletefile", SysUtils, {String}, Boolean),
    plain("renamefile", SysUtils, {String, String}, Boolean),

    plain("sleep", SysUtils, {Integer}),
    plain("gettickcount64", SysUtils, {}, Int64),
    plain("gettickcount", SysUtils, {}, Int64).same_as("gettickcount64"),
    plain("now", SysUtils, {}, Number),
    plain("date", SysUtils, {}, Number),
    plain("time", SysUtils, {}, Number),
    plain("encodedate", SysUtils, {Word, Word, Word}, Number),
    plain("encodetime", SysUtils, {Word, Word, Word, Word}, Number),
    plain("tryencodedate", SysUtils, {Word, Word, Word, OutReal}, Boolean),
    plain("decodedate", SysUtils, {Number, OutWord, OutWord, OutWord}),
    plain("decodetime", SysUtils, {Number, OutWord, OutWord, OutWord, OutWord}),
    plain("dayofweek", SysUtils, {Number}, Integer),
    plain("isleapyear", SysUtils, {Word}, Boolean),
    plain("datetostr", SysUtils, {Number}, String),
    plain("timetostr", SysUtils, {Number}, String),
    plain("datetimetostr", SysUtils, {Number}, String),
    plain("formatdatetime", SysUtils, {String, Number}, String),
};

constexpr Runtime function_of(const Predefined& routine) {
  return static_cast<Runtime>(std::ranges::find(kRuntimeNames, routine.body) - kRuntimeNames);
}

static_assert(std::ranges::all_of(kRoutines, [](const Predefined& routine) {
  return routine.body.empty() || name_of(function_of(routine)) == routine.body;
}));

constexpr std::string_view kColours[] = {"black",    "blue",         "green",      "cyan",
                                         "red",      "magenta",      "brown",      "lightgray",
                                         "darkgray", "lightblue",    "lightgreen", "lightcyan",
                                         "lightred", "lightmagenta", "yellow",     "white"};

constexpr std::string_view kTextModes[] = {"bw40", "co40", "bw80", "co80"};

// Programs often give these names to their variables.
constexpr std::string_view kEverydayNames[] = {"date", "hi", "lo", "now", "space", "swap", "time"};

constexpr std::string_view kUnits[] = {"", "system", "crt", "math", "sysutils"};

constexpr std::pair<std::string_view, std::string_view> kSynonyms[] = {{"assignfile", "assign"},
                                                                       {"closefile", "close"}};

const Expr* plain_call(const Invocation& call, const Predefined& routine) {
  Checker& checker = call.checker;
  Exprs arguments{};
  for (std::size_t i = 0; i < call.count(); ++i) {
    pass_argument(call, i, routine.parameters[i], arguments);
  }
  if (call.count() < routine.most) {
    const Expr* value = call.number(routine.default_argument);
    const bool is_real = routine.parameters[call.count()] == Number;
    checker.append(arguments, is_real ? checker.convert(value, call.types.real) : value);
  }
  if (routine.fold != nullptr && arguments[0]->as<sema::RealConstant>()) {
    const double value = routine.fold(arguments[0]->to<sema::RealConstant>().value);
    if (std::isfinite(value)) return checker.real_constant(call.span, value);
  }
  const Expr* result =
      checker.make<RuntimeCall>(call.span, type_for(routine.result, checker), function_of(routine),
                                arguments, checker.switches(call.span).io_checks);
  const bool gives_single =
      routine.result == SizedReal && arguments[1]->to<OrdinalConstant>().value() == kSingleDigits;
  return gives_single ? checker.convert(result, call.types.single) : result;
}

bool has_right_count(const Invocation& call, const Predefined& routine) {
  const std::size_t count = call.count();
  if (count >= routine.fewest && count <= routine.most) return true;
  const bool too_many = count > routine.most;
  Diagnostic& error = call.checker.report(
      Code::ArgumentCount, too_many ? call.arguments[routine.most]->span : call.span,
      "'{}' takes {}{}, but this call gives {}", routine.name,
      routine.fewest == routine.most ? ""
      : too_many                     ? "at most "
                                     : "at least ",
      count_of_arguments(too_many ? routine.most : routine.fewest), count);
  if (has_everyday_name(routine))
    error.with_help("this is the predefined '{}'; one of your own must be declared before its use",
                    routine.name);
  return false;
}

bool is_function(const Predefined& routine) {
  return routine.function != nullptr || routine.result != None;
}

}  // namespace

void predefine_names(Checker& checker) {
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
                             .constant = checker.ordinal({}, value, of)});
  };
  const auto enumeration = [&](Unit unit, std::string_view name,
                               const std::vector<std::string_view>& values) {
    Type* made = types.enumeration(values);
    made->name = name;
    type(unit, {name}, made);
    for (std::size_t i = 0; i < values.size(); ++i) constant(unit, values[i], i, made);
    return made;
  };
  for (const Predefined& routine : kRoutines) {
    const Symbol symbol{
        .kind = SymbolKind::Predefined, .unit = routine.unit, .predefined = &routine};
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

const Expr* evaluate_predefined(Checker& checker, const Predefined& routine, Span span,
                                ast::Nodes<ast::Expr> arguments) {
  const Invocation call{checker, checker.types, routine.name, span, arguments};
  if (!is_function(routine)) {
    checker.report(Code::NoValue, span, "'{}' is a procedure, so it gives no value", routine.name)
        .with_help("call it as a statement of its own");
    return call.invalid();
  }
  if (!has_right_count(call, routine)) return call.invalid();
  return routine.function != nullptr ? routine.function(call) : plain_call(call, routine);
}

const Stmt* perform_predefined(Checker& checker, const Predefined& routine, Span span,
                               ast::Nodes<ast::Expr> arguments) {
  const Invocation call{checker, checker.types, routine.name, span, arguments};
  if (is_function(routine)) {
    if (checker.refuse_extension(span, "calling a function as a statement")) return call.nothing();
    return checker.perform(evaluate_predefined(checker, routine, span, arguments));
  }
  if (!has_right_count(call, routine)) return call.nothing();
  return routine.procedure != nullptr ? routine.procedure(call)
                                      : checker.perform(plain_call(call, routine));
}

bool is_predefined_variable(const Predefined& routine) {
  return routine.function == runtime_variable;
}

bool needs_arguments(const Predefined& routine) { return routine.fewest > 0; }

bool has_everyday_name(const Predefined& routine) {
  return std::ranges::count(kEverydayNames, routine.name) > 0;
}

std::optional<Unit> unit_named(std::string_view name) {
  const auto* found = std::ranges::find(kUnits, name);
  if (found == std::end(kUnits)) return std::nullopt;
  return static_cast<Unit>(found - kUnits);
}

std::string_view name_of(Unit unit) { return kUnits[static_cast<int>(unit)]; }

std::string count_of_arguments(std::size_t count) {
  return count == 0 ? "no arguments" : fmt::format("{} argument{}", count, count == 1 ? "" : "s");
}

}  // namespace duet::sema
