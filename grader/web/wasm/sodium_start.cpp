// libsodium's own start picks code for the processor and opens a source of randomness. The core
// needs neither: it only hashes and runs a cipher, and the portable code for those is the default.
#include <cstdlib>

extern "C" int sodium_init() { return 0; }

extern "C" void sodium_misuse() { std::abort(); }
