#include "workbench/notations/normalise/wrong_encoding.h"

#include "support/utf8.h"

namespace duet::grammar {
namespace {

// Windows-1252, Windows-1250, Windows-1251 and Mac OS Roman.
constexpr std::u32string_view kCodePages[] = {
    U"€\201‚ƒ„…†‡ˆ‰Š‹Œ\215Ž\217\220‘’“”•–—˜™š›œ\235žŸ\240¡¢£¤¥¦§¨©ª«¬\255®¯°±²³´µ¶·¸¹º»¼½¾¿"
    U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
    U"€\201‚\203„…†‡\210‰Š‹ŚŤŽŹ\220‘’“”•–—\230™š›śťžź\240ˇ˘Ł¤Ą¦§¨©Ş«¬\255®Ż°±˛ł´µ¶·¸ąş»Ľ˝ľż"
    U"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢßŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙",
    U"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\230™љ›њќћџ\240ЎўЈ¤Ґ¦§Ё©Є«¬\255®Ї°±Ііґµ¶·ё№є»јЅѕї"
    U"АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя",
    U"ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø"
    U"¿¡¬√ƒ≈∆«»…\240ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uF8FFÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ",
};

// The byte that the code page shows as this character, or 0. Latin-1 shows some as controls.
char byte_shown_as(char32_t c, std::u32string_view code_page) {
  const std::size_t index = code_page.find(c);
  return static_cast<char>(index < code_page.size() ? 0x80 + index : c >= 0x80 && c < 0xA0 ? c : 0);
}

// Arrows, mathematical signs and letters. In other scripts, two bytes could be a real word's end.
bool is_evidence(char32_t c, std::u32string_view code_page) {
  const bool is_greek = c == U'ε' || c == U'ϵ' || c == U'λ';
  return (c >= 0x2190 && c < 0x2300) || (c >= 0x27E8 && c < 0x2800) || c == U'′' ||
         (c >= 0x1D400 && c < 0x1D800) || (is_greek && code_page == kCodePages[0]);
}

}  // namespace

WrongEncoding::WrongEncoding(const SourceFile& file, Diagnostics& diagnostics) {
  for (std::size_t at = 0; at < file.text.size(); ++at) {
    if (static_cast<unsigned char>(file.text[at]) < 0xC0) continue;
    for (const std::u32string_view code_page : kCodePages) {
      code_page_ = code_page;
      const auto [original, length] = first_character(std::string_view(file.text).substr(at));
      if (length == 0 || !is_evidence(duet::first_character(original).code, code_page)) continue;
      const Offset start = file.base + at;
      diagnostics
          .report(Code::AmbiguousNotation, {start, static_cast<Offset>(start + length)},
                  "this looks like UTF-8 that was saved in the wrong encoding, and is read as what "
                  "it was")
          .with_help("type plain letters, the arrow as  ->  and the empty string as  %empty");
      return;
    }
  }
  code_page_ = {};
}

std::size_t WrongEncoding::repair_first_character(std::string_view text, TrackedLine& line) const {
  const auto [original, length] = first_character(text);
  for (const char byte : text.substr(0, length)) line.append(byte);
  if (length > 0) line.replace(line.text().size() - length, length, original);
  return length;
}

WrongEncoding::Character WrongEncoding::first_character(std::string_view text) const {
  Character found;
  while (!code_page_.empty() && found.length < text.size() && found.original.size() < 4) {
    const Utf8Character next = duet::first_character(text.substr(found.length));
    const char byte = next.valid ? byte_shown_as(next.code, code_page_) : '\0';
    // Every mathematical letter has this second byte, which is often lost since nothing shows it.
    if (found.original == "\xF0" && byte != '\x9D' && byte != '\x9F') {
      found.original += '\x9D';
      if (next.code == U'\uFFFD' || next.code == '?') found.length += next.length;
      continue;
    }
    if (byte == 0) break;
    found.original += byte;
    found.length += next.length;
    if (duet::first_character(found.original).valid) return found;
  }
  return {};
}

}  // namespace duet::grammar
