// The functions that clang's code calls to throw and to catch, as the Itanium C++ ABI names them,
// on top of WebAssembly's own exceptions. std::exception_ptr is left out.
#include "exceptions.hpp"

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <exception>
#include <new>

namespace kit::harness {

// It lies just before the exception's object.
struct alignas(std::max_align_t) Thrown {
  const std::type_info* type = nullptr;
  void* (*destroy)(void*) = nullptr;
  void* as_caught = nullptr;
  Thrown* caught_before = nullptr;
  int handlers = 0;
  bool is_in_flight = false;
};

// A handler fills in the first two, and reads the third.
struct LandingPad {
  std::uintptr_t index;
  const std::uint8_t* table;
  std::intptr_t selector;
};

extern LandingPad landing_pad asm("__wasm_lpad_context");
void* allocate(std::size_t size) asm("__cxa_allocate_exception");
void release(void* object) asm("__cxa_free_exception");
[[noreturn]] void throw_new(void* object, const std::type_info* type,
                            void* (*destroy)(void*)) asm("__cxa_throw");
[[noreturn]] void throw_again() asm("__cxa_rethrow");
int choose_handler(Thrown* thrown) asm("_Unwind_CallPersonality");
void* object_for_handler(Thrown* thrown) asm("__cxa_get_exception_ptr");
void* begin_catch(Thrown* thrown) asm("__cxa_begin_catch");
void end_catch() asm("__cxa_end_catch");
// The page notes where the program is.
void tell_of_throw() asm("trellis_throws");

LandingPad landing_pad{};

namespace {

Thrown* last = nullptr;
Thrown* being_handled = nullptr;

// How libc++abi's type_info objects begin.
struct Catcher {
  virtual ~Catcher() = default;
  virtual void unused() const = 0;
  virtual void also_unused() const = 0;
  virtual bool can_catch(const std::type_info* thrown, void*& object) const = 0;
};

bool fits(Thrown* thrown, const std::type_info* handler) {
  thrown->as_caught = thrown + 1;
  return handler == nullptr ||
         reinterpret_cast<const Catcher*>(handler)->can_catch(thrown->type, thrown->as_caught);
}

[[noreturn]] void send_off(Thrown* thrown) {
  last = thrown;
  thrown->is_in_flight = true;
#ifdef __wasm__
  __builtin_wasm_throw(0, thrown);
#endif
  std::abort();
}

// A number in LEB128.
std::intptr_t next_number(const std::uint8_t*& at, bool is_signed = false) {
  std::intptr_t number = 0;
  std::intptr_t unit = 1;
  for (bool goes_on = true; goes_on; unit *= 128) {
    goes_on = *at >= 128;
    number += unit * (*at++ % 128);
  }
  return is_signed && number >= unit / 2 ? number - unit : number;
}

}  // namespace

#ifdef __wasm__
asm(".globl __cpp_exception\n.tagtype __cpp_exception i32\n__cpp_exception:");
#endif

void* allocate(std::size_t size) {
  auto* thrown = new (operator new(sizeof(Thrown) + size)) Thrown;
  return thrown + 1;
}

void release(void* object) { operator delete(static_cast<Thrown*>(object) - 1); }

void throw_new(void* object, const std::type_info* type, void* (*destroy)(void*)) {
  Thrown* thrown = static_cast<Thrown*>(object) - 1;
  thrown->type = type;
  thrown->destroy = destroy;
  tell_of_throw();
  send_off(thrown);
}

void throw_again() {
  if (being_handled == nullptr) std::terminate();
  send_off(being_handled);
}

// The function's table has a header, the first action of each landing pad, the actions in chains,
// and last the types that they catch, which are counted from the end.
int choose_handler(Thrown* thrown) {
  constexpr std::uint8_t left_out = 0xff;
  const std::uint8_t* at = landing_pad.table + 1;
  const std::intptr_t to_types = *at++ == left_out ? 0 : next_number(at);
  const std::uint8_t* types_end = at + to_types;
  ++at;
  const std::intptr_t to_actions = next_number(at);
  const std::uint8_t* actions = at + to_actions;
  std::intptr_t first = 0;
  for (std::uintptr_t pad = 0; pad <= landing_pad.index; ++pad) {
    next_number(at);
    first = next_number(at);
  }
  landing_pad.selector = 0;
  for (const std::uint8_t* action = first > 0 ? actions + first - 1 : nullptr; action != nullptr;) {
    const std::intptr_t selector = next_number(action, true);
    const std::type_info* handler = nullptr;
    if (selector > 0) std::memcpy(&handler, types_end - selector * sizeof(void*), sizeof(void*));
    if (selector > 0 && fits(thrown, handler)) {
      landing_pad.selector = selector;
      break;
    }
    const std::uint8_t* link = action;
    const std::intptr_t to_next = next_number(action, true);
    action = to_next == 0 ? nullptr : link + to_next;
  }
  return 0;
}

void* object_for_handler(Thrown* thrown) { return thrown->as_caught; }

void* begin_catch(Thrown* thrown) {
  thrown->is_in_flight = false;
  if (thrown->handlers++ == 0) {
    thrown->caught_before = being_handled;
    being_handled = thrown;
  }
  return thrown->as_caught;
}

void end_catch() {
  Thrown* thrown = being_handled;
  if (--thrown->handlers > 0) return;
  being_handled = thrown->caught_before;
  if (thrown->is_in_flight) return;
  if (last == thrown) last = nullptr;
  if (thrown->destroy != nullptr) thrown->destroy(thrown + 1);
  release(thrown + 1);
}

const std::type_info* last_thrown_type() { return last != nullptr ? last->type : nullptr; }

void* last_thrown_as(const std::type_info& type) {
  return fits(last, &type) ? last->as_caught : nullptr;
}

}  // namespace kit::harness
