# The kit as the sandbox needs it: headers, the precompiled kit.hpp, the harness, an object for each
# exercise, and the compiler's command line.
set(kit ${TRELLIS_DATA}/kit)
set(kit_source ${CMAKE_CURRENT_SOURCE_DIR}/kit)

# Students' code goes to the compiler itself, since a cache has no home in the sandbox.
# It is GCC whatever builds Trellis, since the feedback reads GCC's messages and stack traces.
set(compiler ${CMAKE_CXX_COMPILER})
if(NOT CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  find_program(TRELLIS_GXX g++ REQUIRED)
  set(compiler ${TRELLIS_GXX})
endif()
file(REAL_PATH ${compiler} real_compiler)
if(real_compiler MATCHES "ccache$")
  cmake_path(GET compiler FILENAME name)
  set(compiler /usr/bin/${name})
endif()

# The assertions turn a bad index into a crash, the same on every machine; char is signed for the
# same reason.
set(student_flags -std=c++20 -O1 -fsigned-char -D_GLIBCXX_ASSERTIONS)
# On aarch64, a program that gold has linked statically without --eh-frame-hdr aborts at any throw.
set(link_flags -Wl,--wrap=main,--build-id=none,-z,norelro -Wl,--eh-frame-hdr)
if(EXISTS /usr/bin/ld.gold)
  list(APPEND link_flags -fuse-ld=gold)
endif()
string(JOIN "\n" compile_lines ${compiler} ${student_flags})
string(JOIN "\n" link_lines ${link_flags})
file(CONFIGURE OUTPUT ${kit}/compile.txt CONTENT "${compile_lines}")
file(CONFIGURE OUTPUT ${kit}/link.txt CONTENT "${link_lines}")

# compile_for_kit(OUTPUT SOURCE [FLAGS ...] [DEPENDS ...])
function(compile_for_kit output source)
  cmake_parse_arguments(PARSE_ARGV 2 more "" "" "FLAGS;DEPENDS")
  cmake_path(GET output FILENAME name)
  add_custom_command(OUTPUT ${output}
    COMMAND ${compiler} ${student_flags} -I${kit} -I${kit_source} ${more_FLAGS} ${source} -o ${output}
    DEPENDS ${source} ${real_compiler} ${more_DEPENDS}
    COMMENT "Building the kit's ${name}" VERBATIM)
endfunction()

configure_file(kit/kit.hpp ${kit}/kit.hpp COPYONLY)
compile_for_kit(${kit}/kit.hpp.gch ${kit}/kit.hpp FLAGS -x c++-header)
set(harness_flags -c -include ${kit}/kit.hpp)
set(harness_headers ${kit}/kit.hpp.gch ${kit_source}/wire.hpp ${kit_source}/harness.hpp)
compile_for_kit(${kit}/harness.o ${kit_source}/harness.cpp
  FLAGS ${harness_flags} DEPENDS ${harness_headers} ${kit_source}/serving.hpp ${kit_source}/batch.hpp)
compile_for_kit(${kit}/sampler.o ${kit_source}/sampler.cpp FLAGS ${harness_flags} DEPENDS ${harness_headers})

# The exercises send much the same types, so all are compiled as one unit, in which each template is
# instantiated once. Hence no two of them may have a function or a struct of the same name.
set(all_parts ${CMAKE_CURRENT_BINARY_DIR}/parts.o)
file(READ kit/parts.cpp.in parts_template)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS kit/parts.cpp.in)

file(GLOB descriptions CONFIGURE_DEPENDS */exercise.yaml)
foreach(description IN LISTS descriptions)
  cmake_path(GET description PARENT_PATH folder)
  cmake_path(GET folder FILENAME id)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${description})
  file(READ ${description} text)
  string(REGEX MATCHALL "function: *[a-z0-9_]+" functions "${text}")
  if(NOT functions)
    continue()
  endif()
  list(TRANSFORM functions REPLACE "function: *" "")
  list(TRANSFORM functions REPLACE ".+" "[[gnu::weak]] decltype(\\0) \\0" OUTPUT_VARIABLE declarations)
  list(TRANSFORM functions REPLACE ".+" "part(\"\\0\", &::\\0)" OUTPUT_VARIABLE parts)
  list(JOIN declarations ";\n" weak_declarations)
  list(JOIN parts ", " part_list)
  string(MAKE_C_IDENTIFIER trellis_parts_of_${id} symbol)
  string(CONFIGURE "${parts_template}" parts_text @ONLY)
  string(APPEND all_parts_text "${parts_text}\n")
  configure_file(${folder}/${id}.hpp ${kit}/${id}.hpp COPYONLY)
  list(APPEND exercise_headers ${kit}/${id}.hpp)

  # The linker cuts out what this exercise needs, so that a student's program links nothing more.
  add_custom_command(OUTPUT ${kit}/${id}.o
    COMMAND ${compiler} -r -nostdlib -fno-use-linker-plugin ${all_parts} -o ${kit}/${id}.o
      -Wl,--gc-sections,--undefined=${symbol},--defsym=trellis_parts=${symbol}
    DEPENDS ${all_parts}
    COMMENT "Building the kit's ${id}.o" VERBATIM)
  list(APPEND exercise_objects ${kit}/${id}.o)
endforeach()

file(CONFIGURE OUTPUT parts.cpp CONTENT "@all_parts_text@" @ONLY)
compile_for_kit(${all_parts} ${CMAKE_CURRENT_BINARY_DIR}/parts.cpp
  FLAGS ${harness_flags} -ffunction-sections -fdata-sections
  DEPENDS ${harness_headers} ${exercise_headers})
add_custom_target(trellis_kit ALL DEPENDS ${kit}/kit.hpp.gch ${kit}/harness.o ${kit}/sampler.o
  ${exercise_objects})

if(NOT TRELLIS_TESTS)
  return()
endif()

# Only to hold the harness, the starters and the model solutions to the project's warnings. They
# share one unit, each in a namespace of its own, so whatever they include has to come first.
file(GLOB sources CONFIGURE_DEPENDS */*.cpp examples/*/*.cpp)
list(REMOVE_ITEM sources ${kit_source}/harness.cpp ${kit_source}/sampler.cpp)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
foreach(source IN LISTS sources)
  cmake_path(GET source PARENT_PATH folder)
  file(STRINGS ${source} includes REGEX "^#include")
  list(TRANSFORM includes REPLACE "\"(.+)\"" "\"${folder}/\\1\"")
  list(APPEND all_includes ${includes})
  file(RELATIVE_PATH name ${PROJECT_SOURCE_DIR} ${source})
  string(MAKE_C_IDENTIFIER ${name} name)
  string(APPEND all_sources "namespace ${name} {\n#include \"${source}\"\n}\n")
endforeach()
list(REMOVE_DUPLICATES all_includes)
list(JOIN all_includes "\n" all_includes)
file(CONFIGURE OUTPUT sources.cpp CONTENT "@all_includes@\n@all_sources@" @ONLY)
add_library(exercise_sources OBJECT kit/harness.cpp kit/sampler.cpp ${CMAKE_CURRENT_BINARY_DIR}/sources.cpp)
target_include_directories(exercise_sources PRIVATE kit)

# This is never built: clang-tidy takes each file's command from it.
add_library(exercise_units OBJECT EXCLUDE_FROM_ALL ${sources})
target_include_directories(exercise_units PRIVATE kit)
set_target_properties(exercise_sources exercise_units PROPERTIES UNITY_BUILD OFF)
