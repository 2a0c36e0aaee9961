// The memory allocator behind `new` and `dispose`, with segregated free lists: blocks come in
// classes by size, and each class has a list of its free blocks. A block stays in its class for
// good, so the header before it can be read even after `dispose`.
#include <bit>
#include <cstring>

#include "codegen/runtime/host.h"
#include "codegen/runtime/program.h"
#include "support/system.h"

namespace duet::runtime {
namespace {

constexpr std::size_t kChunkBytes = std::size_t{1} << 20;
constexpr std::size_t kHeaderBytes = 8;
constexpr int kFineClasses = 64;  // 8 bytes apart; above them, four to each doubling
constexpr int kClasses = kFineClasses + 4 * 40;
constexpr int kClassOffset = -4;
constexpr std::uint32_t kLiveMark = 0x11FE'F7EE;

// Under -g, a block waits until this many bytes have been disposed of after it.
constexpr std::size_t kQuarantineBytes = std::size_t{64} << 20;

struct FreeBlock {
  FreeBlock* next;
};

FreeBlock* free_lists[kClasses + 1];
char* chunk_next;
char* chunk_end;

int size_class_of(std::size_t size) {
  if (size <= std::size_t{8} * kFineClasses)
    return size <= 8 ? 1 : static_cast<int>((size + 7) / 8);
  const int width = std::bit_width(size - 1);
  return kFineClasses + 4 * (width - 10) + static_cast<int>((size - 1) >> (width - 3)) - 3;
}

std::size_t size_of(int size_class) {
  if (size_class <= kFineClasses) return std::size_t{8} * size_class;
  const int coarse = size_class - kFineClasses - 1;
  return static_cast<std::size_t>(5 + coarse % 4) << (coarse / 4 + 7);
}

template <class T>
T& header_field(void* block, int offset) {
  return *reinterpret_cast<T*>(static_cast<char*>(block) + offset);
}

char* map(std::size_t bytes, CallSite site) {
  void* memory = os::reserve_zeros(bytes);
  if (memory == nullptr) fail_for_memory(site);
  if (host != nullptr) host->allocated(memory, static_cast<Int>(bytes));
  return static_cast<char*>(memory);
}

[[gnu::noinline]] void* allocate_fresh(int size_class, std::size_t header, CallSite site) {
  const std::size_t bytes = size_of(size_class) + header;
  charge_memory(static_cast<Int>(bytes), site);
  char* block = nullptr;
  if (bytes > kChunkBytes / 8) {
    block = map(bytes, site);
  } else {
    if (bytes > static_cast<std::size_t>(chunk_end - chunk_next)) {
      chunk_next = map(kChunkBytes, site);
      chunk_end = chunk_next + kChunkBytes;
    }
    block = chunk_next;
    chunk_next += bytes;
  }
  if (header == 0) return block;
  header_field<std::uint16_t>(block + header, kClassOffset) = size_class;
  header_field<std::uint16_t>(block + header, kGenerationOffset) = 1;
  return block + header;
}

void* allocate(Int size, std::size_t header, CallSite site) {
  const int size_class = size_class_of(size);
  FreeBlock* block = free_lists[size_class];
  if (block == nullptr) return allocate_fresh(size_class, header, site);
  free_lists[size_class] = block->next;
  return block;
}

void add_to_free_list(void* block, int size_class) {
  auto* freed = static_cast<FreeBlock*>(block);
  freed->next = free_lists[size_class];
  free_lists[size_class] = freed;
}

}  // namespace

void* duet_allocate(Int size, CallSite site) { return allocate(size, 0, site); }

void duet_free(void* block, Int size) { add_to_free_list(block, size_class_of(size)); }

void* duet_allocate_marked(Int size, CallSite site) {
  void* block = allocate(size, kHeaderBytes, site);
  header_field<std::uint32_t>(block, kMarkOffset) = kLiveMark;
  return block;
}

void* duet_allocate_tagged(Int size, CallSite site) {
  void* block = duet_allocate_marked(size, site);
  const std::uintptr_t generation = header_field<std::uint16_t>(block, kGenerationOffset);
  return static_cast<char*>(block) + (generation << kGenerationShift);
}

// For a pointer that has no generation to show where it came from, such as one made by `@`.
void duet_check_from_new(void* block, CallSite site) {
  const std::uint32_t mark = header_field<std::uint32_t>(block, kMarkOffset);
  if (mark == kDisposedMark) duet_fail_disposed(site);
  if (mark != kLiveMark) fail(site, 204, "'dispose' of a pointer that did not come from 'new'");
}

// Takes the pointer without its generation. A block that has used up all its generations retires.
void duet_free_tagged(void* block) {
  header_field<std::uint32_t>(block, kMarkOffset) = kDisposedMark;
  if (++header_field<std::uint16_t>(block, kGenerationOffset) == 0) return;
  add_to_free_list(block, header_field<std::uint16_t>(block, kClassOffset));
}

void duet_free_marked(void* block) {
  static FreeBlock* oldest;
  static FreeBlock** newest = &oldest;
  static std::size_t waiting;
  header_field<std::uint32_t>(block, kMarkOffset) = kDisposedMark;
  *newest = static_cast<FreeBlock*>(block);
  newest = &(*newest)->next;
  *newest = nullptr;
  waiting += size_of(header_field<std::uint16_t>(block, kClassOffset));
  while (waiting > kQuarantineBytes && oldest->next != nullptr) {
    FreeBlock* released = oldest;
    oldest = oldest->next;
    const int size_class = header_field<std::uint16_t>(released, kClassOffset);
    waiting -= size_of(size_class);
    add_to_free_list(released, size_class);
  }
}

// For a very large variable, which is seldom used in full.
void duet_zero(void* variable, Int size) { os::clear_pages(static_cast<char*>(variable), size); }

// To the optimiser this may have written anything, so reading the variable is not undefined.
void duet_leave_unset(void* /*variable*/) {}

}  // namespace duet::runtime
