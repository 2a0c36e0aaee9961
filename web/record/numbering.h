// Numbers the distinct tuples that it is given, so that a recording spells each out only once.
#pragma once

#include <cstddef>
#include <map>
#include <tuple>
#include <vector>

#include "frontend/views/json_writer.h"

namespace duet::frontend {

template <class Tuple>
class Numbering {
 public:
  std::size_t number(const Tuple& tuple) {
    const auto [entry, is_new] = numbers_.try_emplace(tuple, in_order_.size());
    if (is_new) in_order_.push_back(&entry->first);
    return entry->second;
  }

  // An array of arrays.
  void write(JsonWriter& json) const {
    json.begin_array();
    for (const Tuple* tuple : in_order_) {
      json.begin_array();
      std::apply([&](const auto&... part) { (json.value(part), ...); }, *tuple);
      json.end();
    }
    json.end();
  }

 private:
  std::map<Tuple, std::size_t> numbers_;
  std::vector<const Tuple*> in_order_;
};

}  // namespace duet::frontend
