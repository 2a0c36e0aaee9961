// {$I file}. The lexer keeps a stack of the files that it has left part-way, reads the included
// file in their place, and goes back when that ends. The parsers see one stream of tokens.
#include <algorithm>
#include <filesystem>

#include "lexer/scanner.h"
#include "support/failure.h"

namespace duet::lexer {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t kMaxFiles = 500;

// Looks beside the including file. Programs from Windows may use any case, and `\` for `/`.
fs::path find_included(const std::string& includer, std::string name) {
  std::ranges::replace(name, '\\', '/');
  const fs::path folder = fs::path(includer).parent_path();
  for (const char* extension : {"", ".inc", ".pas", ".pp"}) {
    for (const std::string& spelt : {name, to_lower(name)}) {
      std::error_code unreadable;
      fs::path path = folder / (spelt + extension);
      if (fs::is_regular_file(path, unreadable)) return path;
    }
  }
  return {};
}

}  // namespace

void Scanner::include_file(std::string_view name, Span span) {
  const auto refuse = [&](const std::string& why) {
    report(Code::BadInclude, span, "cannot include '{}': {}", name, why);
    // What the file would have declared is missing, so reading on would only give false errors.
    includers_.clear();
    next_ = end_;
    stream_.cut_short = true;
  };
  const fs::path path = find_included(file_->path, std::string(name));
  if (path.empty()) return refuse("there is no such file beside this one");
  if (context_.sources.files().size() > kMaxFiles) {
    return refuse(fmt::format("a program may include files at most {} times", kMaxFiles));
  }
  includers_.push_back({file_, next_});
  for (const Includer& includer : includers_) {
    std::error_code unreadable;
    if (fs::equivalent(includer.file->path, path, unreadable)) {
      return refuse("it is already being read, so the files include each other in a cycle");
    }
  }
  try {
    const SourceFile& file = context_.sources.load(path);
    enter_file(file, file.text.data());
  } catch (const Failure& failure) {
    refuse(failure.what());
  }
}

void Scanner::enter_file(const SourceFile& file, const char* position) {
  file_ = &file;
  next_ = position;
  end_ = file.text.data() + file.text.size();
  stream_.switches.set_from(offset(next_), switches_);
}

bool Scanner::leave_included_file() {
  if (includers_.empty() || stream_.cut_short) return false;
  enter_file(*includers_.back().file, includers_.back().resume_at);
  includers_.pop_back();
  return true;
}

}  // namespace duet::lexer
