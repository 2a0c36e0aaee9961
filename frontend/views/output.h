// Where results and diagnostics go, and what all the views need on the way there.
#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

#include "frontend/options.h"
#include "support/diagnostics.h"
#include "support/failure.h"
#include "support/source.h"

namespace duet::frontend {

// To the file named by -o, whole or not at all and never over a source; or to standard output.
void write_result(const Options& options, std::string_view bytes);

// The same, and it spares the files that the source includes too.
void write_result(const Options& options, std::string_view bytes, const Sources& sources);

// To standard error.
void print_diagnostics(const Diagnostics& diagnostics, const Sources& sources, ColourChoice choice);
void print_failure(const Failure& failure);

// Throws Failure unless the chosen format is one in which `what` can be shown.
void require_format(const Options& options, std::string_view what,
                    std::initializer_list<Format> formats);

// The text as a string of Graphviz's language, with its quotes. A '\n' breaks the line.
std::string dot_quoted(std::string_view text);

// Runs Graphviz. Throws Failure if it is not installed.
std::string svg_from_dot(std::string_view dot);

// "3:14", or "part.inc:3:14" in an included file.
std::string place_text(Offset offset, const Sources& sources);

}  // namespace duet::frontend
