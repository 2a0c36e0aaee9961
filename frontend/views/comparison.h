// What `duet compare` prints: the two parsers' work on each file, and the sum of it.
#pragma once

#include <array>
#include <string>

#include "frontend/options.h"
#include "frontend/views/json_writer.h"
#include "parser/comparison.h"
#include "support/failure.h"

namespace duet::frontend {

class ComparisonReport {
 public:
  explicit ComparisonReport(Format format);

  void add(const parser::Input& input, const parser::Comparison& comparison);
  void add(const std::string& path, const Failure& failure);

  std::string finish() &&;

 private:
  struct Total {
    std::size_t accepted = 0;
    std::size_t errors = 0;
    std::size_t steps = 0;
    std::size_t max_depth = 0;
    double seconds = 0;
  };

  void add_text(const parser::Input& input, const parser::Comparison& comparison);
  void add_json(const parser::Input& input, const parser::Comparison& comparison);

  Format format_;
  std::string text_;
  JsonWriter json_;
  std::array<Total, 2> totals_;
  std::size_t compared_ = 0;
  std::size_t disagreements_ = 0;
  std::size_t unreadable_ = 0;
};

}  // namespace duet::frontend
