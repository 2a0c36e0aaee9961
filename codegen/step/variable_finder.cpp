#include "codegen/step/variable_finder.h"

namespace duet::codegen::step {
namespace {

constexpr std::size_t kMaxVisits = 200'000;  // for one snapshot
constexpr std::size_t kMaxPartsAround = 100;

// A link names the field of a heap variable apart from the selectors that follow it.
Snapshot::Link with_field_named(Snapshot::Link link) {
  if (!link.to_heap || !link.part.starts_with('.')) return link;
  const std::size_t end = std::min(link.part.find_first_of(".[", 1), link.part.size());
  link.name = link.part.substr(1, end - 1);
  link.part.erase(0, end);
  return link;
}

}  // namespace

// A parameter or a result that comes by address counts too, if its memory is no other variable's.
VariableFinder::VariableFinder(const State& state, const Memory& memory)
    : ValueReader(state, memory), visits_left_(kMaxVisits) {
  for (std::size_t index = 0; index < state.frames.size(); ++index) {
    const State::Frame& frame = state.frames[index];
    for (const sema::Variable* variable : frame.routine->variables) {
      frame_ = &frame;
      const std::optional<Word> address = address_in_frame(*variable);
      if (!address || size_of(*variable->type) == 0) continue;
      if (is_indirect(*variable) && variable_around(*address)) continue;
      const Place place{
          *address, variable->type, &frame, {false, index, std::string(shown_name(*variable))}};
      variables_.emplace(*address, place);
      const bool is_open = variable->type->is(TypeKind::OpenArray);
      if ((is_open ? variable->type->element : variable->type)->managed) holders_.push_back(place);
    }
  }
}

std::optional<Snapshot::Link> VariableFinder::find(Word address, const Type* type, Word size) {
  const std::optional<Place> whole = variable_around(address);
  if (!whole) return std::nullopt;
  std::vector<Place> parts;
  list_parts_around(address, *whole, parts);

  const auto starts_here = [&](const Place& part) { return part.address == address; };
  const auto has_the_type = [&](const Place& part) {
    if (type == nullptr || !type->is(TypeKind::OpenArray))
      return starts_here(part) && part.type == type;
    const auto elements =
        part.type->is_array() ? elements_of(part.address, *part.type) : std::nullopt;
    return elements && elements->first == address && elements->count * elements->size == size;
  };
  const auto fits = [&](const Place& part) {
    return starts_here(part) && (size == 0 || size_of(*part.type) <= size);
  };
  auto found = std::ranges::find_if(parts, has_the_type);
  if (found == parts.end()) found = std::ranges::find_if(parts, fits);
  return with_field_named(found != parts.end() ? found->link : parts.back().link);
}

std::optional<Snapshot::Link> VariableFinder::find_earlier_holder(Word array) {
  const Word first = read_word(array, sizeof(Word));
  const std::optional<Place> holder =
      find_holder([&](const Elements& elements) { return elements.first == first; });
  if (!holder || holder->address == array) return std::nullopt;
  return with_field_named(holder->link);
}

// The variable that has this byte, or the dynamic array or long string that has it in an element.
std::optional<VariableFinder::Place> VariableFinder::variable_around(Word address) {
  if (const auto after = variables_.upper_bound(address); after != variables_.begin()) {
    const Place& variable = std::prev(after)->second;
    frame_ = variable.frame;
    if (address - variable.address < size_of(*variable.type)) return variable;
  }
  if (const auto after = state_.heap_numbers.upper_bound(address);
      after != state_.heap_numbers.begin()) {
    const auto found = state_.heap.find(std::prev(after)->second);
    if (found != state_.heap.end() &&
        address - found->second.address < std::max<Word>(found->second.type->size, 1))
      return Place{found->second.address, found->second.type, nullptr, {true, found->first, {}}};
  }
  if (!is_readable(address, 1)) return std::nullopt;
  return find_holder([&](const Elements& elements) { return elements.holds(address); });
}

// The first long string or dynamic array whose elements are wanted: in the frames, and then on the
// heap.
std::optional<VariableFinder::Place> VariableFinder::find_holder(const IsWanted& is_wanted) {
  for (Place& variable : holders_) {
    if (visits_left_ == 0) break;
    frame_ = variable.frame;
    if (std::optional<Place> found = search(variable, is_wanted)) return found;
  }
  for (const auto& [number, each] : state_.heap) {
    if (visits_left_ == 0) break;
    Place variable{each.address, each.type, nullptr, {true, number, {}}};
    if (std::optional<Place> found = search(variable, is_wanted)) return found;
  }
  return std::nullopt;
}

// Depth first. `place` goes down to each part in turn, and comes back.
std::optional<VariableFinder::Place> VariableFinder::search(Place& place,
                                                            const IsWanted& is_wanted) {
  if (visits_left_ == 0 || place.link.part.size() > kMaxPartLength) return std::nullopt;
  --visits_left_;
  const Word address = place.address;
  const Type& type = *place.type;
  const auto search_part = [&](Word part_address, const Type* part_type) {
    std::tie(place.address, place.type) = std::pair(part_address, part_type);
    std::optional<Place> found = search(place, is_wanted);
    std::tie(place.address, place.type) = std::pair(address, &type);
    return found;
  };
  for (const sema::Field* field : active_fields(address, type)) {
    if (!field->type->managed) continue;
    const WithinPart within(place.link.part, *field);
    if (auto found = search_part(address + field->offset, field->type)) return found;
  }
  const auto elements = type.is_indexable() ? elements_of(address, type) : std::nullopt;
  if (!elements || type.is(TypeKind::ShortString)) return std::nullopt;
  if (is_counted_pointer(type) && is_wanted(*elements)) return place;
  for (Int i = 0; type.element->managed && i < elements->count && visits_left_ > 0; ++i) {
    const WithinPart within(place.link.part, *elements, i);
    if (auto found = search_part(elements->address(i), type.element)) return found;
  }
  return std::nullopt;
}

// The place and those of its parts that hold the byte, outermost first. Variants may overlap.
void VariableFinder::list_parts_around(Word address, Place place, std::vector<Place>& parts) {
  if (parts.size() == kMaxPartsAround) return;
  parts.push_back(place);
  const Type& type = *place.type;
  for (const sema::Field* field : active_fields(place.address, type)) {
    const Word start = place.address + field->offset;
    if (address - start >= field->type->size) continue;
    const WithinPart within(place.link.part, *field);
    list_parts_around(address, {start, field->type, place.frame, place.link}, parts);
  }
  const auto elements = type.is_indexable() ? elements_of(place.address, type) : std::nullopt;
  if (!elements || !elements->holds(address)) return;
  const Int position = (address - elements->first) / elements->size;
  const WithinPart within(place.link.part, *elements, position);
  list_parts_around(address, {elements->address(position), type.element, place.frame, place.link},
                    parts);
}

}  // namespace duet::codegen::step
