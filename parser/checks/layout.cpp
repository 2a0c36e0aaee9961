// Compares a tree with the indentation of its source, as GCC's -Wmisleading-indentation does. It
// finds three mistakes that are legal Pascal: a `;` straight after `then` or `do`, a second
// statement indented under one of them, and an `else` that lines up with the wrong `if`.
#include "parser/checks/layout.h"

#include <algorithm>
#include <optional>

namespace duet::parser {
namespace {

using namespace ast;

// The blanks before the first token of a line. Margins are compared as text, since nothing says
// how wide the author's tabs were.
using Margin = std::optional<std::string_view>;

bool is_deeper(Margin inner, Margin outer) {
  return inner && outer && inner->size() > outer->size() && inner->starts_with(*outer);
}

// Keeps the last child of a node that is a single statement, as the node's `describe` lists them.
struct BodyFinder {
  const Stmt* body = nullptr;

  BodyFinder& detail(std::string_view /*text*/) { return *this; }
  BodyFinder& child(std::string_view /*role*/, const auto& /*other*/) { return *this; }
  BodyFinder& child(std::string_view /*role*/, const Stmt* statement) {
    if (statement != nullptr) body = statement;
    return *this;
  }
};

// The last statement that this one controls directly, such as the body of a loop, or null.
const Stmt* last_body(const Stmt& statement) {
  BodyFinder finder;
  switch (statement.stmt_kind()) {
#define X(Name, ...) \
  case StmtKind::Name: statement.to<Name>().describe(finder); break;
    DUET_STATEMENTS(X)
#undef X
  }
  return statement.kind == Kind::Labelled ? nullptr : finder.body;
}

// An author who wrote `begin` there knows how to group statements, and needs no warning.
bool ends_with_block(const Stmt& statement) {
  const Stmt* last = &statement;
  while (last_body(*last) != nullptr) last = last_body(*last);
  return last->kind == Kind::Compound;
}

class LayoutChecker {
 public:
  LayoutChecker(const Input& input, Diagnostics& diagnostics)
      : tokens_(input.stream.tokens), sources_(input.sources), diagnostics_(diagnostics) {}

  void check_block(const Block& node) {
    for (const Declaration* declaration : node.declarations) {
      const auto* routine = declaration->as<Routine>();
      if (routine != nullptr && routine->block != nullptr) check_block(*routine->block);
    }
    check_sequence(node.body->statements);
  }

 private:
  void check_sequence(Nodes<Stmt> statements) {
    for (std::size_t i = 0; i < statements.size(); ++i) {
      check_statement(*statements[i]);
      if (i + 1 == statements.size() || last_body(*statements[i]) == nullptr) continue;
      // If the statement does not line up with the one before it, its indentation means little.
      const bool is_aligned = i == 0 || margin(*statements[i - 1]) == margin(*statements[i]);
      check_what_follows(*statements[i], *statements[i + 1], is_aligned);
    }
  }

  void check_statement(const Stmt& node) {
    if (const auto* compound = node.as<Compound>()) return check_sequence(compound->statements);
    if (const auto* repeat = node.as<Repeat>()) return check_sequence(repeat->body);
    if (const auto* labelled = node.as<Labelled>()) return check_statement(*labelled->body);
    if (const auto* choice = node.as<Case>()) {
      for (const CaseArm* arm : choice->arms) check_statement(*arm->body);
      check_else_of_case(*choice);
      return check_sequence(choice->else_part);
    }
    if (const auto* choice = node.as<If>()) {
      if (choice->else_part != nullptr) check_statement(*choice->then_part);
      if (choice->else_part == nullptr) check_dangling_else(*choice);
    }
    if (const Stmt* body = last_body(node)) check_statement(*body);
  }

  // `next` comes after `controller`, but may have been meant as a part of it.
  void check_what_follows(const Stmt& controller, const Stmt& next, bool is_aligned) {
    const Margin outer = margin(controller);
    const Margin following = margin(next);
    const Stmt* body = last_body(controller);
    while (last_body(*body) != nullptr && !(following && margin(*body) == following))
      body = last_body(*body);

    if (body->kind == Kind::Empty) {
      // `while not keypressed do;` is a way to wait, so a loop needs some other sign of a mistake.
      const Token& keyword = token_before(*body);
      if (keyword.kind != TokenKind::Then && next.kind != Kind::Compound &&
          !is_deeper(following, outer))
        return;
      diagnostics_
          .report(Code::EmptyBody, (&keyword + 1)->span,
                  "the '{}' is followed by a ';', so it controls no statement",
                  spelling(keyword.kind))
          .with_help("remove the ';' if the next statement belongs to the '{}'",
                     spelling(keyword.kind));
    } else if (is_aligned && next.kind != Kind::Empty && !ends_with_block(*body) &&
               is_deeper(following, outer) && margin(*body) == following &&
               is_indented_from_keyword(*body)) {
      const Token& keyword = token_before(*body);
      diagnostics_
          .report(Code::MisleadingIndentation, next.span,
                  "this statement is indented as if the '{}' controlled it, but it does not",
                  spelling(keyword.kind))
          .with_note(keyword.span, "'{}' controls only the one statement after it",
                     spelling(keyword.kind))
          .with_help(
              "put 'begin' and 'end' around the statements that belong together, or indent this "
              "one less");
    }
  }

  // `outer` has no `else`, but one further in may have been meant for it.
  void check_dangling_else(const If& outer) {
    const Stmt* inner = outer.then_part;
    while (inner != nullptr && inner->kind != Kind::If) inner = last_body(*inner);
    if (inner == nullptr || !is_deeper(margin(*inner), margin(outer))) return;
    for (const If* link = inner->as<If>(); link != nullptr && link->else_part != nullptr;
         link = link->else_part->as<If>()) {
      const Token& keyword = token_before(*link->else_part);
      if (margin(keyword.span.begin) != margin(outer)) continue;
      diagnostics_
          .report(Code::DanglingElse, keyword.span,
                  "this 'else' belongs to the nearest 'if', not to the one that it lines up with")
          .with_note(first_token(*link).span, "it belongs to this 'if'")
          .with_help(
              "put 'begin' and 'end' around the inner 'if', or indent the 'else' to match it");
      return;
    }
  }

  // A `;` before `else` is no error in the last arm of a `case`: the `else` goes to the `case`.
  void check_else_of_case(const Case& choice) {
    const auto* last = choice.arms.back()->body->as<If>();
    if (choice.else_part.empty() || last == nullptr || last->else_part != nullptr) return;
    const Token& keyword = token_before(*choice.else_part.front());
    if (keyword.kind != TokenKind::Else || !is_deeper(margin(*last), margin(*choice.arms.back())) ||
        margin(keyword.span.begin) != margin(*last)) {
      return;
    }
    diagnostics_
        .report(Code::DanglingElse, keyword.span,
                "this 'else' belongs to the 'case', not to the 'if' that it lines up with")
        .with_help("if it is meant for the 'if', remove the ';' before it");
  }

  bool is_indented_from_keyword(const Stmt& body) const {
    const std::string_view line = sources_.text(sources_.line_span(token_before(body).span.begin));
    return is_deeper(margin(body), line.substr(0, line.find_first_not_of(" \t")));
  }

  Margin margin(const Node& node) const {
    return node.span.empty() ? Margin{} : margin(node.span.begin);
  }

  Margin margin(Offset offset) const {
    const SourceFile& file = sources_.file_at(offset);
    const std::string_view before = std::string_view(file.text).substr(0, offset - file.base);
    const std::size_t last = before.find_last_not_of(" \t");
    if (last != std::string_view::npos && before[last] != '\n') return std::nullopt;
    return before.substr(last + 1);
  }

  // The first token that begins at or after the node's start. Tokens are in the order of their
  // offsets, unless a file was included.
  const Token& first_token(const Node& node) const {
    const auto begin = [](const Token& token) { return token.span.begin; };
    if (sources_.files().size() == 1)
      return *std::ranges::lower_bound(tokens_, node.span.begin, {}, begin);
    if (by_offset_.empty()) {
      for (const Token& token : tokens_) by_offset_.push_back(&token);
      std::ranges::stable_sort(by_offset_, {}, [&](const Token* token) { return begin(*token); });
    }
    const auto found = std::ranges::lower_bound(by_offset_, node.span.begin, {},
                                                [&](const Token* token) { return begin(*token); });
    return node.span.empty() ? *(*(found - 1) + 1) : **found;
  }

  const Token& token_before(const Node& node) const { return *(&first_token(node) - 1); }

  const std::vector<Token>& tokens_;
  const Sources& sources_;
  Diagnostics& diagnostics_;
  mutable std::vector<const Token*> by_offset_;
};

}  // namespace

void warn_of_layout(const Node& tree, const Input& input, Diagnostics& diagnostics) {
  if (const auto* program = tree.as<Program>())
    LayoutChecker(input, diagnostics).check_block(*program->block);
}

}  // namespace duet::parser
