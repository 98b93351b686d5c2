# Bytes in, results out. The core uses no process, thread, path or clock.
find_package(yaml-cpp REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)
if(NOT TARGET yaml-cpp::yaml-cpp)
  add_library(yaml-cpp::yaml-cpp ALIAS yaml-cpp)
endif()

add_layers(trellis_core formats values judges guesses questions catalogue feedback course clues marking proofs custom project)
compile_together(trellis_core formats formats/office)
compile_together(trellis_core values)
compile_together(trellis_core values/reading)
compile_together(trellis_core judges guesses questions)
compile_together(trellis_core catalogue catalogue/* catalogue/*/*)
compile_together(trellis_core feedback course marking proofs)
compile_together(trellis_core clues)
compile_together(trellis_core custom project)

target_include_directories(trellis_core
  PUBLIC ${PROJECT_SOURCE_DIR}/exercises/kit
  PRIVATE ${PROJECT_SOURCE_DIR}/exercises)
target_link_libraries(trellis_core
  PUBLIC trellis::reference fmt::fmt
  PRIVATE yaml-cpp::yaml-cpp nlohmann_json::nlohmann_json pugixml PkgConfig::utf8proc PkgConfig::sodium)
# Most of grading's time goes to the compiler and to students' programs, so a short build matters
# more here than the last bit of speed.
target_compile_options(trellis_core PRIVATE -O1)
