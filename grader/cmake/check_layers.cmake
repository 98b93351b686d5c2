# cmake -DFOLDER=grader/core "-DLAYERS=formats;values;…" -P check_layers.cmake
# Fails on a file that includes a later layer, and on one of the core that reaches for the machine.
# That the core cannot include the host needs no check: the host is not on its include path.
cmake_minimum_required(VERSION 3.22)

set(machine_headers "filesystem|fstream|iostream|cstdio|thread|mutex|future|atomic|chrono|ctime|csignal")
string(APPEND machine_headers "|(unistd|fcntl|signal|time|stdio|pthread|seccomp|archive|sys/[a-z]+)\\.h")
string(APPEND machine_headers "|fmt/(os|chrono|std)\\.h")
cmake_path(GET FOLDER FILENAME side)

file(GLOB_RECURSE files RELATIVE ${FOLDER} ${FOLDER}/*.cpp ${FOLDER}/*.hpp)
foreach(name IN LISTS files)
  string(REGEX MATCH "^[^/]+" layer ${name})
  list(FIND LAYERS ${layer} rank)
  if(rank EQUAL -1)
    message(SEND_ERROR "${side}/${name} is in none of the layers of ${side}/CMakeLists.txt")
    continue()
  endif()
  file(STRINGS ${FOLDER}/${name} includes REGEX "^ *# *include|R\"[a-z]*\\(")
  foreach(line IN LISTS includes)
    if(line MATCHES "R\"[a-z]*\\(")
      break()  # what follows is a text, which may be that of another program
    elseif(line MATCHES "[\"<]\\.\\./")
      message(SEND_ERROR "${side}/${name} has to name a header by its layer: ${line}")
    elseif(side STREQUAL "core" AND line MATCHES "[\"<](${machine_headers})[\">]")
      message(SEND_ERROR "${side}/${name} may use no file, process, thread or clock: ${line}")
    elseif(line MATCHES "[\"<]([a-z_]+)/")
      list(FIND LAYERS ${CMAKE_MATCH_1} included_rank)
      if(included_rank GREATER rank)
        message(SEND_ERROR "${side}/${name} may not include a later layer: ${line}")
      endif()
    endif()
  endforeach()
endforeach()
