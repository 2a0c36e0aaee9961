// Characters that only look like the plain ones: the italic letters of a PDF, and the arrows of
// word processors and symbol fonts.
#include <algorithm>

#include "support/utf8.h"
#include "workbench/notations/normalise/normalise.h"

namespace duet::grammar {
namespace {

struct Lookalikes {
  std::string_view plain;
  std::u32string_view characters;
};

// Those from U+F000 on are the positions in the fonts Symbol and Wingdings.
constexpr Lookalikes kLookalikes[] = {{"→", U"⟶➔➙➜➝➞⇾⭢🡢🡪🡺￫↦⟼\uF0AE\uF0E0\uF0E8"},
                                      {"←", U"⟵"},
                                      {"⇒", U"⟹\uF0DE"},
                                      {"::=", U"⩴"},
                                      {":=", U"≔"},
                                      {"ε", U"ϵɛƐℇ\uF065"},
                                      {"λ", U"\uF06C"},
                                      {"|", U"∣│┃⏐ǀ\uF07C\uF0BD\uF0E7"},
                                      {"-", U"−–‐‑"},
                                      {"*", U"∗"},
                                      {"...", U"…⋯"},
                                      {"'", U"′ʹ´\uF0A2"},
                                      {"''", U"″"},
                                      {"•", U"●◦▪‣\uF0B7"},
                                      {" ", U"\u00A0\u2002\u2003\u2005\u2009\u202F\u3000"},
                                      {"", U"\u00AD\u200B\u2060\u2061\u2062\uFEFF\uFE0F"},
                                      {"h", U"ℎ"},
                                      {"fi", U"ﬁ"},
                                      {"fl", U"ﬂ"}};

// Unicode's mathematical alphabets are copies of the ordinary ones, in one style after another.
char32_t plain_letter(char32_t c) {
  constexpr std::u32string_view kLatin = U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  constexpr std::u32string_view kGreek =
      U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂εϑϰϕϱϖ";
  if (c >= 0x1D400 && c <= 0x1D6A3) return kLatin[(c - 0x1D400) % kLatin.size()];
  if (c >= 0x1D6A8 && c <= 0x1D7C9) return kGreek[(c - 0x1D6A8) % kGreek.size()];
  if (c >= 0x1D7CE && c <= 0x1D7FF) return '0' + (c - 0x1D7CE) % 10;
  if (c >= 0xFF01 && c <= 0xFF5E) return c - 0xFF01 + '!';  // the wide forms of East Asian text
  return c;
}

void make_line_plain(TrackedLine& line) {
  for (std::size_t at = 0; at < line.text().size();) {
    const auto [code, length, valid] = first_character(std::string_view(line.text()).substr(at));
    std::string plain = line.text().substr(at, length);
    if (valid && length > 1) {
      plain.clear();
      append_utf8(plain, plain_letter(code));
      for (const auto& [replacement, characters] : kLookalikes) {
        if (characters.find(code) != std::u32string_view::npos) plain = replacement;
      }
      if (line.text().compare(at, length, plain) != 0) line.replace(at, length, plain);
    }
    at += plain.size();
  }
}

}  // namespace

void make_characters_plain(std::vector<TrackedLine>& lines) {
  std::ranges::for_each(lines, make_line_plain);

  // An arrow that is put together from parts, or that has lost its font, is known by its place.
  static const std::regex odd_arrow(R"(^[^A-Za-z<]*(?:<[^<>]+>|[A-Za-z]\w*'*) *)"
                                    R"((-→|--+>|(?:—)+>|- >|==>|::-|:: ?= | ®| à(?= )))");
  for (TrackedLine& line : lines) line.replace_group(odd_arrow, " → ");
}

std::string with_plain_letters(std::string_view text) {
  TrackedLine line(0);
  for (const char byte : text) line.append(byte);
  make_line_plain(line);
  return line.text();
}

}  // namespace duet::grammar
