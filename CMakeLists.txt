cmake_minimum_required(VERSION 3.22)
project(trellis LANGUAGES CXX)

option(TRELLIS_TESTS "Build the tests" OFF)
option(TRELLIS_STRICT "Treat warnings as errors" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# States and positions are ints that index vectors, hence no warning on a change of sign. No fused
# multiply-add, so that marks are the same on every processor.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
  -Wold-style-cast -Wnon-virtual-dtor -Wimplicit-fallthrough -ffp-contract=off
  $<$<BOOL:${TRELLIS_STRICT}>:-Werror>)
add_compile_definitions(_GLIBCXX_ASSERTIONS)

if(TRELLIS_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  include(GoogleTest)
endif()

# The program finds its data beside itself. These are links, so an edit counts at once.
set(TRELLIS_DATA ${PROJECT_BINARY_DIR}/share/trellis)
file(MAKE_DIRECTORY ${TRELLIS_DATA})
foreach(folder exercises fixtures grader/report/pages)
  cmake_path(GET folder FILENAME name)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${TRELLIS_DATA}/${name} SYMBOLIC)
endforeach()

add_subdirectory(reference)
add_subdirectory(exercises)
add_subdirectory(grader)
