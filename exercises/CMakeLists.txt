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

function(add_to_kit output source)
  add_custom_command(OUTPUT ${kit}/${output}
    COMMAND ${compiler} ${student_flags} -I${kit} -I${kit_source} ${ARGN} ${source} -o ${kit}/${output}
    DEPENDS ${source} ${kit}/kit.hpp ${kit_source}/wire.hpp ${kit_source}/harness.hpp ${header}
      ${precompiled} ${real_compiler}
    COMMENT "Building the kit's ${output}")
  set(kit_files ${kit_files} ${kit}/${output} PARENT_SCOPE)
endfunction()

configure_file(kit/kit.hpp ${kit}/kit.hpp COPYONLY)
add_to_kit(harness.o ${kit_source}/harness.cpp -c)
add_to_kit(kit.hpp.gch ${kit}/kit.hpp -x c++-header)
set(precompiled ${kit}/kit.hpp.gch)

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
  configure_file(kit/parts.cpp.in ${id}.cpp @ONLY)
  set(header ${kit}/${id}.hpp)
  configure_file(${folder}/${id}.hpp ${header} COPYONLY)
  add_to_kit(${id}.o ${CMAKE_CURRENT_BINARY_DIR}/${id}.cpp -c -include ${kit}/kit.hpp)
endforeach()
add_custom_target(trellis_kit ALL DEPENDS ${kit_files})

# Only to hold the harness, the starters and the model solutions to the project's warnings.
if(TRELLIS_TESTS)
  file(GLOB sources CONFIGURE_DEPENDS */*.cpp)
  add_library(exercise_sources OBJECT ${sources})
  target_include_directories(exercise_sources PRIVATE kit)
endif()
