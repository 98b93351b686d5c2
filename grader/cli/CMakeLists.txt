# The options, and a few lines for each command.
find_path(CLI11_INCLUDE CLI/CLI.hpp REQUIRED)

file(GLOB commands CONFIGURE_DEPENDS *.cpp)
add_executable(trellis ${commands})
target_include_directories(trellis PRIVATE .. ${CLI11_INCLUDE})
target_link_libraries(trellis PRIVATE trellis_host)
target_compile_options(trellis PRIVATE -O0)
link_libraries_first(trellis)
target_compile_definitions(trellis PRIVATE TRELLIS_VERSION="${PROJECT_VERSION}")
set_target_properties(trellis PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
  UNITY_BUILD_BATCH_SIZE 0)
add_dependencies(trellis trellis_kit trellis_guard)
