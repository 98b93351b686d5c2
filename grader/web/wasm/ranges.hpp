// Emscripten 3.1.6 has a libc++ without the algorithms of std::ranges, so range-v3's stand in.
// Every file of the core is compiled with this before it.
#pragma once

#include <algorithm>
#include <range/v3/algorithm.hpp>

// NOLINTBEGIN(cert-dcl58-cpp)
_LIBCPP_BEGIN_NAMESPACE_STD
namespace ranges {
using ::ranges::adjacent_find;
using ::ranges::all_of;
using ::ranges::any_of;
using ::ranges::binary_search;
using ::ranges::copy;
using ::ranges::count;
using ::ranges::count_if;
using ::ranges::equal;
using ::ranges::fill;
using ::ranges::find;
using ::ranges::find_if;
using ::ranges::find_if_not;
using ::ranges::for_each;
using ::ranges::includes;
using ::ranges::is_permutation;
using ::ranges::is_sorted_until;
using ::ranges::lexicographical_compare;
using ::ranges::lower_bound;
using ::ranges::max;
using ::ranges::max_element;
using ::ranges::min;
using ::ranges::min_element;
using ::ranges::none_of;
using ::ranges::replace;
using ::ranges::replace_if;
using ::ranges::sort;
using ::ranges::upper_bound;

// range-v3's moves items onto themselves in a long list, and this libc++ then empties a string.
template <class Less = std::less<>, class Key = ::ranges::identity>
void stable_sort(auto& items, Less less = {}, Key key = {}) {
  std::stable_sort(items.begin(), items.end(), [&](const auto& a, const auto& b) {
    return less(::ranges::invoke(key, a), ::ranges::invoke(key, b));
  });
}
}  // namespace ranges
_LIBCPP_END_NAMESPACE_STD
// NOLINTEND(cert-dcl58-cpp)
