#!/usr/bin/env bash
# symbols.sh LIBRARY…: fails if the libraries call for a file, a process, a thread or a clock.
set -euo pipefail
needed=$(nm --undefined-only --demangle --format=just-symbols "$@")
grep -q 'operator new' <<<"$needed"
calls='f?open(at)?(64)?|f?stat(64)?|read|write|fork|exec.*|system|popen|getenv|time|clock.*|pthread_.*'
! grep -E "^($calls|seccomp_.*|archive_.*)\$|^std::(filesystem|thread|chrono|cout|cerr|basic_[io]?fstream)" <<<"$needed"
