// Places travel through LLVM as debug locations, and come out as `.loc` directives. They are read
// off here. Unless the user asked for debugging information, all trace of it is then left out.
#include "codegen/native/assembly_text.h"

#include <fmt/format.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSet.h>
#include <llvm/MC/MCAsmInfo.h>
#include <llvm/Support/Path.h>

#include "support/utf8.h"

namespace duet::codegen {
namespace {

using llvm::StringRef;

StringRef first_word(StringRef line) { return llvm::getToken(line).first; }

bool is_directive(StringRef line) { return line.starts_with("\t."); }

bool is_instruction(StringRef line) {
  return line.size() > 1 && line[0] == '\t' && llvm::isAlpha(line[1]);
}

// These say what the program's variables and constants are, and so are worth a reader's time.
bool defines_data(StringRef directive) {
  constexpr StringRef kNames[] = {".ascii", ".asciz", ".byte",  ".short", ".half",
                                  ".hword", ".long",  ".word",  ".quad",  ".xword",
                                  ".dword", ".zero",  ".space", ".comm",  ".zerofill"};
  return llvm::is_contained(kNames, directive);
}

// .loc FILE LINE COLUMN FLAGS  # PATH:LINE:COLUMN
std::optional<Offset> place_of_loc(StringRef directive, const Sources& sources) {
  llvm::SmallVector<StringRef> words;
  llvm::SplitString(directive, words);
  std::size_t line = 0;
  std::size_t column = 0;
  if (words.size() < 4 || words[2].getAsInteger(10, line) || words[3].getAsInteger(10, column))
    return std::nullopt;
  // Code that was inlined goes on to name its caller's place, so the first path counts.
  const SourceFile* named = &sources.files().front();
  std::size_t first = StringRef::npos;
  for (const SourceFile& file : sources.files()) {
    const std::size_t found = directive.find(fmt::format(" {}:{}:{}", file.path, line, column));
    if (found < first) std::tie(first, named) = std::pair(found, &file);
  }
  return named->offset_at(line, column);
}

// LLVM marks with a label each place that the debugging information might refer to.
void drop_unused_labels(std::vector<Listing::Line>& lines, StringRef prefix) {
  const std::string temporary = prefix.str() + "tmp";
  const std::string function = prefix.str() + "func_";
  const auto label_in = [&](StringRef text) {
    const StringRef label = text.substr(std::min(text.find(temporary), text.find(function)));
    return label.take_while([](char c) { return llvm::isAlnum(c) || c == '.' || c == '_'; });
  };
  llvm::StringSet<> used;
  for (const Listing::Line& line : lines) {
    if (line.text.starts_with('\t')) used.insert(label_in(line.text));
  }
  llvm::erase_if(lines, [&](const Listing::Line& line) {
    const StringRef label = label_in(line.text);
    return !label.empty() && line.text.starts_with(label) && !used.contains(label);
  });
}

std::string without_tabs(StringRef line) {
  constexpr std::size_t kTabStop = 8;
  std::string text;
  for (const char c : line) {
    c == '\t' ? text.append(kTabStop - text.size() % kTabStop, ' ') : text.append(1, c);
  }
  return text;
}

// "## 12 | a := a + 1". The GNU assembler would take "# 12" for an order to renumber its lines.
std::string source_comment(const Location& place, const Sources& sources, StringRef marker) {
  constexpr std::size_t kMaxBytes = 100;
  std::string_view rest = StringRef(place.file->line(place.line)).trim();
  std::string text;
  while (!rest.empty() && text.size() < kMaxBytes) {
    const std::size_t length = first_character(rest).length;
    text += rest.substr(0, length);
    rest.remove_prefix(length);
  }
  const bool is_included = place.file != &sources.files().front();
  std::string comment =
      fmt::format("{} {}{} | {}{}", std::string(2, marker.front()),
                  is_included ? llvm::sys::path::filename(place.file->path).str() + ':' : "",
                  place.line, text, rest.empty() ? "" : " ...");
  std::ranges::replace_if(comment, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  return comment;
}

}  // namespace

std::vector<Listing::Line> assembly_lines(Module::Parts& parts, const Sources& sources,
                                          Directives directives) {
  const llvm::MCAsmInfo& syntax = *parts.target->getMCAsmInfo();
  const bool omits = directives == Directives::Omit;
  const bool keeps_debugging = parts.options.debug_info && !omits;
  const std::string text = assembly_of(parts);

  std::vector<Listing::Line> lines;
  std::optional<Offset> place;
  bool in_debug_section = false;
  for (const StringRef line : llvm::split(StringRef(text).rtrim('\n'), '\n')) {
    const StringRef word = first_word(line);
    if (word == ".section" || word == ".text" || word == ".data" || word == ".bss")
      in_debug_section = line.contains("\t.debug_") || line.contains("\t__DWARF,");
    if (word == ".loc") place = place_of_loc(line, sources);
    if (line.contains("-- End function")) {
      place.reset();
      if (omits) lines.emplace_back();
    }
    const bool is_for_debugger = in_debug_section || word == ".loc" || word.starts_with(".cfi_") ||
                                 (word == ".file" && !line.starts_with("\t.file\t\""));
    if (is_for_debugger && !keeps_debugging) continue;
    // RISC-V's list of extensions has names that an older assembler would refuse.
    if (word == ".attribute") continue;
    // The comments that name basic blocks are kept.
    const bool is_remark =
        word.empty() || (word.starts_with(syntax.getCommentString()) && !line.contains("%bb."));
    if (omits && (is_remark || (is_directive(line) && !defines_data(word)))) continue;
    lines.push_back({line.str(), is_instruction(line) ? place : std::nullopt});
  }
  if (!keeps_debugging) drop_unused_labels(lines, syntax.getPrivateGlobalPrefix());
  if (omits) {
    for (Listing::Line& line : lines) line.text = without_tabs(line.text);
  }
  return lines;
}

std::string Module::assembly(const Sources& sources, Directives directives) && {
  const StringRef marker = parts_->target->getMCAsmInfo()->getCommentString();
  std::string text;
  Location shown{};
  for (const Listing::Line& line : assembly_lines(*parts_, sources, directives)) {
    if (line.place) {
      const Location place = sources.locate(*line.place);
      if (place.file != shown.file || place.line != shown.line)
        text += source_comment(place, sources, marker) + '\n';
      shown = place;
    }
    text += line.text + '\n';
  }
  return text;
}

}  // namespace duet::codegen
