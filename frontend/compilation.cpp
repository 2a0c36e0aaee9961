// The front end in order: characters to tokens, tokens to a syntax tree, and that to a checked
// tree. Each phase returns data and adds to one list of diagnostics. None of them prints.
#include "frontend/compilation.h"

#include "lexer/lexer.h"
#include "parser/parse.h"
#include "sema/check.h"

namespace duet::frontend {

Compilation::Compilation(const Options& options, const std::string& path)
    : strategy_(options.parser), sources_(options.encoding) {
  tokenize(options.input ? sources_.add(path, *options.input) : sources_.load(path), options);
  if (options.input) goal_ = parser::guess_goal(tokens_);
}

Compilation::Compilation(const Options& options, std::string name, std::string text)
    : strategy_(options.parser), sources_(options.encoding) {
  tokenize(sources_.add(std::move(name), std::move(text)), options);
}

void Compilation::tokenize(const SourceFile& file, const Options& options) {
  const Switches switches{.range_checks = options.checks, .overflow_checks = options.checks};
  tokens_ =
      lexer::tokenize(file, options.dialect, switches, {sources_, names_, arena_, diagnostics_});
}

const ast::Program* Compilation::parse() {
  const parser::Outcome outcome = parser::parse(strategy_, parser_input(), arena_, diagnostics_);
  root_ = outcome.tree;
  diagnostics_.sort_by_place();
  return tree();
}

bool Compilation::check() { return parse() != nullptr && analyse(true); }

bool Compilation::check_only() {
  if (parse() == nullptr) return false;
  tokens_.tokens = decltype(tokens_.tokens)();
  return analyse(false);
}

bool Compilation::analyse(bool keep_statements) {
  program_ = sema::check(*tree(), {sources_, names_, tokens_.dialect, tokens_.switches,
                                   diagnostics_, keep_statements});
  diagnostics_.sort_by_place();
  return !diagnostics_.has_errors();
}

}  // namespace duet::frontend
