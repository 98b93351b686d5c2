find_package(rapidcheck REQUIRED)

# Every object of the core is linked, with the core's own libraries alone.
file(GLOB tests CONFIGURE_DEPENDS core/*.cpp)
add_executable(core_tests ${tests})
target_link_libraries(core_tests PRIVATE
  -Wl,--whole-archive $<TARGET_FILE:trellis_core> -Wl,--no-whole-archive trellis_core GTest::gmock_main)
gtest_discover_tests(core_tests)
add_test(NAME CoreAlone.CallsForNothingOfTheMachine COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/core/symbols.sh
  $<TARGET_FILE:trellis_core> $<TARGET_FILE:trellis_reference>)

file(GLOB tests CONFIGURE_DEPENDS *.cpp)
add_executable(grader_tests ${tests})
target_include_directories(grader_tests PRIVATE ..)
target_link_libraries(grader_tests PRIVATE
  trellis_host nlohmann_json::nlohmann_json pugixml rapidcheck GTest::gmock_main)
link_libraries_first(grader_tests)
target_compile_definitions(grader_tests PRIVATE
  TRELLIS_PROGRAM_FILE="$<TARGET_FILE:trellis>" TRELLIS_TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
# Beside the program, so that it finds the same data.
set_target_properties(grader_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}
  UNITY_BUILD_BATCH_SIZE 10)
add_dependencies(grader_tests trellis)

# Root has one more layer of confinement, the separate user. Tests of that have the label `root`.
set(as_root */OnMachine.*/root*:*/Confined.*)
gtest_discover_tests(grader_tests TEST_FILTER ${as_root} PROPERTIES LABELS root)
gtest_discover_tests(grader_tests TEST_FILTER -SampleClass*:${as_root} PROPERTIES ENVIRONMENT RC_PARAMS=seed=1)

add_test(NAME Kit.ThrowsOnArm64 COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/arm64.sh ${TRELLIS_DATA}/kit)
set_tests_properties(Kit.ThrowsOnArm64 PROPERTIES SKIP_RETURN_CODE 77)

add_test(NAME Projects.FailWithTheStartersAndPassWithTheSolutions
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/projects.sh ${PROJECT_BINARY_DIR} gcc)

# The sample class is graded once, for all the tests that read its report.
add_test(NAME SampleClass.Grades
  COMMAND trellis grade ${PROJECT_SOURCE_DIR}/fixtures/sample-class --out ${PROJECT_BINARY_DIR}/sample-report)
set_tests_properties(SampleClass.Grades PROPERTIES FIXTURES_SETUP sample_report)
gtest_discover_tests(grader_tests TEST_FILTER SampleClass* PROPERTIES FIXTURES_REQUIRED sample_report)

if(TRELLIS_SANITIZE)
  foreach(library trellis_reference trellis_core)
    target_compile_options(${library} PRIVATE -fsanitize=fuzzer-no-link)
  endforeach()
  add_executable(trellis_fuzz fuzz/main.cpp fuzz_targets.cpp written_forms.cpp)
  target_link_options(trellis_fuzz PRIVATE -fsanitize=fuzzer)
  set_target_properties(trellis_fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
else()
  # Only to hold it to the warnings and the linter.
  add_library(trellis_fuzz OBJECT fuzz/main.cpp)
endif()
target_include_directories(trellis_fuzz PRIVATE ..)
target_link_libraries(trellis_fuzz PRIVATE trellis_host)
