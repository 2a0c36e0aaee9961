// An arena, or region: the memory in which trees live. Allocating moves a pointer along a large
// chunk, and everything is freed at once when the arena goes, so no node needs an owner.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

namespace duet {

// A sequence that lives in an arena. It is trivial, so a parser's value stack can hold one.
template <class T>
struct List {
  T* items;
  std::uint32_t count;

  const T* begin() const { return items; }
  const T* end() const { return items + count; }
  std::size_t size() const { return count; }
  bool empty() const { return count == 0; }
  const T& operator[](std::size_t index) const { return items[index]; }
  const T& front() const { return items[0]; }
  const T& back() const { return items[count - 1]; }
};

class Arena {
 public:
  template <class T>
  T* make(const T& value) {
    return std::construct_at(allocate<T>(1), value);
  }

  // Consumes `list`, which must be empty or the result of an earlier `append`. A list's capacity
  // is not stored: it is the length rounded up to a power of two.
  template <class T>
  List<T> append(List<T> list, const std::type_identity_t<T>& item) {
    if (list.empty() || std::has_single_bit(list.count)) {
      T* larger = allocate<T>(list.empty() ? 1 : 2 * list.size());
      std::uninitialized_copy(list.begin(), list.end(), larger);
      list.items = larger;
    }
    std::construct_at(list.items + list.count++, item);
    return list;
  }

  template <class T>
  List<T> list(std::initializer_list<T> items) {
    List<T> result{};
    for (const T& item : items) result = append(result, item);
    return result;
  }

  std::string_view copy(std::string_view text);

  // Ends the life of everything in the arena, and keeps a little memory for what comes next.
  void clear();

 private:
  static constexpr std::size_t kAlignment = 8;

  template <class T>
  T* allocate(std::size_t count) {
    static_assert(std::is_trivially_destructible_v<T>, "an arena runs no destructors");
    static_assert(alignof(T) <= kAlignment);
    // NOLINTNEXTLINE(bugprone-sizeof-expression): lists of pointers are the usual case
    const std::size_t size = (count * sizeof(T) + kAlignment - 1) & ~(kAlignment - 1);
    if (size > left_) grow(size);
    void* memory = next_;
    next_ += size;
    left_ -= size;
    return static_cast<T*>(memory);
  }

  void grow(std::size_t at_least);

  std::vector<std::unique_ptr<std::byte[]>> chunks_;
  std::byte* next_ = nullptr;
  std::size_t left_ = 0;
};

}  // namespace duet
