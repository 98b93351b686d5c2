# A layer is a folder of the core or the host. It may include its own headers and those of the
# layers that are listed before it.

# add_layers(TARGET LAYER…) makes a static library for the layers in the current folder, whose
# build checks that rule.
function(add_layers target)
  add_library(${target} STATIC)
  target_include_directories(${target} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS *.cpp *.hpp)
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_layers.cmake)
  add_custom_command(OUTPUT layers.checked
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR} "-DLAYERS=${ARGN}" -P ${script}
    COMMAND ${CMAKE_COMMAND} -E touch layers.checked
    DEPENDS ${files} ${script}
    COMMENT "Checking the layers of ${target}" VERBATIM)
  add_custom_target(${target}_layers DEPENDS layers.checked)
  add_dependencies(${target} ${target}_layers)
endfunction()

# compile_together(TARGET FOLDER…) adds the sources in these folders, which the compiler reads as one
# file. Headers are then parsed and templates compiled once, but file-local names have to differ.
function(compile_together target first)
  list(TRANSFORM ARGV APPEND /*.cpp OUTPUT_VARIABLE patterns)
  list(POP_FRONT patterns)
  file(GLOB sources CONFIGURE_DEPENDS ${patterns})
  target_sources(${target} PRIVATE ${sources})
  string(MAKE_C_IDENTIFIER ${first} unit)
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
endfunction()

# Of a template's copies, such as those of std::set<int>, the linker keeps the first. A program that
# is not optimised, so that it compiles quickly, would thus slow the libraries down with its own.
function(link_libraries_first program)
  target_link_options(${program} PRIVATE -Wl,--whole-archive $<TARGET_FILE:trellis_reference>
    $<TARGET_FILE:trellis_core> $<TARGET_FILE:trellis_host> -Wl,--no-whole-archive)
endfunction()
