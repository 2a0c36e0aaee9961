// Diagnostics as JSON, for editors and graders.
#pragma once

#include <string>

#include "frontend/views/json_writer.h"
#include "support/diagnostics.h"
#include "support/failure.h"

namespace duet::frontend {

// An array with an object for each diagnostic.
void write_diagnostics(JsonWriter& json, const Diagnostics& diagnostics, const Sources& sources);

// What `duet check --format=json` prints.
class CheckReport {
 public:
  CheckReport();

  void add(const Diagnostics& diagnostics, const Sources& sources);
  void add(const std::string& path, const Failure& failure);

  std::string json() &&;

 private:
  JsonWriter json_;
  std::size_t errors_ = 0;
  std::size_t warnings_ = 0;
};

}  // namespace duet::frontend
