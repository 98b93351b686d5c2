// The commands, apart from the parsing of their arguments. Each returns the exit status, or throws
// InputError or GraderError.
#pragma once

#include <map>

#include "formats/phrases.hpp"
#include "grading/class_files.hpp"

namespace trellis::grader {

enum ExitStatus { Done = 0, Failed = 1, BadInput = 2, OwnFault = 3 };

struct ListOptions {
  bool json = false;
  bool bank = false;
};
ExitStatus list_command(const ListOptions& options);

struct StartOptions {
  std::string id;
  std::string folder;
  bool written = false;
  std::string seed = "1";
};
ExitStatus start_command(const StartOptions& options);

struct SolveOptions {
  std::string id;
  std::string file;
  std::map<std::string, Strings> flags;  // the input's keys that were given as flags
  std::string out;
  std::string emit;
  bool steps = false;
  bool json = false;
};
ExitStatus solve_command(const SolveOptions& options);

struct CheckOptions {
  std::string path = ".";
  std::string only_case;
  bool json = false;
  bool watch = false;
  bool thorough = false;
  bool save = false;
  bool debug = false;
};
ExitStatus check_command(const CheckOptions& options);

struct WorkbookOptions {
  std::string out;
  bool code = false;
};
ExitStatus workbook_command(const WorkbookOptions& options);

struct GradeOptions {
  ClassFiles files;
  std::string shard;
  Strings only;
  int jobs = 0;
  bool unconfined = false;
};
ExitStatus grade_command(const GradeOptions& options);

struct MergeOptions {
  Strings shards;
  std::string out;
};
ExitStatus merge_command(const MergeOptions& options);

struct ExportOptions {
  std::string target;
  ClassFiles files;  // for a platform, `submissions` is the assignment
  int shards = 8;
};
ExitStatus export_command(const ExportOptions& options);

struct AutogradeOptions {
  std::string platform;
  std::string submission;
  std::string assignment;
  std::string metadata;
  std::string out;
  bool consume = false;
};
ExitStatus autograde_command(const AutogradeOptions& options);

struct NewOptions {
  std::string id;
  std::string folder;
  Strings input;
  std::string like;
};
ExitStatus new_command(const NewOptions& options);

struct FillOptions {
  std::string file;
  std::string out;
};
ExitStatus fill_command(const FillOptions& options);

ExitStatus doctor_command();
ExitStatus completion_command();

struct HandoutOptions {
  std::string assignment;
  std::string roster;
  std::string out;
  bool print = false;
};
ExitStatus handout_command(const HandoutOptions& options);

struct EquivOptions {
  std::string a;
  std::string b;
  bool json = false;
};
ExitStatus equiv_command(const EquivOptions& options);

struct ConvertOptions {
  std::string file;
  std::string out;
  std::string format;
};
ExitStatus draw_command(const ConvertOptions& options);
ExitStatus convert_command(const ConvertOptions& options);

ExitStatus verify_command(const Strings& ids);

}  // namespace trellis::grader
