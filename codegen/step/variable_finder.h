// From an address back to a designator, such as `s[2].y`: what a pointer or a `var` parameter leads
// to, and which variable has a dynamic array's elements.
#pragma once

#include <functional>

#include "codegen/step/value_reader.h"

namespace duet::codegen::step {

class VariableFinder : ValueReader {
 public:
  VariableFinder(const State& state, const Memory& memory);

  // A record and its first field have one address, so it takes a type and its size to tell which is
  // meant. With no type, it is the outermost.
  std::optional<Snapshot::Link> find(Word address, const Type* type, Word size);

  // The first variable that has the elements of the dynamic array at this address, unless that is
  // the array itself.
  std::optional<Snapshot::Link> find_earlier_holder(Word array);

 private:
  struct Place {
    Word address;
    const Type* type;
    const State::Frame* frame;  // null on the heap
    Snapshot::Link link;
  };
  using IsWanted = std::function<bool(const Elements&)>;

  std::optional<Place> variable_around(Word address);
  std::optional<Place> find_holder(const IsWanted& is_wanted);
  std::optional<Place> search(Place& place, const IsWanted& is_wanted);
  void list_parts_around(Word address, Place place, std::vector<Place>& parts);

  std::map<Word, Place> variables_;  // of all the frames, by their addresses
  std::vector<Place> holders_;       // those of them that may have strings or dynamic arrays
  std::size_t visits_left_;          // so that a huge structure cannot make a step slow
};

}  // namespace duet::codegen::step
