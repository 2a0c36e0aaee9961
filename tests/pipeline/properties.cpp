#include "tests/pipeline/properties.h"

#include <array>
#include <random>

#include "ast/shape.h"
#include "codegen/module.h"
#include "frontend/compilation.h"
#include "parser/comparison.h"
#include "support/diagnostic_text.h"
#include "support/failure.h"

// LLVM's libraries are built without the sanitizer, and would trip on what its headers poison.
extern "C" const char* __asan_default_options() {  // NOLINT(bugprone-reserved-identifier)
  return "allow_user_poisoning=0";
}

namespace duet::test {
namespace {

constexpr std::size_t kMaxOptimisedBytes = 1500;

using Sorts = std::array<std::vector<Span>, 3>;

void gather(const ast::Node& node, const Names& names, Sorts& sorts) {
  using ast::Kind;
  if (node.kind < Kind::LabelSection && !node.span.empty()) {
    sorts[node.kind < Kind::Empty ? 0 : node.kind < Kind::NamedType ? 1 : 2].push_back(node.span);
  }
  for (const ast::Child& child : ast::shape_of(node, names).children)
    gather(*child.node, names, sorts);
}

}  // namespace

Verdict judge(std::string_view source) {
  try {
    frontend::Compilation compilation({}, "source.pas", std::string(source));
    const parser::Comparison comparison =
        parser::compare(compilation.parser_input(), compilation.arena(), compilation.diagnostics());
    if (comparison.disagreement)
      return {false, "the parsers disagree: " + comparison.disagreement->what};
    const bool right = compilation.check();
    const std::string messages =
        to_text(compilation.diagnostics(), compilation.sources(), Colour::Off);
    if (!right) return {false, messages.empty() ? "refused without a word" : ""};
    // Each of these settings changes the IR, and the length of the source picks among them.
    const std::size_t choice = source.size();
    codegen::Module module(*compilation.program(), compilation.sources(),
                           {.optimisation = choice % 8 == 7 ? 2 : static_cast<int>(choice % 2),
                            .checks = choice % 3 != 0,
                            .check_unset = choice % 7 < 2,
                            .debug_info = choice % 5 == 0,
                            .time_limit = choice % 11 == 0 ? 1 : 0});
    module.verify();
    // Optimising takes far longer than all the rest, and so is kept for short sources.
    if (source.size() <= kMaxOptimisedBytes) {
      module.optimise();
      module.verify();
    }
    return {true, ""};
  } catch (const Failure& failure) {
    return {false, failure.status() == ExitStatus::InternalError ? failure.what() : ""};
  }
}

std::string transplant(std::string_view source, std::uint32_t seed) {
  try {
    frontend::Compilation compilation({}, "source.pas", std::string(source));
    const ast::Program* tree = compilation.parse();
    if (tree == nullptr) return std::string(source);
    Sorts sorts;
    gather(*tree, compilation.names(), sorts);
    std::mt19937 random(seed);
    const std::vector<Span>& spans = sorts[random() % 2 == 0 ? 0 : 1 + random() % 2];
    const SourceFile& file = compilation.sources().files().front();
    if (spans.empty()) return file.text;
    const Span old = spans[random() % spans.size()];
    const Span graft = spans[random() % spans.size()];
    if (old.end - file.base > file.text.size()) return file.text;
    return std::string(file.text).replace(old.begin - file.base, old.end - old.begin,
                                          compilation.sources().text(graft));
  } catch (const Failure&) {
    return std::string(source);
  }
}

}  // namespace duet::test
