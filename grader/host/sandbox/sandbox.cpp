#include "sandbox/sandbox.hpp"

#include <map>
#include <memory>
#include <set>

#include "formats/error.hpp"
#include "sandbox/program.hpp"
#include "system/bytes.hpp"

namespace trellis::grader {
namespace {

// Root's own $TMPDIR may be closed to the separate user.
fs::path scratch_parent(const Layers& layers) {
  std::error_code error;
  fs::path step;
  for (const fs::path& name : fs::weakly_canonical(temporary_folder(), error)) {
    const fs::perms rights = fs::status(step /= name, error).permissions();
    if (layers.separate_user && (rights & fs::perms::others_exec) == fs::perms::none) return "/tmp";
  }
  return temporary_folder();
}

// A rule of Landlock's does not hold on every file system: on WSL, not on /mnt/c.
bool is_readable_under_landlock(const fs::path& kit) {
  const std::optional<fs::path> head = find_on_path("head");
  if (!head) return false;
  View view{compiler_paths(*head), {}};
  view.readable.push_back(kit);
  const Descriptor ruleset = landlock_ruleset(view);
  const Descriptor output = Descriptor::in_memory();
  return run_process({.command = {*head, "-c1", kit / "kit.hpp"},
                      .descriptors = {output.number(), output.number(), output.number()},
                      .landlock_ruleset = ruleset.number()})
      .succeeded();
}

// Where the compiler would have no way into the kit's folder, it gets a link or a copy of what it
// needs.
void stage(const fs::path& file, const fs::path& folder) {
  const fs::path staged = folder / file.filename();
  std::error_code error;
  const bool is_public =
      (fs::status(file).permissions() & fs::perms::others_read) != fs::perms::none;
  if (is_public) fs::create_hard_link(fs::canonical(file), staged, error);
  if (is_public && !error) return;
  fs::copy_file(file, staged);
  fs::permissions(staged, fs::perms::others_read, fs::perm_options::add);
}

}  // namespace

Sandbox::Sandbox(const fs::path& kit, const Strings& exercises, Layers layers)
    : layers_(layers), scratch_(scratch_parent(layers)), kit_(fs::weakly_canonical(kit)) {
  if (!fs::exists(kit / "compile.txt")) throw GraderError("the kit is not built; use ./run");
  graded_flags_ = lines_of(read_text(kit / "compile.txt"));
  link_flags_ = lines_of(read_text(kit / "link.txt"));
  if (layers_.file_guard) guard_ = read_bytes(kit / "guard.so");
  if (!layers_.separate_user && (!layers_.landlock || is_readable_under_landlock(kit_))) return;

  const fs::path staged = scratch_.path() / "kit";
  fs::create_directory(staged);
  for (const fs::path& folder : {scratch_.path(), staged}) {
    fs::permissions(folder, fs::perms::owner_all | fs::perms::others_exec);
  }
  std::set<std::string> files{"kit.hpp", "kit.hpp.gch", "harness.o", "sampler.o"};
  for (const std::string& exercise : exercises) files.insert({exercise + ".hpp", exercise + ".o"});
  for (const std::string& file : files) {
    if (fs::exists(kit_ / file)) stage(kit_ / file, staged);
  }
  kit_ = staged;
}

Compiler Sandbox::compiler() const {
  return [this](const Source& source) {
    // Each is built when it is first asked for.
    const auto builds = std::make_shared<std::map<Build, Program>>();
    const auto built = [this, source, builds](Build build) -> const Program& {
      return builds->try_emplace(build, *this, source, build).first->second;
    };
    const Program& graded = built(Build::Graded);
    Compiled compiled{.output = graded.compiler_output(), .limit = graded.compiler_limit()};
    if (!graded.compiled()) return compiled;
    compiled.takes_batches = true;
    compiled.run = [built](std::string_view request, const RunLimits& limits) {
      return built(Build::Graded).run(request, limits);
    };
    compiled.profile = [built](std::string_view request, const RunLimits& limits) {
      const Program& program = built(Build::Sampled);
      return program.compiled() ? program.profile(request, limits) : std::vector<CallStack>{};
    };
    if (!layers_.may_run_sanitized()) return compiled;
    compiled.run_sanitized = [built](std::string_view request, const RunLimits& limits) {
      const Program& program = built(Build::Sanitized);
      return program.compiled() ? std::optional(program.run(request, limits)) : std::nullopt;
    };
    return compiled;
  };
}

}  // namespace trellis::grader
