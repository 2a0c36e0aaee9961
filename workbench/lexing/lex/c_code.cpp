#include "workbench/lexing/lex/c_code.h"

#include <algorithm>
#include <charconv>

#include "parser/generator/read/bison_scanner.h"
#include "support/ascii.h"

namespace duet::lexing {
namespace {

std::size_t directive_length(std::string_view code) {
  std::size_t end = code.find('\n');
  while (end != std::string_view::npos && code[end - 1] == '\\') end = code.find('\n', end + 1);
  return std::min(end, code.size());
}

std::size_t c_token_length(std::string_view code) {
  constexpr std::string_view kPairs[] = {"++", "--", "==", "!=", "<=", ">=", "&&", "||", "+=",
                                         "-=", "*=", "/=", "|=", "&=", "<<", ">>", "->", "::"};
  if (const std::size_t length = grammar::c_comment_or_literal_length(code); length > 0)
    return std::min(length, code.size());
  if (code.front() == '#') return directive_length(code);
  if (is_word_character(code.front()))
    return std::ranges::find_if_not(code, is_word_character) - code.begin();
  return std::ranges::count(kPairs, code.substr(0, 2)) > 0 ? 2 : 1;
}

class CParser {
 public:
  explicit CParser(CTokens tokens) : tokens_(tokens) {}

  // block = { statement } "}"
  CStatement block(int depth) {
    CStatement block;
    while (at_ < tokens_.size() && !accept("}")) block.parts.push_back(statement(depth));
    return block;
  }

 private:
  using enum CStatement::Kind;

  bool sees(std::string_view token) const { return at_ < tokens_.size() && tokens_[at_] == token; }
  bool accept(std::string_view token) {
    if (!sees(token)) return false;
    ++at_;
    return true;
  }

  std::vector<std::string_view> tokens_from(std::size_t begin) const {
    return {tokens_.begin() + begin, tokens_.begin() + at_};
  }

  std::vector<std::string_view> in_parentheses() {
    const std::size_t begin = at_;
    if (sees("(")) at_ = past_bracket(tokens_, at_);
    return tokens_from(begin);
  }

  std::vector<std::string_view> up_to(std::string_view closer) {
    const std::size_t begin = at_;
    while (at_ < tokens_.size() && !sees(closer) && !sees("}"))
      at_ = sees("(") || sees("{") ? past_bracket(tokens_, at_) : at_ + 1;
    std::vector<std::string_view> expression = tokens_from(begin);
    accept(closer);
    return expression;
  }

  CStatement statement(int depth) {
    constexpr int kMaxDepth = 100;
    if (++depth > kMaxDepth || at_ == tokens_.size()) return {Expression, up_to(";")};
    if (accept("{")) return block(depth);
    if (accept("if")) {
      CStatement choice{If, in_parentheses()};
      choice.parts.push_back(statement(depth));
      choice.parts.push_back(accept("else") ? statement(depth) : CStatement{});
      return choice;
    }
    if (accept("while") || accept("for")) return {Loop, in_parentheses(), {statement(depth)}};
    if (accept("switch")) return {Switch, in_parentheses(), {statement(depth)}};
    if (accept("do")) {
      CStatement body = statement(depth);
      accept("while");
      std::vector<std::string_view> test = in_parentheses();
      accept(";");
      const bool runs_once = test.size() == 3 && (test[1] == "0" || test[1] == "false");
      return runs_once ? body : CStatement{Loop, test, {body}};
    }
    if (accept("return")) return {Return, up_to(";")};
    if (accept("break") || accept("continue") || accept("goto")) return {Break, up_to(";")};
    if (accept("case") || accept("default")) return {Expression, up_to(":")};
    if (tokens_[at_].starts_with('#')) return {Block, {tokens_[at_++]}};
    return {Expression, up_to(";")};
  }

  CTokens tokens_;
  std::size_t at_ = 0;
};

// #define NAME body,  or  #define NAME(parameters) body
void add_macro(CProgram& program, std::string_view directive) {
  std::vector<std::string_view> tokens = c_tokens(directive.substr(1));
  std::erase(tokens, "\\");
  if (tokens.size() < 2 || tokens[0] != "define") return;
  const bool has_parameters = tokens.size() > 2 && tokens[2] == "(" &&
                              tokens[2].data() == tokens[1].data() + tokens[1].size();
  const std::size_t body = has_parameters ? past_bracket(tokens, 2) : 2;
  program.routines[tokens[1]] = {parse_c(CTokens(tokens).subspan(body)), true};
}

// `tokens` follow the type, as in  depth = 0, count;
void add_integers(CProgram& program, CTokens tokens) {
  while (tokens.size() > 1) {
    const std::size_t end = tokens[1] == "=" && tokens.size() > 3 ? 3 : 1;
    if (tokens[end] != ";" && tokens[end] != ",") return;
    const std::string_view first = end == 1 || tokens[2] == "false" ? "0" : tokens[2];
    int value = 0;
    if (std::from_chars(first.data(), first.data() + first.size(), value).ec == std::errc{})
      program.integers[tokens[0]] = value;
    if (tokens[end] == ";") return;
    tokens = tokens.subspan(end + 1);
  }
}

}  // namespace

std::vector<std::string_view> c_tokens(std::string_view code) {
  std::vector<std::string_view> tokens;
  while (!code.empty()) {
    const std::string_view token = code.substr(0, c_token_length(code));
    code.remove_prefix(token.size());
    const bool is_blank = token.find_first_not_of(" \t\n\f") == std::string_view::npos;
    if (!is_blank && !token.starts_with("//") && !token.starts_with("/*")) tokens.push_back(token);
  }
  return tokens;
}

std::size_t past_bracket(CTokens tokens, std::size_t open) {
  int depth = 0;
  for (std::size_t at = open; at < tokens.size(); ++at) {
    if (tokens[at] == "(" || tokens[at] == "{" || tokens[at] == "[") ++depth;
    if (tokens[at] == ")" || tokens[at] == "}" || tokens[at] == "]") --depth;
    if (depth == 0) return at + 1;
  }
  return tokens.size();
}

CStatement parse_c(CTokens tokens) { return CParser(tokens).block(0); }

void CProgram::add(std::string_view code) {
  const std::vector<std::string_view> all = c_tokens(code);
  const CTokens tokens = all;
  for (std::size_t at = 0; at < tokens.size(); ++at) {
    const std::string_view token = tokens[at];
    if (token.starts_with('#')) add_macro(*this, token);
    if ((token == "int" || token == "unsigned" || token == "long" || token == "bool") &&
        (at == 0 || tokens[at - 1] != "extern"))
      add_integers(*this, tokens.subspan(at + 1));
    if (token != "(" || at == 0) continue;
    const std::string_view name = tokens[at - 1];
    const std::size_t body = past_bracket(tokens, at);
    const bool has_body = body < tokens.size() && tokens[body] == "{";
    const std::size_t end = has_body ? past_bracket(tokens, body) : body;
    if (has_body) routines[name] = {parse_c(tokens.subspan(body, end - body)), false};
    at = end - 1;
  }
}

}  // namespace duet::lexing
