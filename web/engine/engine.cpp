// Reads a request, passes it to the command that it names, and writes the reply.
#include "web/engine/engine.h"

#include <algorithm>

#include "frontend/commands.h"
#include "frontend/views/diagnostics.h"
#include "support/assert.h"
#include "support/files.h"
#include "web/record/records.h"
#include "workbench/cli/commands.h"

namespace duet::web {
namespace {

JsonWriter reports;

std::vector<std::string> read_request() {
  const std::string request = read_file("/request");
  std::vector<std::string> words;
  for (std::size_t start = 0; start < request.size(); start += words.back().size() + 1)
    words.emplace_back(request.c_str() + start);
  return words;
}

// The words are a command of `duet grammar`, or "regex"; the operand; and options as --name=value.
// Where the command line would make a page, this gives the recording that is in it.
ExitStatus run_workbench(Words words) {
  const auto commands = grammar::command_table();
  const auto command = std::ranges::find(commands, words[0], &grammar::CommandInfo::name);
  DUET_ASSERT(command != commands.end());
  grammar::GivenOptions given;
  for (const std::string& word : words.subspan(2)) {
    const std::size_t equals = std::min(word.find('='), word.size());
    given.emplace_back(&grammar::option_named(word.substr(0, equals)),
                       word.substr(std::min(equals + 1, word.size())));
  }
  grammar::GrammarOptions options = make_options(*command, words[1], given);
  options.report = [](const Diagnostics& diagnostics, const Sources& sources,
                      frontend::ColourChoice) { report(diagnostics, sources); };
  return run(options, {record_grammar, [](std::string_view json) { return std::string(json); }});
}

// Prints the file as UTF-8.
ExitStatus decode_file(const std::string& path, JsonWriter& reply) {
  Sources sources;
  const SourceFile& file = sources.load(path);
  write_file("-", file.text);
  reply.field("encoding_guess", file.encoding_guess);
  return ExitStatus::Success;
}

ExitStatus carry_out(Words words, JsonWriter& reply) {
  const std::string& command = words.front();
  const Words rest = words.subspan(1);
  if (command == "check") return check_program(rest);
  if (command == "explain") return record_program(rest);
  if (command == "run") return start_run(rest, RunKind::Straight);
  if (command == "step") return start_run(rest, RunKind::InSteps);
  if (command == "grammar") return run_workbench(rest);
  if (command == "regex") return run_workbench(words);
  if (command == "help") return frontend::help({.topic = rest.front()});
  if (command == "decode") return decode_file(rest.front(), reply);
  DUET_ASSERT(command == "resume");
  resume_run(reply);
  return ExitStatus::Success;
}

void answer() {
  reports = {};
  reports.begin_array();
  JsonWriter reply;
  reply.begin_object();
  ExitStatus status = ExitStatus::InternalError;
  try {
    status = carry_out(read_request(), reply);
  } catch (const Failure& failure) {
    status = failure.status();
    reply.field("failure", failure.what());
  } catch (const std::bad_alloc&) {
    reply.field("failure", "out of memory");
  }
  reply.field("status", static_cast<int>(status));
  write_file("/reply", std::move(reply).finish());
  write_file("/diagnostics", std::move(reports).finish());
}

}  // namespace

void report(const Diagnostics& diagnostics, const Sources& sources) {
  frontend::write_diagnostics(reports, diagnostics, sources);
}

}  // namespace duet::web

void duet_answer() { duet::web::answer(); }
