find_package(rapidcheck REQUIRED)

file(GLOB tests CONFIGURE_DEPENDS *.cpp)
add_executable(grader_tests ${tests})
target_link_libraries(grader_tests PRIVATE
  trellis_grader nlohmann_json::nlohmann_json pugixml rapidcheck GTest::gmock_main)
# Beside the program, so that it finds the same data.
set_target_properties(grader_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_dependencies(grader_tests trellis)
gtest_discover_tests(grader_tests TEST_FILTER -SampleClass* PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)

# The sample class is graded once, for all the tests that read its report.
add_test(NAME SampleClass.Grades
  COMMAND trellis grade ${PROJECT_SOURCE_DIR}/fixtures/sample-class --out ${PROJECT_BINARY_DIR}/sample-report)
set_tests_properties(SampleClass.Grades PROPERTIES FIXTURES_SETUP sample_report)
gtest_discover_tests(grader_tests TEST_FILTER SampleClass* PROPERTIES FIXTURES_REQUIRED sample_report)
