// The page's compiler comes with a C++ library that cannot throw or catch. exceptions.cpp adds
// that.
#pragma once

#include <typeinfo>

namespace kit::harness {

// The type of the last exception that was thrown, or null if none was.
const std::type_info* last_thrown_type();
// That exception as a `type`, or null if it is none.
void* last_thrown_as(const std::type_info& type);

}  // namespace kit::harness
