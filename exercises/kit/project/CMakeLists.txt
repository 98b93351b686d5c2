# Open this folder in CLion, Visual Studio or VS Code. Each sample case is a test, which you can
# run or debug on its own. In a terminal:
#
#   cmake -B build
#   cmake --build build
#   ctest --test-dir build -C Debug --output-on-failure
#
# The grader does not read this file, or anything in samples/.
cmake_minimum_required(VERSION 3.20)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Debug CACHE STRING "Debug, so that breakpoints work" FORCE)
endif()
project(exercises LANGUAGES CXX)
enable_testing()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
if(MSVC)
  # C4716 would refuse a main() of yours that has no return, once it is renamed below.
  add_compile_options(/utf-8 /W3 /wd4267 /wd4716 /bigobj)
  set(include_first /FI)
else()
  # As in grading, char is signed, and an index that is out of bounds stops the program.
  add_compile_options(-Wall -Wno-sign-compare -Wno-narrowing -fsigned-char)
  add_compile_definitions(_GLIBCXX_ASSERTIONS _LIBCPP_HARDENING_MODE=_LIBCPP_HARDENING_MODE_FAST)
  set(include_first -include)
endif()
if(MINGW)
  add_link_options(-static)
endif()

# A source of your own that has a header of the same name, such as util.cpp with util.hpp.
file(GLOB own_headers RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS *.h *.hpp)
foreach(header IN LISTS own_headers)
  get_filename_component(name ${header} NAME_WE)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${name}.cpp AND NOT EXISTS ${PROJECT_SOURCE_DIR}/samples/${name}.samples.cpp)
    list(APPEND own_sources ${name}.cpp)
  endif()
endforeach()

file(GLOB sample_files RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS samples/*.samples.cpp)
foreach(samples IN LISTS sample_files)
  get_filename_component(id ${samples} NAME_WE)
  if(NOT EXISTS ${PROJECT_SOURCE_DIR}/${id}.cpp)
    message(WARNING "There is no ${id}.cpp here, so its samples are left out.")
    continue()
  endif()
  add_executable(${id}.samples ${id}.cpp ${id}.hpp ${samples} ${own_sources})
  target_include_directories(${id}.samples PRIVATE .)
  # As in grading, your file gets its header anyway, and a main() of your own does no harm.
  target_compile_options(${id}.samples PRIVATE "${include_first}${id}.hpp")
  set_source_files_properties(${id}.cpp PROPERTIES COMPILE_DEFINITIONS main=your_own_main)

  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${samples})
  file(STRINGS ${samples} lines REGEX "^SAMPLE\\(" ENCODING UTF-8)
  foreach(line IN LISTS lines)
    string(REGEX REPLACE "^SAMPLE\\( *([A-Za-z0-9_]+) *, *([A-Za-z0-9_]+).*" "\\1.\\2" name "${line}")
    add_test(NAME ${id}.${name} COMMAND ${id}.samples ${name})
    set_tests_properties(${id}.${name} PROPERTIES TIMEOUT 15 SKIP_RETURN_CODE 77)
  endforeach()
endforeach()
