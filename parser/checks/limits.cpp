// Estimates the depth of the tree from the tokens alone, with a stack of the constructs that are
// open. Two things make a tree deep: nesting, as in ((a)), and a chain, as in a + b + c, where each
// operator becomes the parent of the one before.
#include "parser/checks/limits.h"

#include <algorithm>

#include "parser/token_set.h"

namespace duet::parser {
namespace {

using namespace sets;

// Reads the tokens one by one. It may overestimate the depth a little.
class DepthEstimator {
 public:
  void read(TokenKind kind, TokenKind previous, TokenKind next) {
    switch (kind) {
      case LeftParen:
      case LeftBracket: return open(kind);
      case Case:
        if (enclosing() != Record && enclosing() != LeftParen) open(kind);
        return;
      case Begin:
      case Record:
      case Repeat:
      case Then:
      case Do:
      case Of:
      case Colon: return open(kind);
      case RightParen:
      case RightBracket:
        close(kind == RightParen ? LeftParen : LeftBracket);
        return deepen();  // in a[1][2], each pair is a level
      case Until: return close(Repeat);
      case End:
        if (enclosing() == Begin && levels_[levels_.back().closable].outermost) leave_routine();
        return close({Begin, Case, Record});
      case Else: return read_else();
      case Comma:
        if (enclosing() != LeftParen && enclosing() != LeftBracket) return;
        [[fallthrough]];
      case Semicolon: return next_item();
      case Procedure:
      case Function:
        if (enclosing() == EndOfFile && kName.contains(next)) ++routines_;
        return;
      case Forward:
        if (previous == Semicolon && next == Semicolon && enclosing() == EndOfFile) leave_routine();
        return;
      case Not:
      case At:
      case Caret:
      case Dot: return deepen();
      default:
        if (!(kArithmetic | kRelation).contains(kind)) return;
        if (!kOperandEnd.contains(previous)) return deepen();
        // `**` binds tighter than a sign, so the signs before it stay open.
        if (kind != Power) levels_.back().nesting = levels_.back().outer_nesting;
        ++levels_.back().chain;
    }
  }

  bool too_deep() const { return routines_ + levels_.back().nesting > kMaxNesting; }
  bool too_long() const {
    return levels_.back().chain + levels_.back().closed_chain > kMaxChainLength;
  }

 private:
  // `nesting` and `chain` include those of the levels around.
  struct Level {
    TokenKind opener = EndOfFile;
    bool outermost = false;
    std::uint32_t closable = 0;  // the index of the nearest level that has a closing token
    std::uint32_t outer_nesting = 0;
    std::uint32_t outer_chain = 0;
    std::uint32_t nesting = 0;
    std::uint32_t chain = 0;
    std::uint32_t else_links = 0;  // how much of the chain is made of `else`
    // The longest chain in what has been closed inside this item. Later operators go above it.
    std::uint32_t closed_chain = 0;
    std::uint32_t longest_item = 0;  // the same, over the earlier items of this level
  };

  TokenKind enclosing() const { return levels_[levels_.back().closable].opener; }
  void deepen() { ++levels_.back().nesting; }
  void leave_routine() { routines_ -= routines_ > 0 ? 1 : 0; }

  void open(TokenKind opener) {
    const Level& outer = levels_.back();
    const bool ends_with_item = TokenSet{Then, Do, Of, Colon}.contains(opener);
    levels_.push_back(
        {.opener = opener,
         .outermost = outer.closable == 0,
         .closable = ends_with_item ? outer.closable : static_cast<std::uint32_t>(levels_.size()),
         .outer_nesting = outer.nesting + 1,
         .outer_chain = outer.chain,
         .nesting = outer.nesting + 1,
         .chain = outer.chain});
    // A condition is finished at its keyword, and its operators are not above what follows.
    if (opener == Then || opener == Do) {
      Level& condition = levels_[levels_.size() - 2];
      condition.chain = levels_.back().chain = levels_.back().outer_chain =
          condition.outer_chain + condition.else_links;
    }
  }

  static std::uint32_t longest_chain_in(const Level& level) {
    return std::max(level.longest_item, level.chain - level.outer_chain + level.closed_chain);
  }

  void pop() {
    const std::uint32_t longest = longest_chain_in(levels_.back());
    levels_.pop_back();
    levels_.back().closed_chain = std::max(levels_.back().closed_chain, longest);
  }

  void close(TokenSet openers) {
    if (!openers.contains(enclosing())) return;
    for (const std::size_t index = levels_.back().closable; levels_.size() > index;) pop();
  }

  void next_item() {
    while (levels_.size() - 1 > levels_.back().closable) pop();
    begin_item(0);
  }

  // What follows an `else` is a link in a chain, beside its `if` rather than inside it.
  void read_else() {
    while (levels_.size() - 1 > levels_.back().closable) {
      const bool found = levels_.back().opener == Then;
      pop();
      if (found) break;
    }
    begin_item(levels_.back().else_links + 1);
  }

  void begin_item(std::uint32_t else_links) {
    Level& level = levels_.back();
    level.longest_item = longest_chain_in(level);
    level.nesting = level.outer_nesting;
    level.chain = level.outer_chain + else_links;
    level.else_links = else_links;
    level.closed_chain = 0;
  }

  std::vector<Level> levels_{Level{}};
  std::size_t routines_ = 0;
};

}  // namespace

std::optional<Diagnostic> check_limits(std::span<const Token> tokens) {
  if (tokens.size() < kMaxNesting / 2) return std::nullopt;
  DepthEstimator depth;
  for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
    if (tokens[i].kind <= String) continue;
    depth.read(tokens[i].kind, i == 0 ? EndOfFile : tokens[i - 1].kind, tokens[i + 1].kind);
    if (depth.too_deep()) {
      return Diagnostic{Code::TooDeep, tokens[i].span,
                        fmt::format("this is nested more than {} levels deep", kMaxNesting),
                        "move the inner part into a routine or a variable of its own"};
    }
    if (depth.too_long()) {
      return Diagnostic{
          Code::TooDeep, tokens[i].span,
          fmt::format("this chain of operators, or of 'else if', is more than {} long",
                      kMaxChainLength),
          "split it into several statements"};
    }
  }
  return std::nullopt;
}

}  // namespace duet::parser
