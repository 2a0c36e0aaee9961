// Makes a lexicon of a textbook's pattern, or of its regular definitions.
#include "workbench/lexing/textbook/textbook.h"

#include <algorithm>

#include "support/failure.h"

namespace duet::lexing {
namespace {

// Every letter that the parts mention. [^a] mentions only a.
CharacterSet letters_in(const Lexicon& lexicon) {
  CharacterSet letters;
  for (const Regex& node : lexicon.nodes) {
    const bool is_negated = node.characters.contains(CharacterSet::kLast);
    letters.add(is_negated ? node.characters.complement() : node.characters);
  }
  return letters;
}

// The letters of a set such as {a, b}.
CharacterSet letters_of(const PatternText& text) {
  Lexicon scratch;
  Diagnostics ignored;
  parse_pattern(text, PatternForm::Translated, scratch, ignored);
  CharacterSet letters = letters_in(scratch);
  if (letters.empty()) pattern_error(text.span(), "an alphabet needs a letter");
  return letters;
}

bool is_sigma(const Regex& node) {
  return node.kind == Regex::Kind::Character && node.characters.empty();
}

// In a book, Σ*1Σ* is over {0, 1}, though it has no 0.
CharacterSet guess_alphabet(const Lexicon& lexicon, Span sigma, Diagnostics& diagnostics) {
  CharacterSet letters = letters_in(lexicon);
  for (const CharacterSet::Range pair : {CharacterSet::Range{'0', '1'}, {'a', 'b'}}) {
    CharacterSet usual;
    usual.add(pair);
    if (!letters.without(usual).empty() || usual.without(letters).empty()) continue;
    diagnostics
        .report(Code::DoubtfulPattern, sigma, "the alphabet is not given, so Σ is taken to be {}",
                usual.text())
        .with_help("name its letters, as in --alphabet=abc");
    return usual;
  }
  return letters;
}

}  // namespace

std::vector<Translated> translate(const SourceFile& file, bool is_guess, Diagnostics& diagnostics) {
  constexpr std::size_t kMaxDefinitions = 500;
  std::vector<Definition> definitions = split_definitions(plain_text(file, diagnostics));
  if (definitions.size() > kMaxDefinitions)
    pattern_error(definitions.back().name_span,
                  fmt::format("there are more than {} definitions", kMaxDefinitions));
  Translation translation{{}, is_guess, diagnostics};
  for (const Definition& each : definitions) {
    translation.has_classes |= each.body.text().find('[') != std::string::npos;
    if (!each.name.empty() && each.name != "Σ" && !translation.names.insert(each.name).second)
      pattern_error(each.name_span, fmt::format("'{}' has been defined already", each.name),
                    "join its alternatives with |");
  }
  std::vector<Translated> all;
  for (Definition& each : definitions) {
    std::vector<Sign> signs = scan_signs(each, translation);
    resolve_operators(signs, translation);
    each.body = PatternText(each.body.span().begin);
    for (const Sign& sign : signs) each.body.append(sign.lex, sign.span);
    all.push_back({std::move(each), std::move(signs)});
  }
  return all;
}

// The subject is the pattern that stands alone, or else the definitions that no other uses. Several
// of those are the tokens of a lexer.
Lexicon read_textbook(const SourceFile& file, const ReadOptions& options,
                      Diagnostics& diagnostics) {
  const std::vector<Translated> all =
      translate(file, options.notation == PatternNotation::Guess, diagnostics);
  Lexicon lexicon{.is_textbook = true};
  CharacterSet alphabet;
  std::set<std::string> used;
  std::vector<const Definition*> subjects;
  for (const auto& [definition, signs] : all) {
    const auto& [name, name_span, body] = definition;
    if (name == "Σ") {
      alphabet = letters_of(body);
      continue;
    }
    subjects.push_back(&definition);
    lexicon.reading.push_back(fmt::format("{}{}{}", name, name.empty() ? "" : " → ", body.text()));
    if (!name.empty()) lexicon.definitions[name] = body;
    for (const Sign& sign : signs) {
      if (sign.kind == Sign::Kind::Name) used.insert(sign.lex.substr(1, sign.lex.size() - 2));
    }
  }
  if (subjects.empty())
    pattern_error(all.front().definition.name_span, "there is only an alphabet, and no pattern");
  for (const Definition* each : subjects) {  // to find the mistakes in those that are left out
    Lexicon scratch{.definitions = lexicon.definitions};
    Diagnostics ignored;
    parse_pattern(each->body, PatternForm::Translated, scratch, ignored);
  }

  const bool has_bare_pattern = std::ranges::count(subjects, "", &Definition::name) > 0;
  std::erase_if(subjects, [&](const Definition* each) {
    if (options.start) return each->name != *options.start;
    return has_bare_pattern ? !each->name.empty() : used.contains(each->name);
  });
  if (subjects.empty())
    throw Failure(ExitStatus::BadUsage,
                  fmt::format("--start names '{}', but there is no such definition",
                              options.start.value_or("")));
  for (const Definition* each : subjects) {
    lexicon.rules.push_back(
        parse_pattern(each->body, PatternForm::Translated, lexicon, diagnostics));
    lexicon.rules.back().name = each->name;
  }
  if (all.size() == 1 && has_bare_pattern)
    lexicon.rules.back().span = span_in(file, trimmed(file.text));
  lexicon.is_lexer = subjects.size() > 1;
  apply_alphabet(options.alphabet != nullptr ? read_alphabet(*options.alphabet) : alphabet, lexicon,
                 diagnostics);
  return lexicon;
}

// As abc, a,b,c, {a, b, c}, a-c or [a-c].
CharacterSet read_alphabet(const SourceFile& file) {
  const PatternText text(file, trimmed(file.text));
  const std::string_view typed = text.text();
  const bool is_list = typed.size() > 1 && typed.find(',') != typed.npos;
  const bool is_bracketed = typed.size() > 2 && (typed.starts_with('{') || typed.starts_with('['));
  if (typed.empty()) pattern_error(text.span(), "an alphabet needs a letter");
  PatternText letters(file.base);
  letters.append("[", text.span(0, 1));
  for (std::size_t at = is_bracketed ? 1 : 0; at < typed.size() - (is_bracketed ? 1 : 0); ++at) {
    if (typed[at] == ' ' || (is_list && typed[at] == ',')) continue;
    const bool is_special = typed[at] == '^' || typed[at] == ']' ||
                            (is_list && typed[at] == '-' && typed[at - (at > 0 ? 1 : 0)] == ',');
    if (typed.substr(at).starts_with("...")) {
      letters.append("-", text.span(at, at + 3));
      at += 2;
    } else {
      letters.append(fmt::format("{}{}", is_special ? "\\" : "", typed[at]), text.span(at, at + 1));
    }
  }
  letters.append("]", text.span(typed.size() - 1, typed.size()));
  return letters_of(letters);
}

void apply_alphabet(CharacterSet given, Lexicon& lexicon, Diagnostics& diagnostics) {
  const auto sigma = std::ranges::find_if(lexicon.nodes, is_sigma);
  const bool is_given = !given.empty();
  if (!is_given && sigma == lexicon.nodes.end()) return;
  lexicon.alphabet =
      is_given ? std::move(given) : guess_alphabet(lexicon, sigma->span, diagnostics);
  const CharacterSet strangers = lexicon.alphabet.complement();
  for (Regex& node : lexicon.nodes) {
    if (is_sigma(node)) node.characters = lexicon.alphabet;
    if (node.kind != Regex::Kind::Character || !is_given) continue;
    node.characters = node.characters.without(strangers);
    if (node.characters.empty())
      pattern_error(node.span,
                    fmt::format("this is not in the alphabet, {}", lexicon.alphabet.text()));
  }
}

}  // namespace duet::lexing
