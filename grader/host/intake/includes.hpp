// File names as they come through uploads, and the headers of a student's own.
#pragma once

#include "intake/raw_files.hpp"
#include "system/archive.hpp"

namespace trellis::grader {

// "Nfa_Run (2).CPP" has the stem nfa-run-(2), the original nfa-run, the upload 2 and the ending
// .cpp.
struct LooseName {
  std::string stem;
  std::string original;
  int upload = 0;
  std::string ending;
};
LooseName loose_name(const std::string& file_name);

// What the lines `#include "…"` name.
Strings included_names(const std::string& source);

// Finds among `files` what `text`, the source `from`, includes, and what those include. Each goes
// into `headers` under a plain name, to which the including line is changed. The kit's own headers
// are never taken from a student. Other sources that the solution needs go there too. Returns the
// files that were used.
std::vector<const RawFile*> add_own_headers(std::string& text, const RawFile& from,
                                            const std::string& exercise,
                                            const std::vector<const RawFile*>& files,
                                            std::vector<NamedText>& headers);

}  // namespace trellis::grader
