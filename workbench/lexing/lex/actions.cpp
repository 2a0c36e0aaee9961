#include "workbench/lexing/lex/actions.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "workbench/lexing/patterns.h"

namespace duet::lexing {
namespace {

using Value = std::optional<int>;  // nothing if it is not known

// One way through the code.
struct Path : ActionResult {
  enum class Flow { Running, Broken, Returned, Scanning };  // the last: it has called yylex
  Flow flow = Flow::Running;

  bool goes_with(const Path& other) const {
    return state.condition == other.state.condition && state.stack == other.state.stack;
  }
};
using Paths = std::vector<Path>;

// Keeps only the values that both have.
void meet(ScannerState& state, const ScannerState& other) {
  std::erase_if(state.integers, [&](const auto& entry) {
    const auto found = other.integers.find(entry.first);
    return found == other.integers.end() || found->second != entry.second;
  });
}

void merge(Path& path, const Path& other) {
  meet(path.state, other.state);
  path.is_guess = path.is_guess || other.is_guess || !path.goes_with(other);
  path.returns_token = path.returns_token || other.returns_token;
  if (path.kept_bytes != other.kept_bytes) path.not_followed = "yyless";
  if (path.not_followed.empty()) path.not_followed = other.not_followed;
}

void add_paths(Paths& paths, Paths more) {
  constexpr std::size_t kMaxPaths = 16;
  for (Path& path : more) {
    const auto same = std::ranges::find_if(
        paths, [&](const Path& each) { return each.flow == path.flow && each.goes_with(path); });
    if (same == paths.end() && paths.size() < kMaxPaths) {
      paths.push_back(std::move(path));
    } else {
      merge(same == paths.end() ? paths.back() : *same, path);
    }
  }
}

// If the ways disagree, a test is taken to fail, unless it leads back to INITIAL: most such tests
// are for an error, or for the end of a comment.
Path likeliest(Paths paths) {
  auto chosen = std::ranges::find(paths, Path::Flow::Scanning, &Path::flow);
  if (chosen == paths.end())
    chosen = std::ranges::find(paths, kInitial, [](auto& path) { return path.state.condition; });
  Path result = chosen == paths.end() ? paths.front() : *chosen;
  for (const Path& path : paths) merge(result, path);
  return result;
}

// From the loosest to the tightest. Other operators give a value that is not known.
constexpr std::string_view kOperators[] = {
    " , ; ", " = += -= *= /= |= &= ", " ? ", " || ", " && ", " == != ", " < > <= >= ", " + - "};

// `list` has a blank before and after each of its tokens.
bool is_among(std::string_view list, std::string_view token) {
  for (std::size_t at = list.find(token, 1); at < list.size(); at = list.find(token, at + 1)) {
    if (list[at - 1] == ' ' && list.substr(at + token.size()).starts_with(' ')) return true;
  }
  return false;
}

Value calculate(Value left, std::string_view sign, Value right) {
  if (!left || !right) return std::nullopt;
  if (sign == "+" || sign == "+=") return static_cast<int>(0LL + *left + *right);
  if (sign == "-" || sign == "-=") return static_cast<int>(0LL + *left - *right);
  if (sign == "==" || sign == "!=") return (*left == *right) == (sign == "==");
  if (sign == "<" || sign == ">=") return (*left < *right) == (sign == "<");
  if (sign == ">" || sign == "<=") return (*left > *right) == (sign == ">");
  return std::nullopt;
}

class ActionRunner {
 public:
  ActionRunner(const Lexicon& lexicon, Value length) : lexicon_(lexicon), length_(length) {}

  Paths run(const CStatement& statement, Path path) {
    using enum CStatement::Kind;
    if (path.flow != Path::Flow::Running) return {std::move(path)};
    if (statement.kind == Block) return run_in_turn(statement.parts, std::move(path), false);
    const Value value = evaluate(statement.expression, path);
    if (path.flow != Path::Flow::Running) return {std::move(path)};
    switch (statement.kind) {
      case Block:
      case Expression: break;
      case Break: path.flow = Path::Flow::Broken; break;
      case Return:
        path.flow = Path::Flow::Returned;
        path.returns_token = value.value_or(1) != 0;
        path.ends_input = !path.returns_token;
        break;
      case If: {
        if (value) return run(statement.parts[*value != 0 ? 0 : 1], std::move(path));
        Paths paths = run(statement.parts[1], path);
        add_paths(paths, run(statement.parts[0], std::move(path)));
        return paths;
      }
      // Any part of the body may run or not. So an integer that it names is no longer known.
      case Loop:
      case Switch: {
        forget_mentioned(statement, path.state);
        const CStatement& body = statement.parts[0];
        const bool has_cases = statement.kind == Switch && body.kind == Block;
        Paths ends = run_in_turn(has_cases ? body.parts : statement.parts, std::move(path), true);
        for (Path& end : ends) {
          if (end.flow == Path::Flow::Broken) end.flow = Path::Flow::Running;
        }
        return ends;
      }
    }
    return {std::move(path)};
  }

 private:
  Paths run_in_turn(std::span<const CStatement> statements, Path first, bool may_skip) {
    Paths paths{std::move(first)};
    for (const CStatement& statement : statements) {
      Paths next = may_skip ? paths : Paths();
      for (Path& path : paths) add_paths(next, run(statement, std::move(path)));
      paths = std::move(next);
    }
    return paths;
  }

  static void forget_mentioned(const CStatement& statement, ScannerState& state) {
    for (const std::string_view token : statement.expression) state.integers.erase(token);
    for (const CStatement& part : statement.parts) forget_mentioned(part, state);
  }

  // The place of the operator that is applied last, or the end.
  static std::size_t main_operator(CTokens tokens) {
    for (const std::string_view level : kOperators) {
      const bool groups_right = is_among(level, "=") || is_among(level, "?");
      std::size_t found = tokens.size();
      for (std::size_t at = 0; at < tokens.size(); at = past_bracket(tokens, at)) {
        if (at > 0 && is_among(level, tokens[at]) && !(groups_right && found < at)) found = at;
      }
      if (found < tokens.size()) return found;
    }
    return tokens.size();
  }

  Value evaluate(CTokens tokens, Path& path) {
    constexpr std::size_t kMaxTokens = 300, kMaxSteps = 20'000;
    if (tokens.empty()) return std::nullopt;
    if (tokens.size() > kMaxTokens || ++steps_ > kMaxSteps) {
      path.is_guess = path.is_guess || std::ranges::any_of(tokens, sets_condition);
      for (const std::string_view token : tokens) path.state.integers.erase(token);
      return std::nullopt;
    }
    const std::size_t at = main_operator(tokens);
    if (at == tokens.size()) return unary(tokens, path);
    const CTokens left = tokens.first(at), right = tokens.subspan(at + 1);
    const std::string_view sign = tokens[at];
    const Value first = evaluate(left, path);
    if (sign == "?") {
      const std::size_t colon = std::ranges::find(right, ":") - right.begin();
      return either(first, right.first(colon), right.subspan(std::min(colon + 1, right.size())),
                    path);
    }
    if (sign == "&&" || sign == "||") {
      if (first && (*first != 0) == (sign == "||")) return *first != 0;
      const Value second = either(first ? Value(1) : first, right, {}, path);
      return second ? Value(*second != 0) : second;
    }
    const Value second = evaluate(right, path);
    const Value result = sign == "=" || sign == "," ? second : calculate(first, sign, second);
    if (is_among(kOperators[1], sign)) assign(left, result, path);
    return result;
  }

  Value either(Value test, CTokens if_true, CTokens if_false, Path& path) {
    if (test) return evaluate(*test != 0 ? if_true : if_false, path);
    Paths paths{path, path};
    evaluate(if_false, paths[0]);
    evaluate(if_true, paths[1]);
    path = likeliest(std::move(paths));
    return std::nullopt;
  }

  // The target is a name, perhaps after its type.
  static void assign(CTokens target, Value value, Path& path) {
    path.state.integers.erase(target.back());
    if (value && (target.size() == 1 || (target.size() == 2 && target[0] == "int")))
      path.state.integers[target.back()] = *value;
  }

  // A macro of one word is another name for that.
  std::string_view expanded(std::string_view name) const {
    const auto found = lexicon_.program.routines.find(name);
    if (found == lexicon_.program.routines.end() || !found->second.is_macro) return name;
    const std::vector<CStatement>& body = found->second.body.parts;
    const bool is_word = body.size() == 1 && body[0].kind == CStatement::Kind::Expression &&
                         body[0].expression.size() == 1;
    return is_word ? body[0].expression[0] : name;
  }

  Value unary(CTokens tokens, Path& path) {
    const std::string_view first = expanded(tokens.front()), last = tokens.back();
    const CTokens rest = tokens.subspan(1);
    if (first == "(" && past_bracket(tokens, 0) == tokens.size() && last == ")")
      return evaluate(rest.first(rest.size() - 1), path);
    if (first == "!") return calculate(evaluate(rest, path), "==", 0);
    if (first == "&" && !rest.empty()) assign(rest, std::nullopt, path);
    if (tokens.size() == 2 && (is_among(" ++ -- ", first) || is_among(" ++ -- ", last))) {
      const bool is_prefix = is_among(" ++ -- ", first);
      const CTokens name = is_prefix ? rest : tokens.first(1);
      const Value before = evaluate(name, path);
      const Value after = calculate(before, (is_prefix ? first : last).substr(1), 1);
      assign(name, after, path);
      return is_prefix ? after : before;
    }
    if (first == "BEGIN" ||
        (!rest.empty() && rest[0] == "(" && past_bracket(rest, 0) == rest.size()))
      return call(first, rest, path);
    if (rest.empty())
      return lexicon_.program.routines.contains(first) ? call(first, {}, path) : word(first, path);
    evaluate(tokens.subspan(past_bracket(tokens, 0)), path);  // for its effects
    return std::nullopt;
  }

  Value word(std::string_view name, Path& path) const {
    const auto& conditions = lexicon_.conditions;
    int number = 0;
    const auto [end, failure] = std::from_chars(name.data(), name.data() + name.size(), number);
    if (failure == std::errc{} && end == name.data() + name.size()) return number;
    if (name == "true") return 1;
    if (is_among(" false YY_NULL ", name)) return 0;
    if (is_among(" YY_START YYSTATE ", name)) return path.state.condition;
    if (name == "yyleng") return length_;
    if (name == "REJECT") path.not_followed = name;
    if (const auto found = std::ranges::find(conditions, name, &StartCondition::name);
        found != conditions.end())
      return static_cast<int>(found - conditions.begin());
    const auto found = path.state.integers.find(name);
    return found == path.state.integers.end() ? Value() : found->second;
  }

  void begin(Value condition, Path& path) const {
    const bool is_known =
        condition && *condition >= 0 && *condition < std::ssize(lexicon_.conditions);
    path.state.condition = is_known ? *condition : kInitial;
    path.is_guess = !is_known;
  }

  Value call(std::string_view name, CTokens arguments, Path& path) {
    // A reentrant scanner passes itself as a second argument.
    if (arguments.size() > 4 && is_among(" yy_push_state yybegin ", name) && arguments[2] == ",")
      arguments = arguments.subspan(1, 1);
    const Value argument = evaluate(arguments, path);
    std::vector<int>& stack = path.state.stack;
    if (name == "yy_top_state") return stack.empty() ? Value() : stack.back();
    if (name == "yy_push_state") stack.push_back(path.state.condition);
    if (name == "yy_pop_state") {
      begin(stack.empty() ? Value() : stack.back(), path);
      if (!stack.empty()) stack.pop_back();
    } else if (sets_condition(name)) {
      begin(argument, path);
    } else if (name == "yyless" && argument.value_or(-1) >= 0) {
      path.kept_bytes = argument;
    } else if (is_among(" yyless input yyinput unput yyunput ", name)) {
      path.not_followed = name;
    } else if (name == "yymore") {
      path.keeps_text = true;
    } else if (is_among(" yyterminate exit ", name)) {
      path.flow = Path::Flow::Returned;
      path.ends_input = true;
    } else if (is_among(" yylex yyparse ", name)) {
      path.flow = Path::Flow::Scanning;
    } else {
      call_routine(name, path);
    }
    return std::nullopt;
  }

  void call_routine(std::string_view name, Path& path) {
    constexpr std::size_t kMaxCalls = 8;
    const auto found = lexicon_.program.routines.find(name);
    if (found == lexicon_.program.routines.end() || calls_.size() == kMaxCalls ||
        std::ranges::count(calls_, name) > 0)
      return;
    calls_.push_back(name);
    path = likeliest(run(found->second.body, path));
    calls_.pop_back();
    if (found->second.is_macro || path.flow == Path::Flow::Scanning) return;
    path.flow = Path::Flow::Running;
    path.returns_token = path.ends_input = false;
  }

  const Lexicon& lexicon_;
  Value length_;
  std::size_t steps_ = 0;
  std::vector<std::string_view> calls_;
};

}  // namespace

ActionResult run_action(const CStatement& action, const Lexicon& lexicon, ScannerState state,
                        std::optional<int> length) {
  Path path = likeliest(ActionRunner(lexicon, length).run(action, {{std::move(state)}}));
  return std::move(static_cast<ActionResult&>(path));
}

bool sets_condition(std::string_view token) {
  return token == "BEGIN" || token == "yybegin" || token == "yy_push_state" ||
         token == "yy_pop_state";
}

}  // namespace duet::lexing
