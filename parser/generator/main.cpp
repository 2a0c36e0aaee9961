// duet_generate_tables, which the build runs to turn parser/lalr/pascal.y into LALR(1) tables. It
// is a small Bison. docs/lalr.md follows its steps on an example.
#include <fmt/format.h>

#include <string_view>

#include "parser/generator/emit/cpp_emitter.h"
#include "parser/generator/lalr.h"
#include "parser/generator/read/reader.h"
#include "support/diagnostic_text.h"
#include "support/failure.h"
#include "support/files.h"

namespace duet::grammar {
namespace {

ExitStatus generate(const std::string& grammar_path, const CodeOptions& options) {
  refuse_overwriting(grammar_path, options.output_path);
  Sources sources;
  Diagnostics diagnostics;
  std::optional<std::string> code;
  const SourceFile& file = sources.load(grammar_path);
  const GrammarReader read = std::bind_front(read_bison, Fragments::Refuse);
  if (const auto grammar = read_and_check(read, file, diagnostics, Fragments::Refuse)) {
    Automaton lr0 = build_lr0(*grammar);
    Automaton lalr = build_lalr(*grammar, std::move(lr0));
    const LrTable table(*grammar, std::move(lalr));
    code = CppEmitter(*grammar, table, sources, options, diagnostics).emit();
  }
  fmt::print(stderr, "{}", to_text(diagnostics, sources, Colour::Off));
  if (!code) return ExitStatus::WrongInput;
  write_file(options.output_path, *code);
  return ExitStatus::Success;
}

}  // namespace
}  // namespace duet::grammar

int main(int argc, char** argv) {
  constexpr std::string_view kOption = "--namespace=";
  try {
    if (argc != 4 || !std::string_view(argv[3]).starts_with(kOption)) {
      throw duet::Failure(duet::ExitStatus::BadUsage,
                          "usage: duet_generate_tables GRAMMAR.y OUT.h --namespace=NAME");
    }
    return static_cast<int>(duet::grammar::generate(argv[1], {argv[3] + kOption.size(), argv[2]}));
  } catch (const duet::Failure& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
    return static_cast<int>(failure.status());
  }
}
