find_package(yaml-cpp REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(fmt REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(system REQUIRED IMPORTED_TARGET libutf8proc libseccomp libsodium)
pkg_check_modules(archives REQUIRED IMPORTED_TARGET libarchive)
find_path(CLI11_INCLUDE CLI/CLI.hpp REQUIRED)
find_path(MUSTACHE_INCLUDE kainjow/mustache.hpp REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp)
  add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()

file(GLOB sources CONFIGURE_DEPENDS
  formats/*.cpp values/*.cpp judge/*.cpp paper/*.cpp catalogue/*.cpp catalogue/*/*.cpp
  course/*.cpp sandbox/*.cpp intake/*.cpp grading/*.cpp report/*.cpp bundles/*.cpp)
add_library(trellis_grader STATIC ${sources})
target_include_directories(trellis_grader
  PUBLIC . ${PROJECT_SOURCE_DIR}/exercises/kit
  PRIVATE ${PROJECT_SOURCE_DIR}/exercises ${MUSTACHE_INCLUDE})
target_link_libraries(trellis_grader
  PUBLIC trellis::reference fmt::fmt Threads::Threads
  PRIVATE yaml-cpp::yaml-cpp nlohmann_json::nlohmann_json pugixml PkgConfig::system PkgConfig::archives)

# It is loaded into the compiler, so it takes none of a sanitizer's flags.
add_library(trellis_guard MODULE sandbox/guard/guard.cpp)
target_compile_options(trellis_guard PRIVATE -O1 -fno-sanitize=all)
target_link_options(trellis_guard PRIVATE -fno-sanitize=all -Wl,--as-needed)
target_link_libraries(trellis_guard PRIVATE ${CMAKE_DL_LIBS})
set_target_properties(trellis_guard PROPERTIES PREFIX "" OUTPUT_NAME guard LIBRARY_OUTPUT_DIRECTORY ${TRELLIS_DATA}/kit)

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
add_executable(trellis ${commands})
target_include_directories(trellis PRIVATE ${CLI11_INCLUDE})
target_link_libraries(trellis PRIVATE trellis_grader)
set_target_properties(trellis PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(trellis trellis_kit trellis_guard)
set_source_files_properties(cli/main.cpp PROPERTIES COMPILE_DEFINITIONS TRELLIS_VERSION="${PROJECT_VERSION}"
  SKIP_PRECOMPILE_HEADERS ON)

# Its time goes to the compiler and to students' programs, so a first build had better be short.
target_compile_options(trellis_grader PRIVATE -O1)
target_compile_options(trellis PRIVATE -O0)

if(TRELLIS_TESTS)
  add_subdirectory(tests)
else()
  # This shortens a first build. With the tests it would get in the way of ccache and
  # clang-tidy, and hide a missing #include.
  foreach(target trellis_grader trellis)
    target_precompile_headers(${target} PRIVATE <algorithm> <filesystem> <functional> <map> <memory>
      <optional> <queue> <set> <string> <variant> <vector> <fmt/core.h>)
  endforeach()
endif()
