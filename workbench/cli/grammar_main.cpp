#include "workbench/cli/grammar_main.h"

#include <unistd.h>

#include <cstdio>

#include "workbench/cli/commands.h"
#include "frontend/views/output.h"
#include "workbench/notations/reader.h"
#include "support/files.h"

namespace duet::embedded {
std::string_view pascal_grammar();
}

namespace duet::frontend {
namespace {

using grammar::views::Request;

// Rewrites one line of the terminal, and wipes it when the work is over.
grammar::Lr1Options lr1_options(const Request& request) {
  grammar::Lr1Options options{request.most_states};
  if (isatty(STDERR_FILENO) == 0) return options;
  options.progress = [most = request.most_states,
                      width = std::size_t{0}](std::size_t states) mutable {
    const std::string line =
        states == 0 ? "" : fmt::format("LR(1): {} states so far (the limit is {})", states, most);
    if (width + line.size() > 0) std::fputs(fmt::format("\r{:{}}\r", line, width).c_str(), stderr);
    width = line.size();
  };
  return options;
}

ExitStatus run(const Request& request) {
  const bool is_pascal = request.path == "pascal";
  if (!is_pascal) refuse_overwriting(request.path, request.output);
  if (request.input_path) refuse_overwriting(*request.input_path, request.output);

  Sources sources(request.encoding);
  const SourceFile& file = is_pascal
                               ? sources.add("pascal.y", std::string(embedded::pascal_grammar()))
                               : sources.load(request.path);
  Diagnostics diagnostics;
  std::optional<grammar::Grammar> grammar =
      grammar::read_grammar(file, diagnostics, request.notation);
  print_diagnostics(diagnostics, sources, request.colour);
  if (!grammar) return ExitStatus::WrongInput;
  if (request.start)
    grammar = grammar->with_start(grammar::views::nonterminal_named(*grammar, *request.start));

  grammar::Workbench workbench(*grammar, lr1_options(request));
  Diagnostics later;
  const auto [text, status, remark] = answer(request, workbench, sources, later);
  print_diagnostics(later, sources, request.colour);
  if (!remark.empty()) std::fprintf(stderr, "duet: note: %s\n", remark.c_str());
  if (!later.has_errors()) write_file(request.output, text);
  return status;
}

}  // namespace

ExitStatus grammar_main(std::span<const std::string> words) {
  const std::optional<Request> request = grammar::views::read_request(words);
  return request ? run(*request) : ExitStatus::Success;
}

}  // namespace duet::frontend
