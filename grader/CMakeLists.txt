find_package(yaml-cpp REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(fmt REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(system REQUIRED IMPORTED_TARGET libutf8proc libseccomp libsodium)
find_path(CLI11_INCLUDE CLI/CLI.hpp REQUIRED)
find_path(MUSTACHE_INCLUDE kainjow/mustache.hpp REQUIRED)
if(NOT TARGET yaml-cpp::yaml-cpp)
  add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()

file(GLOB sources CONFIGURE_DEPENDS
  formats/*.cpp values/*.cpp judge/*.cpp paper/*.cpp catalogue/*.cpp catalogue/*/*.cpp
  course/*.cpp sandbox/*.cpp intake/*.cpp grading/*.cpp report/*.cpp)
add_library(trellis_grader STATIC ${sources})
target_include_directories(trellis_grader
  PUBLIC . ${PROJECT_SOURCE_DIR}/exercises/kit
  PRIVATE ${PROJECT_SOURCE_DIR}/exercises ${MUSTACHE_INCLUDE})
target_link_libraries(trellis_grader
  PUBLIC trellis::reference fmt::fmt Threads::Threads
  PRIVATE yaml-cpp::yaml-cpp nlohmann_json::nlohmann_json pugixml PkgConfig::system)

file(GLOB commands CONFIGURE_DEPENDS cli/*.cpp)
add_executable(trellis ${commands})
target_include_directories(trellis PRIVATE ${CLI11_INCLUDE})
target_link_libraries(trellis PRIVATE trellis_grader)
set_target_properties(trellis PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(trellis trellis_kit)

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
