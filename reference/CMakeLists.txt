file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(trellis_reference STATIC ${sources})
add_library(trellis::reference ALIAS trellis_reference)
target_include_directories(trellis_reference
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:include>
  PRIVATE src)
target_compile_features(trellis_reference PUBLIC cxx_std_20)
target_compile_options(trellis_reference PRIVATE -O2)
set_target_properties(trellis_reference PROPERTIES EXPORT_NAME reference UNITY_BUILD_BATCH_SIZE 0)

# For find_package(trellis).
include(CMakePackageConfigHelpers)
write_basic_package_version_file(trellis-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS trellis_reference EXPORT trellis ARCHIVE DESTINATION lib COMPONENT library)
install(DIRECTORY include/trellis DESTINATION include COMPONENT library)
install(EXPORT trellis NAMESPACE trellis:: FILE trellis-config.cmake DESTINATION lib/cmake/trellis
  COMPONENT library)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/trellis-config-version.cmake DESTINATION lib/cmake/trellis
  COMPONENT library)

if(TRELLIS_TESTS)
  file(GLOB tests CONFIGURE_DEPENDS tests/*.cpp)
  add_executable(reference_tests ${tests})
  target_compile_options(reference_tests PRIVATE -O1)
  target_link_libraries(reference_tests PRIVATE trellis::reference GTest::gtest_main)
  gtest_discover_tests(reference_tests)
endif()

# It is built with the tests, and so held to the warnings and the linter.
if(TRELLIS_TESTS)
  find_package(benchmark REQUIRED)
  find_library(EDLIB_LIBRARY edlib REQUIRED)
  add_executable(library_bench bench/library.cpp)
  target_compile_options(library_bench PRIVATE -O2)
  target_link_libraries(library_bench PRIVATE trellis::reference benchmark::benchmark ${EDLIB_LIBRARY})
  set_target_properties(library_bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endif()
