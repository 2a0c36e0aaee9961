// What stands around the rules in course notes: bullets, rule numbers, titles, and the four-tuple
// G = (V, T, P, S). Rules that share a line are put on lines of their own.
#include <algorithm>
#include <charconv>

#include "workbench/notations/normalise/normalise.h"

namespace duet::grammar {
namespace {

using Lines = std::vector<TrackedLine>;
using std::regex;

const std::string kHead = kNamePattern + R"(\s*)" + kArrowPattern;

// 2.  2)  (2)  [2]  2:  1.2  R2:  Rule 2  (b)  iv.  ②
const std::string kLabel =
    R"((?:[(\[](?:[A-Za-z]?\d+[.\d]*[a-z]?|[a-z]|[ivx]+)[)\]]|(?:[A-Za-z]{0,10} ?\d+|[a-z]|[ivx]+)[.):])"
    R"(|\d+(?:\.\d+)+\.?|\xE2\x91[\xA0-\xB3]))";

void drop_labels(Lines& lines) {
  static const regex before_rule(R"(^\s*((?:(?:[-*+>]\s|•|·)\s*)*(?:)" + kLabel +
                                 R"(\s*|(?:[RrPp]|[Rr]ule )?\d+\s+)?))" + kNamePattern +
                                 R"(\s*(?:-?->|→|::=|←|<-|=|:=|⇒|: ))");
  static const regex before_alternative(R"(^\s*()" + kLabel + R"(|>|\d+(?=\s))\s*(?:\||->|→))");
  static const regex ends_in_bar(R"((\||->|→|::=)\s*$)");
  bool awaits_alternative = false;
  for (TrackedLine& line : lines) {
    // A label leaves no blanks behind, so that rules 9 and 10 still line up.
    if (std::smatch match; line.search(before_rule, match) && match.length(1) > 0)
      line.replace(0, line.position(match[1]) + match.length(1), "");
    if (!awaits_alternative) line.replace_group(before_alternative, "");
    awaits_alternative = line.has(ends_in_bar);
  }
}

// An arrow may be a terminal too, as in  T -> T -> T.  So what comes before the name must look like
// the end of a rule: a label, a wide gap, or a whole symbol and then a capital.
void split_shared_lines(Lines& lines) {
  static const regex first_arrow(kArrowPattern);
  static const regex next_rule(R"(\S[,;]?(\s+)" + kLabel + R"(\s*|\s{2,}(?:\d+\s+)?|\t))" + kHead +
                               R"(|(?:[\w')\x01\x80-\xFF]|\w>)(\s)(?:[A-Z][\d']*|<[^<>]+>)\s*)" +
                               kArrowPattern);
  static const regex unfinished(R"((\||->|→|::=|←|<-)\s*$)");
  static const regex separator(R"(([,;])$)");
  Lines result;
  for (TrackedLine& line : lines) {
    result.push_back(std::move(line));
    std::smatch match;
    for (std::size_t from = 0; result.back().search(first_arrow, match);) {
      TrackedLine& last = result.back();
      from = std::max(from, last.position(match[0]) + match.length());
      if (!last.search(next_rule, match, from)) break;
      const std::ssub_match gap = match[1].matched ? match[1] : match[2];
      const std::size_t at = last.position(gap);
      from = at + gap.length();
      if (std::regex_search(last.text().substr(0, at), unfinished)) continue;
      last.replace(at, gap.length(), "");
      TrackedLine rest = last.split_off(at);
      last.replace_group(separator, "");
      result.push_back(std::move(rest));
      from = 0;
    }
  }
  lines = std::move(result);
}

// "(3)" could be three terminals. It is a number if it stands well apart, or if such numbers count
// up.
void drop_numbers_after(Lines& lines) {
  static const regex far_right(R"([^\s|>](?:\s{2,}|\t)([(\[][A-Za-z]?\d[-\d., ]*[)\]])\s*$)");
  static const regex candidate(
      R"((?:[^\s|>=\x92]|\w>)(\s+[(\[][A-Za-z]?(\d+)[)\]]|(?:\s{3,}|\t)(\d+))\s*(?=\||$))");
  std::vector<int> numbers;
  for (const TrackedLine& line : lines) {
    std::smatch match;
    for (std::size_t from = 0; line.search(candidate, match, from);) {
      const std::string digits = match.str(2) + match.str(3);
      std::from_chars(digits.data(), digits.data() + digits.size(), numbers.emplace_back());
      from = line.position(match[0]) + match.length();
    }
  }
  const auto skips = [](int a, int b) { return b - 1 != a; };
  const bool count_up =
      numbers.size() > 1 && std::ranges::adjacent_find(numbers, skips) == numbers.end();
  for (TrackedLine& line : lines) {
    if (count_up) line.replace_group(candidate, "");
    line.replace_group(far_right, "");
  }
}

std::vector<std::string> all_matches(const std::string& text, const regex& pattern) {
  std::vector<std::string> found;
  for (std::sregex_iterator each(text.begin(), text.end(), pattern), end; each != end; ++each)
    found.push_back(each->str(1));
  return found;
}

class ProseRemover {
 public:
  explicit ProseRemover(NormalisedText& text) : text_(text) {}

  void remove() {
    if (!find_names()) return;
    bool is_in_rules = false;
    bool awaits_alternative = false;
    std::size_t rule_indentation = 0;
    static const regex ends_in_bar(R"(\|\s*$)");
    for (TrackedLine& line : text_.lines) {
      if (brace_depth_ == 0) cut_opening(line);
      const std::size_t indentation = line.text().find_first_not_of(" \t");
      if (indentation == std::string::npos) continue;
      if (line.has(rule_)) {
        is_in_rules = true;
        rule_indentation = indentation;
      } else if (brace_depth_ == 0 &&
                 (!is_in_rules || (indentation <= rule_indentation && !awaits_alternative)) &&
                 is_prose(line)) {
        take_note_of(line.text());
        line.clear();
      }
      if (brace_depth_ > 0) cut_closing(line);
      awaits_alternative = line.has(ends_in_bar);
    }
    std::erase_if(text_.terminals, [&](const std::string& name) { return heads_.contains(name); });
    if (text_.start.empty()) find_start_in_tuple();
  }

 private:
  // Returns whether the rules have arrows that tell them from prose. In "postfix:" and then
  // "postfix -> name", as C's manual has it, the arrow is a terminal.
  bool find_names() {
    static const regex head(R"((?:^|[\s{,:;])()" + kNamePattern + R"()\s*)" + kArrowPattern);
    static const regex weak_head(R"(^\s*([a-z<][\w>-]+)\s*[:=])");
    static const regex word(R"(([A-Za-z][\w'-]*))");
    std::set<std::string> weak_heads;
    for (const TrackedLine& line : text_.lines) {
      std::smatch match;
      if (line.search(weak_head, match)) weak_heads.insert(match[1]);
      if (!line.search(head, match)) continue;
      if (!line.has(rule_) && !line.has(opening_)) continue;
      if (weak_heads.contains(match[1])) return false;
      const std::string rules = line.text().substr(line.position(match[1]));
      for (std::string& name : all_matches(rules, head)) heads_.insert(std::move(name));
      for (std::string& name : all_matches(rules, word)) symbols_.insert(std::move(name));
    }
    return !heads_.empty();
  }

  // A rule whose arrow is mistyped must not pass for a title. It begins with one of the symbols.
  bool is_prose(const TrackedLine& line) const {
    static const regex definition(
        R"(^[\W\d]*(?:(?:[A-Za-z]+ )*[^\s=:|]+\s*[=:]\s*(?:[({<\[]|⟨).*[,}]|S\s*[=:]\s*\S+\s*$|.*\b[Ss]tart\b.*\b(?:symbol|variable|nonterminal)\b))");
    static const regex first_word(R"(^\s*([A-Za-z][\w'-]*)(\s*[-=>]|.*\|)?)");
    static const regex sentence(
        R"(^[^%|]*(?::\s*$|[A-Za-z\x80-\xFF]{4})|^\s*[A-Z]\d*\s*$|^\s*[{}]\s*$)");
    static const regex heading(R"(:\s*$|^\s*A\s+[a-z]{4}|^\s*\|.*\|\s*$)");
    if (line.has(definition) || line.has(heading)) return true;
    std::smatch match;
    if (line.search(first_word, match) && (match[2].matched || symbols_.contains(match[1])))
      return false;
    return line.has(sentence);
  }

  // "P = {" or "G1:" before the first rule on a line, or "P = {" on a line of its own.
  void cut_opening(TrackedLine& line) {
    static const regex only_opening(R"(^([^|]*[=:,]\s*\{|\s*\{)\s*$)");
    std::smatch match;
    if (line.has(rule_) || (!line.search(opening_, match) && !line.search(only_opening, match)))
      return;
    const std::string opening = match[1];
    if (std::regex_search(opening, any_arrow_)) return;
    take_note_of(opening);
    if (opening.ends_with('{')) brace_depth_ = 1;
    line.replace(0, opening.size(), "");
  }

  void cut_closing(TrackedLine& line) {
    static const regex separator(R"(([,;]\s*)$)");
    for (std::size_t at = 0; at < line.text().size(); ++at) {
      brace_depth_ += line.text()[at] == '{' ? 1 : line.text()[at] == '}' ? -1 : 0;
      if (brace_depth_ == 0) take_note_of(line.split_off(at).text());
    }
    line.replace_group(separator, "");
  }

  void take_note_of(const std::string& prose) {
    static const regex set(R"(\{([^{}]*)\}|[Tt]erminals?[^:={]*[:=]([^{}]*)$)");
    static const regex member(R"(([^\s,]+))");
    static const regex start(
        R"([Ss]tart(?:ing)?(?: \w+)?\s*(?:[:=]|is\b)\s*(\S*[^\s.,])|(\S+) (?:is|as) the start|^\s*S\s*[=:]\s*(\S*[^\s.,]))");
    for (std::sregex_iterator each(prose.begin(), prose.end(), set), end; each != end; ++each) {
      for (std::string& name : all_matches(each->str(1) + each->str(2), member))
        text_.terminals.insert(std::move(name));
    }
    if (std::smatch match; std::regex_search(prose, match, start)) {
      const std::string name = match.str(1) + match.str(2) + match.str(3);
      if (heads_.contains(name)) text_.start = name;
    }
    prose_ += prose.substr(0, kMaxProse - std::min(prose_.size(), kMaxProse));
  }

  // It is the last of the four, or in some books the third. The others may be named like rules.
  void find_start_in_tuple() {
    static const regex tuple_end(
        R"(,\s*(\{[^{}]*\}|[^\s,(){}]+)\s*,\s*([^\s,(){}]+?|\{[^{}]*\})\s*(?:[)>]|⟩))");
    std::smatch match;
    if (!std::regex_search(prose_, match, tuple_end)) return;
    for (const std::string& name : {match.str(1) == "S" ? "S" : match.str(2), match.str(1)}) {
      if (text_.start.empty() && heads_.contains(name) && (name != "P" || name == match.str(2)))
        text_.start = name;
    }
  }

  static constexpr std::size_t kMaxProse = 2000;
  const regex rule_{R"(^\s*)" + kHead};
  const regex opening_{R"(^(.*?[{:])\s*)" + kHead};
  const regex any_arrow_{kArrowPattern};

  NormalisedText& text_;
  std::set<std::string> heads_;
  std::set<std::string> symbols_;
  std::string prose_;
  int brace_depth_ = 0;  // within the braces around the rules
};

// A list of rules may be punctuated as a sentence is, with a comma after each and a full stop.
void drop_list_punctuation(Lines& lines) {
  static const regex comma(R"([^\s,](,\s*)$)");
  static const regex full_stop(R"([^\s.](\.\s*)$)");
  static const regex rule(R"(^\s*)" + kHead);
  std::vector<TrackedLine*> rules;
  for (TrackedLine& line : lines) {
    if (line.has(rule)) rules.push_back(&line);
  }
  if (rules.size() < 2) return;
  if (!std::all_of(rules.begin(), rules.end() - 1,
                   [](TrackedLine* line) { return line->has(comma); }))
    return;
  for (TrackedLine* line : rules) line->replace_group(line == rules.back() ? full_stop : comma, "");
}

}  // namespace

void remove_surroundings(NormalisedText& text) {
  drop_labels(text.lines);
  ProseRemover(text).remove();
  drop_labels(text.lines);
  split_shared_lines(text.lines);
  drop_numbers_after(text.lines);
  drop_list_punctuation(text.lines);
}

}  // namespace duet::grammar
