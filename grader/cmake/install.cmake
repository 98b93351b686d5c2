# The program and its data, and the Debian package of these and the library.
install(TARGETS trellis COMPONENT program)
set(data share/trellis)
install(DIRECTORY exercises fixtures grader/host/report/pages grader/host/bundles/scripts ${TRELLIS_DATA}/kit
  DESTINATION ${data} COMPONENT program)
install(FILES grader/host/bundles/scripts/completion.bash
  DESTINATION share/bash-completion/completions RENAME trellis COMPONENT program)
install(DIRECTORY docs DESTINATION share/doc/trellis COMPONENT program OPTIONAL)
install(FILES README.md DESTINATION share/doc/trellis COMPONENT program OPTIONAL)

# `export` packs the source, for platforms on which this build does not run.
install(FILES CMakeLists.txt DESTINATION ${data}/source COMPONENT program)
install(DIRECTORY reference exercises fixtures grader DESTINATION ${data}/source COMPONENT program
  PATTERN tests EXCLUDE PATTERN sample-class EXCLUDE PATTERN solution.cpp EXCLUDE)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The Trellis project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "exercise kit and autograder for finite automata and text search")
set(CPACK_PACKAGE_DESCRIPTION "Students check their constructions, and instructors grade a class.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Students' code is linked with objects of this compiler's making.
string(REGEX MATCH "^[0-9]+" major ${CMAKE_CXX_COMPILER_VERSION})
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++, g++-${major}")
else()
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "g++")
endif()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "graphviz, bubblewrap")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gdb, bash-completion")
# The package carries the workbook's page, so that is built first.
file(WRITE ${PROJECT_BINARY_DIR}/workbook.cmake "execute_process(COMMAND_ERROR_IS_FATAL ANY
  COMMAND [[${PROJECT_SOURCE_DIR}/grader/web/build.sh]] [[${PROJECT_BINARY_DIR}]])\n")
set(CPACK_INSTALL_SCRIPTS ${PROJECT_BINARY_DIR}/workbook.cmake)
include(CPack)
