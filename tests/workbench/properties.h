// What must hold of the workbench whatever the grammar. The seeded tests and the fuzzer share it.
#pragma once

#include <map>
#include <string>

namespace duet::grammar::test {

// How often each property was put to the test.
using Checks = std::map<std::string, int>;

// The text need not be a grammar. Throws std::logic_error if a property fails.
void check_properties(const std::string& text, Checks& checks);

}  // namespace duet::grammar::test
