find_package(rapidcheck REQUIRED)

file(GLOB tests CONFIGURE_DEPENDS *.cpp)
add_executable(grader_tests ${tests})
target_link_libraries(grader_tests PRIVATE
  trellis_grader nlohmann_json::nlohmann_json pugixml rapidcheck GTest::gmock_main)
# Beside the program, so that it finds the same data.
set_target_properties(grader_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(grader_tests trellis)
gtest_discover_tests(grader_tests TEST_FILTER -SampleClass* PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)

if(TRELLIS_SANITIZE)
  foreach(library trellis_reference trellis_grader)
    target_compile_options(${library} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
  add_executable(trellis_fuzz fuzz/main.cpp fuzz_targets.cpp)
  target_link_options(trellis_fuzz PRIVATE -fsanitize=fuzzer)
  set_target_properties(trellis_fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
else()
  # Only to hold it to the warnings and the linter.
  add_library(trellis_fuzz OBJECT fuzz/main.cpp)
endif()
target_link_libraries(trellis_fuzz PRIVATE trellis_grader)

# The sample class is graded once, for all the tests that read its report.
add_test(NAME SampleClass.Grades
  COMMAND trellis grade ${PROJECT_SOURCE_DIR}/fixtures/sample-class --out ${PROJECT_BINARY_DIR}/sample-report)
set_tests_properties(SampleClass.Grades PROPERTIES FIXTURES_SETUP sample_report)
gtest_discover_tests(grader_tests TEST_FILTER SampleClass* PROPERTIES FIXTURES_REQUIRED sample_report)
