# The core and the page's requests as WebAssembly. ../build.sh runs this with Emscripten, and names
# the folder of the libraries' sources.
cmake_minimum_required(VERSION 3.22)
project(trellis_wasm LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../../..)
include(${root}/grader/cmake/layers.cmake)
add_compile_options(-Os -fwasm-exceptions -ffp-contract=off -w)
add_compile_definitions(FMT_HEADER_ONLY UTF8PROC_STATIC)

set(sodium ${SOURCES}/libsodium/src/libsodium)
include_directories(SYSTEM ${SOURCES}/include ${SOURCES}/yaml-cpp/include ${SOURCES}/pugixml/src
  ${SOURCES}/utf8proc ${sodium}/include ${sodium}/include/sodium)
file(GLOB yaml ${SOURCES}/yaml-cpp/src/*.cpp)
add_library(yaml STATIC ${yaml})
set_target_properties(yaml PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
add_library(others STATIC ${SOURCES}/pugixml/src/pugixml.cpp ${SOURCES}/utf8proc/utf8proc.c
  ${sodium}/crypto_generichash/crypto_generichash.c
  ${sodium}/crypto_generichash/blake2b/ref/generichash_blake2b.c
  ${sodium}/crypto_generichash/blake2b/ref/blake2b-ref.c
  ${sodium}/crypto_generichash/blake2b/ref/blake2b-compress-ref.c
  ${sodium}/crypto_stream/chacha20/stream_chacha20.c
  ${sodium}/crypto_stream/chacha20/ref/chacha20_ref.c
  ${sodium}/sodium/utils.c)
target_compile_definitions(others PRIVATE CONFIGURED NATIVE_LITTLE_ENDIAN)

add_executable(core sodium_start.cpp)
set_target_properties(core PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set(core ${root}/grader/core)
compile_together(core ${root}/reference/src ${root}/reference/src/*)
compile_together(core ${core}/formats ${core}/formats/office)
compile_together(core ${core}/values)
compile_together(core ${core}/values/reading)
compile_together(core ${core}/judges ${core}/guesses ${core}/questions)
compile_together(core ${core}/catalogue ${core}/catalogue/* ${core}/catalogue/*/*)
compile_together(core ${core}/feedback ${core}/course ${core}/marking)
compile_together(core ${core}/clues)
compile_together(core ${core}/custom)
compile_together(core ${root}/grader/web/api)
target_include_directories(core PRIVATE ${core} ${root}/grader/web ${root}/exercises ${root}/exercises/kit
  ${root}/reference/include ${root}/reference/src)
target_compile_options(core PRIVATE -include ${PROJECT_SOURCE_DIR}/ranges.hpp)
target_link_libraries(core PRIVATE yaml others)
# The readers recurse as deep as the limits allow, which takes this stack.
target_link_options(core PRIVATE -O1 -fwasm-exceptions --no-entry -Wl,--fatal-warnings -sTOTAL_STACK=16MB -sINITIAL_MEMORY=32MB
  -sALLOW_MEMORY_GROWTH -sMODULARIZE -sENVIRONMENT=worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sASSERTIONS=0
  -sEXPORTED_FUNCTIONS=_trellis_reply,_malloc,_free --js-library ${PROJECT_SOURCE_DIR}/library.js)
set_target_properties(core PROPERTIES LINK_DEPENDS ${PROJECT_SOURCE_DIR}/library.js)
