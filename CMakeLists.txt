cmake_minimum_required(VERSION 3.22)
project(trellis VERSION 1.0.0 LANGUAGES CXX)

# Another project that fetches this one gets the library alone, which depends on nothing.
option(TRELLIS_PROGRAM "Build the program as well as the library" ${PROJECT_IS_TOP_LEVEL})
option(TRELLIS_TESTS "Build the tests" OFF)
option(TRELLIS_STRICT "Treat warnings as errors" OFF)
option(TRELLIS_SANITIZE "With clang: add ASan, UBSan and the fuzzer" OFF)
option(TRELLIS_UNITY "Compile many source files at once, which is several times faster" ON)

set(CMAKE_UNITY_BUILD ${TRELLIS_UNITY})
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# States and positions are ints that index vectors, hence no warning on a change of sign. No fused
# multiply-add, so that marks are the same on every processor.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
  -Wold-style-cast -Wnon-virtual-dtor -Wimplicit-fallthrough -ffp-contract=off
  $<$<BOOL:${TRELLIS_STRICT}>:-Werror>)
# Where many files are compiled as one, GCC takes each of them for a header.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
add_compile_definitions(_GLIBCXX_ASSERTIONS)
if(TRELLIS_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -gline-tables-only)
  add_link_options(-fsanitize=address,undefined)
endif()

if(TRELLIS_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  include(GoogleTest)
endif()

add_subdirectory(reference)
if(NOT TRELLIS_PROGRAM)
  return()
endif()

# The program finds its data beside itself. These are links, so an edit counts at once.
set(TRELLIS_DATA ${PROJECT_BINARY_DIR}/share/trellis)
file(MAKE_DIRECTORY ${TRELLIS_DATA}/source)
foreach(folder exercises fixtures grader/host/report/pages grader/host/bundles/scripts)
  cmake_path(GET folder FILENAME name)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${folder} ${TRELLIS_DATA}/${name} SYMBOLIC)
endforeach()
foreach(name CMakeLists.txt reference exercises fixtures grader)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${name} ${TRELLIS_DATA}/source/${name} SYMBOLIC)
endforeach()

add_subdirectory(exercises)
add_subdirectory(grader)
include(grader/cmake/install.cmake)
