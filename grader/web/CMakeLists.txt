# build.sh makes the page, apart from this build, so that grading never needs Emscripten or Node.
install(DIRECTORY ${TRELLIS_DATA}/workbook DESTINATION share/trellis COMPONENT program OPTIONAL)
if(NOT TRELLIS_TESTS)
  return()
endif()

# Only to hold the page's requests, and its harness for students' code, to the warnings and the linter.
file(GLOB requests CONFIGURE_DEPENDS api/*.cpp)
add_library(trellis_requests OBJECT ${requests})
target_include_directories(trellis_requests PRIVATE .)
target_link_libraries(trellis_requests PRIVATE trellis_core)

add_library(trellis_page_harness OBJECT program/harness.cpp program/exceptions.cpp)
target_include_directories(trellis_page_harness PRIVATE ${PROJECT_SOURCE_DIR}/exercises/kit)

foreach(name marks editor homework everybody code)
  add_test(NAME Workbook.${name} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/test.sh ${PROJECT_BINARY_DIR} ${name})
  set_tests_properties(Workbook.${name} PROPERTIES SKIP_RETURN_CODE 77)
endforeach()
