# All that needs Linux: files, the sandbox, downloads, grading a class, reports and bundles.
find_package(Threads REQUIRED)
pkg_check_modules(linux REQUIRED IMPORTED_TARGET libseccomp libarchive)
find_path(MUSTACHE_INCLUDE kainjow/mustache.hpp REQUIRED)

add_layers(trellis_host system sandbox intake assignment report grading student bundles)
compile_together(trellis_host system sandbox intake assignment)
compile_together(trellis_host report grading student bundles)
target_include_directories(trellis_host PRIVATE ${MUSTACHE_INCLUDE})
target_link_libraries(trellis_host
  PUBLIC trellis_core Threads::Threads
  PRIVATE nlohmann_json::nlohmann_json pugixml PkgConfig::sodium PkgConfig::linux)
target_compile_options(trellis_host PRIVATE -O1)

# It is loaded into the compiler, so it takes none of a sanitizer's flags.
add_library(trellis_guard MODULE sandbox/guard/guard.cpp)
target_compile_options(trellis_guard PRIVATE -O1 -fno-sanitize=all)
target_link_options(trellis_guard PRIVATE -fno-sanitize=all -Wl,--as-needed)
target_link_libraries(trellis_guard PRIVATE ${CMAKE_DL_LIBS})
set_target_properties(trellis_guard PROPERTIES PREFIX "" OUTPUT_NAME guard UNITY_BUILD OFF
  LIBRARY_OUTPUT_DIRECTORY ${TRELLIS_DATA}/kit)
