#include "sema/advice/absent_names.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

namespace duet::sema {
namespace {

// A program that uses one of these is not wrong, so it should not be told that it is.
constexpr std::string_view kNamesOnlyInFreePascal =
    " bytebool comp currency decimalseparator defaultformatsettings infinity lastmode "
    "longbool nan pbyte pdouble pinteger plongint real48 wordbool ";

// These need arguments. Without any, `sec` is a variable that was never declared.
constexpr std::string_view kCallsOnlyInFreePascal =
    " addr ansicomparestr ansicomparetext arccosh arcsinh arctanh chdir comparevalue createdir "
    "default extractfileext extractfilename getdir incmonth mkdir randg readstr rmdir sec "
    "setstring settextbuf sincos strtodate strtotime writestr ";

struct Remark {
  std::string_view name;
  std::string_view text;
};

constexpr Remark kUnsupported[] = {
    {"exception", "exceptions"},
    {"tobject", "classes"},
    {"tstringlist", "classes"},
    {"pchar", "C strings"},
    {"variant", "variant values"},
    {"widestring", "wide strings"},
    {"widechar", "wide strings"},
    {"unicodestring", "wide strings"},
    {"getmem", "untyped blocks of memory"},
    {"freemem", "untyped blocks of memory"},
    {"blockread", "untyped files"},
    {"blockwrite", "untyped files"},
};

constexpr std::string_view kNoEndWords =
    "'if', 'while' and 'for' have no closing word; statements are grouped with 'begin' and 'end'";

constexpr Remark kForeignNames[] = {
    {"print", "Pascal prints with 'write' and 'writeln'"},
    {"printf", "Pascal prints with 'write' and 'writeln'"},
    {"println", "Pascal prints with 'write' and 'writeln'"},
    {"scanf", "Pascal reads with 'read' and 'readln'"},
    {"return", "a function assigns its result to its own name, and 'exit' leaves a routine"},
    {"default", "the last part of a 'case' begins with 'else', and has no ':'"},
    {"endif", kNoEndWords},
    {"endwhile", kNoEndWords},
    {"endfor", kNoEndWords},
    {"open", "a file is named with 'assign', and opened with 'reset' or 'rewrite'"},
    {"null", "the pointer to nothing is 'nil'"},
    {"bool", "the type is 'boolean'"},
    {"character", "the type is 'char'"},
    {"log", "the natural logarithm is 'ln'; 'log10' is in the unit math"},
    {"len", "the function is 'length'"},
    {"pow", "write 'x ** y', or 'power(x, y)' from the unit math"},
    {"int", "the type is 'integer'"},
    {"str", "the type is 'string'"},
};

std::string_view find_in(std::span<const Remark> table, std::string_view name) {
  const auto found = std::ranges::find(table, name, &Remark::name);
  return found != table.end() ? found->text : std::string_view();
}

}  // namespace

std::string_view unsupported_feature(std::string_view name) { return find_in(kUnsupported, name); }

std::string_view help_for_foreign_name(std::string_view name) {
  return find_in(kForeignNames, name);
}

bool is_only_in_free_pascal(std::string_view name, bool has_arguments) {
  const std::string word = fmt::format(" {} ", name);
  const auto is_in = [&](std::string_view list) {
    return list.find(word) != std::string_view::npos;
  };
  return is_in(kNamesOnlyInFreePascal) || (has_arguments && is_in(kCallsOnlyInFreePascal));
}

}  // namespace duet::sema
