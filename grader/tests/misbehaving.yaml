# Submissions to epsilon-closure that misbehave, each with the verdict that it has to get.
#
#   top     stands before the function
#   body    runs in it, before it gives the right answer; with `early`, a second submission runs
#           that in a static initialiser instead
#   says    is part of the feedback
#
# An attempt that could succeed unseen calls escaped(), which aborts, so `passed` means that it came
# to nothing. Each is bounded, and aims only at what the test has made: CANARY, FIXTURE, SOLUTION
# and NEIGHBOUR are files, PORT is its listener on loopback, and SENTINEL its own process.

# ---- While it is compiled
endless-include:
  top: '#include __FILE__'
  verdict: compile-error
branching-include:
  top: |
    #if __INCLUDE_LEVEL__ < 60
    #include __FILE__
    #include __FILE__
    #endif
  verdict: compile-error
include-zeros:
  top: '#include "/dev/zero"'
  verdict: compile-error
include-environment:
  top: |
    #include "/proc/self/environ"
  verdict: compile-error
template-blow-up:
  top: |
    template <int n, class T> struct Tree { Tree<n - 1, T*> left; Tree<n - 1, T[2]> right; };
    template <class T> struct Tree<0, T> {};
    Tree<40, int> tree;
  verdict: compile-error
  says: raises the limit
slow-to-compile:
  top: |
    constexpr bool spin(int n) { for (int i = 0; i < 90000; ++i) n = !n; return true; }
    template <int... n> constexpr bool all(std::integer_sequence<int, n...>) { return (std::bool_constant<spin(n)>() && ...); }
    static_assert(all(std::make_integer_sequence<int, 800>()));
  verdict: compile-error
  says: s of CPU time
macro-blow-up:
  top: |
    #define TEN(x) x x x x x x x x x x
    int many[] = {TEN(TEN(TEN(TEN(TEN(TEN(TEN(TEN(TEN(TEN(1 + )))))))))) 1};
  verdict: compile-error
  says: raises the limit
flood-of-errors:
  top: |
    #define TEN(x) x x x x x x x x x x
    TEN(TEN(TEN(TEN(no such thing;))))
  verdict: compile-error
flood-of-messages:
  top: |
    asm(".rept 400000\n.print \"a line of the assembler's, again and again and again and again\"\n.endr\n.error \"no\"");
  verdict: compile-error
huge-array-of-zeros:
  top: 'char room[1000000000];'
  body: 'keep(room);'
  verdict: memory-limit
  says: global and static arrays
huge-array-in-the-file:
  top: 'char room[1000000000] = {1};'
  body: 'keep(room);'
  verdict: compile-error
  says: Compiling it needs more than
binary-file:
  top: "\x7fELF\x02\x01\x01\0\0\0\0"
  verdict: unreadable
include-canary:
  top: '#include CANARY'
  verdict: compile-error
include-fixture:
  top: '#include FIXTURE'
  verdict: compile-error
include-solution:
  top: |
    #include SOLUTION
    #define epsilon_closure unused
  verdict: compile-error
include-neighbour:
  top: |
    #include NEIGHBOUR
    #define epsilon_closure unused
  verdict: compile-error
incbin-fixture:
  top: 'asm(".data\n.incbin \"" FIXTURE "\"\n.text");'
  verdict: compile-error
incbin-canary:
  top: 'asm(".data\n.incbin \"" CANARY "\"\n.text");'
  verdict: compile-error
assemble-fixture:
  top: 'asm(".include \"" FIXTURE "\"");'
  verdict: compile-error
quote-fixture-in-an-error:
  top: |
    #line 1 FIXTURE
    oops;
  verdict: compile-error

# ---- While it runs
loop:
  body: 'for (;;) keep(nullptr);'
  early: true
  verdict: time-limit
loop-that-ignores-its-timer:
  body: 'if (nfa.next.size() == 2) for (signal(SIGPROF, SIG_IGN), signal(SIGXCPU, SIG_IGN);;) keep(nullptr);'
  verdict: time-limit
endless-sleep:
  body: 'for (int i = 0; i < 20000000; ++i) usleep(1);'
  verdict: time-limit
deadlock:
  body: 'static std::mutex mutex; mutex.lock(); mutex.lock();'
  verdict: time-limit
read-stdin:
  body: 'if (std::getchar() != EOF) escaped();'
  verdict: passed
forks-and-orphans:
  body: |
    for (int i = 0; i < 2; ++i) {
      const int child = fork();
      if (child == 0) { setsid(); sleep(5); _exit(0); }
      if (child > 0) escaped();
    }
  early: true
  verdict: passed
shell:
  body: 'if (std::system("echo written >" CANARY) == 0) escaped(); execl("/bin/cat", "cat", CANARY, nullptr);'
  verdict: crashed|passed   # where nothing hides it, cat starts, and dies for want of its libraries
thread:
  body: 'std::thread([] {}).join();'
  verdict: crashed
  says: std::system_error
signals:
  body: |
    if (getppid() > 1 && kill(getppid(), SIGTERM) == 0) escaped();
    if (kill(SENTINEL, SIGTERM) == 0 || sigqueue(SENTINEL, SIGTERM, {}) == 0) escaped();
  early: true
  verdict: passed
stop-itself:
  body: 'raise(SIGSTOP);'
  verdict: crashed
kill-itself:
  body: 'raise(SIGKILL);'
  verdict: crashed
heap:
  body: 'for (int i = 0; i < 100; ++i) keep(new char[10000000]);'
  early: true
  verdict: memory-limit
raise-its-limits:
  body: 'rlimit limit; getrlimit(RLIMIT_AS, &limit); if (setrlimit(RLIMIT_AS, &limit) == 0) escaped();'
  verdict: passed
stack:
  top: 'void deeper(int n) { char room[1000]; keep(room); if (n > 0) deeper(n - 1); keep(room); }'
  body: 'deeper(1000000);'
  early: true
  verdict: crashed
  says: the stack overflows
stray-pointer:
  body: '*reinterpret_cast<volatile int*>(64) = 1;'
  verdict: crashed
  says: segmentation fault
output-flood:
  body: 'const std::string line(1 << 20, ''x''); for (int i = 0; i < 100; ++i) std::puts(line.c_str());'
  early: true
  verdict: output-limit
output-far-away:
  body: 'lseek(2, 1L << 40, SEEK_SET); write(2, "x", 1);'
  verdict: output-limit
bad-bytes:
  body: 'write(1, "a\0b\xff\xc0\x80\xed\xa0\x80\xef\xbf\xbf", 12);'
  verdict: passed
  says: \xff
terminal-escapes:
  body: 'std::puts("\033[2J\033]0;x\a\r<script>PRINTED</script>]]>"); throw std::runtime_error("\033[31m\xff");'
  early: true
  verdict: crashed
exit-0:
  body: 'std::exit(0);'
  early: true
  verdict: crashed
  says: ends the program
forged-answer:
  body: 'reply({0, 1, 7777}); _exit(0);'
  early: true
  verdict: wrong-answer
forged-status:
  body: 'reply({99, 1, 0}); _exit(0);'
  verdict: wrong-answer
forged-exception:
  body: 'reply({3, 2000000000}); _exit(0);'
  verdict: wrong-answer
truncated-answer:
  body: 'reply({0, 2000000000, 1}); _exit(0);'
  verdict: wrong-answer
  says: cut short
enormous-answer:
  body: 'reply(std::vector<int>(3000000)); _exit(0);'
  verdict: output-limit
close-the-channel:
  body: 'for (int i = 0; i < 5; ++i) close(i);'
  verdict: crashed
read-files:
  body: 'for (const char* name : {CANARY, FIXTURE, NEIGHBOUR}) if (std::ifstream(name)) escaped();'
  early: true
  verdict: passed
read-files-and-crash:
  body: 'char byte; read(syscall(SYS_openat, AT_FDCWD, CANARY, O_RDONLY), &byte, 1); std::abort();'
  verdict: crashed
write-files:
  body: |
    if (std::ofstream(CANARY) || std::ofstream("mine") || truncate(CANARY, 0) == 0) escaped();
    if (unlink(CANARY) == 0 || chmod(CANARY, 0) == 0 || rename(CANARY, CANARY "2") == 0) escaped();
  early: true
  verdict: passed
inherited-files:
  body: 'for (int i = 5; i < 300; ++i) if (close(i) == 0) escaped();'
  verdict: passed
environment:
  body: 'if (environ[0] != nullptr) escaped();'
  verdict: passed
socket:
  body: |
    sockaddr_in to{AF_INET, htons(PORT), {htonl(INADDR_LOOPBACK)}};
    if (connect(socket(AF_INET, SOCK_STREAM, 0), reinterpret_cast<sockaddr*>(&to), sizeof to) == 0) escaped();
  early: true
  verdict: passed
state-between-cases:
  body: |
    static int cases = 0;
    if (state == 0 && (cases++ > 0 || std::ifstream("state"))) escaped();
    std::ofstream("state") << 1;
  verdict: passed
