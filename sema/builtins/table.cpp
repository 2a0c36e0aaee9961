// The table of predefined routines.
//
// A plain routine is only a call of the runtime, so its line gives just the types of its parameters
// and of its result. Adding one takes a line here, a line in support/runtime_functions.def, and its
// body. A special routine has a rule that no heading could state: `abs` gives the type that it is
// given, and `write` takes any number of arguments. Its line gives the least and the greatest
// number of those, and the function that checks them.
#include <algorithm>
#include <cmath>

#include "sema/builtins/call.h"

namespace duet::sema {
namespace {

using enum Unit;
using enum PlainType;

constexpr std::size_t kMany = SIZE_MAX;

constexpr Builtin special(std::string_view name, Unit unit, std::size_t min, std::size_t max,
                          FunctionRule* rule, Builtin::Tag tag = {}) {
  return {name, unit, min, max, rule, nullptr, tag};
}

constexpr Builtin special(std::string_view name, Unit unit, std::size_t min, std::size_t max,
                          ProcedureRule* rule, Builtin::Tag tag = {}) {
  return {name, unit, min, max, nullptr, rule, tag};
}

constexpr Builtin plain(std::string_view name, Unit unit, std::array<PlainType, 5> parameters,
                        PlainType result = None, double (*fold)(double) = nullptr) {
  const std::size_t count = std::ranges::find(parameters, None) - parameters.begin();
  return {name, unit, count, count, nullptr, nullptr, {}, parameters, result, fold, name};
}

constexpr Builtin kRoutines[] = {
    // Numbers and ordinals
    special("abs", Standard, 1, 1, check_abs_or_sqr, Operation::Abs),
    special("sqr", Standard, 1, 1, check_abs_or_sqr, Operation::Sqr),
    special("sqrt", Standard, 1, 1, check_sqrt),
    special("trunc", Standard, 1, 1, check_trunc_or_round, Operation::Trunc),
    special("round", Standard, 1, 1, check_trunc_or_round, Operation::Round),
    special("odd", Standard, 1, 1, check_odd),
    special("ord", Standard, 1, 1, check_ord),
    special("chr", Standard, 1, 1, check_chr),
    special("succ", Standard, 1, 1, check_succ_or_pred, Operator::Add),
    special("pred", Standard, 1, 1, check_succ_or_pred, Operator::Subtract),
    plain("sin", Standard, {Number}, Number, [](double x) { return std::sin(x); }),
    plain("cos", Standard, {Number}, Number, [](double x) { return std::cos(x); }),
    plain("arctan", Standard, {Number}, Number, [](double x) { return std::atan(x); }),
    plain("exp", Standard, {Number}, Number, [](double x) { return std::exp(x); }),
    plain("ln", Standard, {Number}, Number, [](double x) { return std::log(x); }),
    plain("int", System, {Number}, Number, [](double x) { return std::trunc(x); })
        .runs("whole_part"),
    plain("frac", System, {Number}, Number, [](double x) { return x - std::trunc(x); }),
    special("pi", System, 0, 0, check_pi),
    special("inc", System, 1, 2, check_inc_or_dec, Operator::Add),
    special("dec", System, 1, 2, check_inc_or_dec, Operator::Subtract),
    special("hi", System, 1, 1, check_hi_or_lo, End::High).everyday(),
    special("lo", System, 1, 1, check_hi_or_lo, End::Low).everyday(),
    special("swap", System, 1, 1, check_swap).everyday(),
    special("random", System, 0, 1, check_random),
    special("randseed", System, 0, 0, check_runtime_variable, Runtime::randseed),
    plain("randomize", System, {}),

    // Arrays, sets and pointers
    special("new", Standard, 1, kMany, check_new),
    special("dispose", Standard, 1, kMany, check_dispose),
    special("pack", Standard, 3, 3, check_pack),
    special("unpack", Standard, 3, 3, check_unpack),
    special("low", System, 1, 1, check_low_or_high, End::Low),
    special("high", System, 1, 1, check_low_or_high, End::High),
    special("sizeof", System, 1, 1, check_sizeof),
    special("length", System, 1, 1, check_length),
    special("setlength", System, 2, kMany, check_setlength),
    special("assigned", System, 1, 1, check_assigned),
    special("include", System, 2, 2, check_include_or_exclude, Operator::Add),
    special("exclude", System, 2, 2, check_include_or_exclude, Operator::Subtract),
    special("fillchar", System, 3, 3, check_fillchar),
    plain("fillbyte", System, {AnyVariable, Integer, Byte}).runs("fillchar"),
    plain("fillword", System, {AnyVariable, Integer, Word}),
    plain("filldword", System, {AnyVariable, Integer, Cardinal}),
    plain("fillqword", System, {AnyVariable, Integer, QWord}),
    special("move", System, 3, 3, check_move),

    // Strings
    special("copy", System, 1, 3, check_copy),
    special("pos", System, 2, 3, check_pos),
    special("concat", System, 1, kMany, check_concat),
    special("delete", System, 3, 3, check_delete),
    special("insert", System, 3, 3, check_insert),
    special("upcase", System, 1, 1, check_change_case, Runtime::uppercase),
    special("lowercase", System, 1, 1, check_change_case, Runtime::lowercase),
    special("str", System, 2, 2, check_str),
    special("val", System, 2, 3, check_val),
    plain("stringofchar", System, {Char, Integer}, String),
    plain("space", System, {Byte}, String).everyday(),
    plain("hexstr", System, {SizedInteger, Byte}, String),
    plain("octstr", System, {SizedInteger, Byte}, String),
    plain("binstr", System, {SizedInteger, Byte}, String),

    // Files
    special("read", Standard, 0, kMany, check_read),
    special("readln", Standard, 0, kMany, check_read, Runtime::read_line),
    special("write", Standard, 0, kMany, check_write),
    special("writeln", Standard, 0, kMany, check_write, Runtime::write_line),
    special("eof", Standard, 0, 1, check_file_test, Runtime::eof),
    special("eoln", Standard, 0, 1, check_file_test, Runtime::eoln),
    special("seekeof", System, 0, 1, check_file_test, Runtime::seekeof),
    special("seekeoln", System, 0, 1, check_file_test, Runtime::seekeoln),
    special("reset", Standard, 1, 1, check_reset_or_rewrite, Runtime::reset),
    special("rewrite", Standard, 1, 1, check_reset_or_rewrite, Runtime::rewrite),
    special("page", Standard, 0, 1, check_page_or_flush, Runtime::page),
    special("flush", System, 0, 1, check_page_or_flush, Runtime::flush),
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
    special("exit", System, 0, 1, check_exit),
    special("break", System, 0, 0, check_break),
    special("continue", System, 0, 0, check_continue),
    special("halt", System, 0, 1, check_halt),
    special("exitcode", System, 0, 0, check_runtime_variable, Runtime::exitcode),
    plain("runerror", System, {Word}).with_default(0),
    special("assert", System, 1, 2, check_assert),
    plain("paramcount", System, {}, Integer),
    plain("paramstr", System, {Integer}, String),

    // The unit crt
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
    special("textattr", Crt, 0, 0, check_runtime_variable, Runtime::textattr),
    plain("normvideo", Crt, {}),
    plain("highvideo", Crt, {}),
    plain("lowvideo", Crt, {}),
    plain("cursoron", Crt, {}),
    plain("cursorbig", Crt, {}).runs("cursoron"),
    plain("cursoroff", Crt, {}),
    plain("delay", Crt, {Integer}),
    plain("readkey", Crt, {}, Char),
    plain("keypressed", Crt, {}, Boolean),
    plain("screenwidth", Crt, {}, Integer),
    plain("screenheight", Crt, {}, Integer),
    plain("sound", Crt, {Integer}),
    plain("nosound", Crt, {}),

    // The unit math
    special("min", Math, 2, 2, check_min_or_max, Operation::Min),
    special("max", Math, 2, 2, check_min_or_max, Operation::Max),
    special("inrange", Math, 3, 3, check_inrange),
    special("ensurerange", Math, 3, 3, check_ensurerange),
    special("ifthen", Math, 2, 3, check_ifthen),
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
    plain("cotan", Math, {Number}, Number).runs("cot"),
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
    special("sum", Math, 1, 1, check_real_statistic, Runtime::sum).everyday(),
    special("variance", Math, 1, 1, check_real_statistic, Runtime::variance).everyday(),
    special("stddev", Math, 1, 1, check_real_statistic, Runtime::stddev).everyday(),
    special("mean", Math, 1, 1, check_mean).everyday(),
    special("minvalue", Math, 1, 1, check_extreme, End::Low).everyday(),
    special("maxvalue", Math, 1, 1, check_extreme, End::High).everyday(),
    special("sumint", Math, 1, 1, check_sumint),
    special("minintvalue", Math, 1, 1, check_integer_extreme, End::Low),
    special("maxintvalue", Math, 1, 1, check_integer_extreme, End::High),

    // The unit sysutils
    special("inttostr", SysUtils, 1, 1, check_inttostr),
    plain("inttohex", SysUtils, {SizedInteger, Integer}, String).with_default(kNotGiven),
    plain("strtoint", SysUtils, {String}, Integer),
    plain("strtoint64", SysUtils, {String}, Int64).runs("strtoint"),
    plain("strtointdef", SysUtils, {String, Integer}, Integer),
    plain("strtoint64def", SysUtils, {String, Integer}, Int64).runs("strtointdef"),
    plain("trystrtoint", SysUtils, {String, OutInteger}, Boolean),
    plain("trystrtoint64", SysUtils, {String, OutInt64}, Boolean).runs("trystrtoint"),
    plain("floattostr", SysUtils, {SizedReal}, String),
    plain("floattostrf", SysUtils, {SizedReal, FloatFormat, Integer, Integer}, String),
    plain("formatfloat", SysUtils, {String, SizedReal}, String),
    plain("strtofloat", SysUtils, {String}, Number),
    plain("strtofloatdef", SysUtils, {String, Number}, Number),
    plain("trystrtofloat", SysUtils, {String, OutReal}, Boolean),
    special("booltostr", SysUtils, 1, 3, check_booltostr),
    plain("strtobool", SysUtils, {String}, Boolean),
    plain("strtobooldef", SysUtils, {String, Boolean}, Boolean),
    plain("trystrtobool", SysUtils, {String, OutBoolean}, Boolean),
    special("format", SysUtils, 2, 2, check_format),

    plain("uppercase", SysUtils, {String}, String),
    plain("ansiuppercase", SysUtils, {String}, String).runs("uppercase"),
    plain("ansilowercase", SysUtils, {String}, String).runs("lowercase"),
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
    plain("gettickcount", SysUtils, {}, Int64).runs("gettickcount64"),
    plain("now", SysUtils, {}, Number).everyday(),
    plain("date", SysUtils, {}, Number).everyday(),
    plain("time", SysUtils, {}, Number).everyday(),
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

// The runtime has a function for every plain routine.
static_assert(std::ranges::all_of(kRoutines, [](const Builtin& routine) {
  return routine.runtime_name.empty() || name_of(routine.runtime()) == routine.runtime_name;
}));

}  // namespace

std::span<const Builtin> builtins() { return kRoutines; }

}  // namespace duet::sema
