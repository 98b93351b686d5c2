#include "sandbox/program.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <link.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

#include "formats/error.hpp"
#include "formats/limits.hpp"
#include "sandbox/samples.hpp"
#include "system/bytes.hpp"
#include "wire.hpp"

namespace trellis::grader {
namespace {

constexpr std::size_t mib = 1U << 20U;
constexpr std::size_t compiler_file_mib = 64;
constexpr std::size_t max_reply_bytes = 8 * mib;
constexpr const char* own_parts_file = ".parts.o";

// The wall clock only catches a process that is blocked, so it may be far beyond any real load.
double wall_seconds(double cpu_seconds) { return 20 + 10 * cpu_seconds; }

std::string head_and_tail(const Descriptor& file, std::size_t each) {
  const std::size_t size = file.size();
  if (size <= 2 * each) return file.read(size);
  return fmt::format("{}\n[{} bytes left out]\n{}", file.read(each), size - 2 * each,
                     file.read(each, size - each));
}

// By the executable's list of segments.
std::size_t image_bytes(const fs::path& executable) {
  const Descriptor file(open(executable.c_str(), O_RDONLY | O_CLOEXEC));
  ElfW(Ehdr) header{};
  if (pread(file.number(), &header, sizeof header, 0) != sizeof header) return 0;
  std::size_t bytes = 0;
  for (std::size_t i = 0; i < header.e_phnum; ++i) {
    ElfW(Phdr) segment{};
    const auto at = static_cast<off_t>(header.e_phoff + i * sizeof segment);
    if (pread(file.number(), &segment, sizeof segment, at) > 0 && segment.p_type == PT_LOAD)
      bytes += segment.p_memsz;
  }
  return bytes;
}

// What a tool says of itself begins with its name. A line with a place in it, or with a quotation,
// holds the student's own words.
bool is_about_the_tool(const std::string& line) {
  const std::string lead = line.substr(0, line.find(": "));
  return !line.starts_with(' ') && lead.find(':') == npos;
}

std::string limit_met(const Exit& exit, const std::string& output) {
  Strings lines = lines_of(output);
  std::erase_if(lines, [](const std::string& line) { return !is_about_the_tool(line); });
  const auto says = [told = join(lines, "\n")](const char* text) {
    return told.find(text) != npos;
  };
  // Under bubblewrap the compiler's time is not counted to the process that is waited for.
  if (exit.past_wall_limit || exit.cpu_seconds >= limit(Limit::CompileSeconds) ||
      says("CPU time limit exceeded")) {
    return past_limit(Limit::CompileSeconds,
                      fmt::format("{} s of CPU time", limit(Limit::CompileSeconds)));
  }
  if (says("memory exhausted") || says("out of memory")) {
    return past_limit(Limit::CompileMemory,
                      fmt::format("{} MiB of memory", limit(Limit::CompileMemory)));
  }
  if (exit.signal == SIGXFSZ || says("File size limit exceeded")) {
    return fmt::format("{} MiB of output", compiler_file_mib);
  }
  return "";
}

Run::End end_by(int signal) {
  if (signal == SIGFPE) return Run::End::DividedByZero;
  if (signal == SIGSEGV || signal == SIGBUS) return Run::End::BadMemoryAccess;
  if (signal == SIGSYS || signal == SIGABRT) return Run::End::Aborted;
  return signal == 0 ? Run::End::Exited : Run::End::Signalled;
}

// Under seccomp no student's process can send these, so the machine or its owner has.
bool is_from_outside(int signal) {
  return signal == SIGKILL || signal == SIGTERM || signal == SIGINT || signal == SIGHUP;
}

// The driver's own report of that is all that it prints.
bool was_stopped(const Exit& exit, const std::string& compiler, const std::string& output) {
  const std::string lead = fs::path(compiler).filename().string() + ": fatal error: ";
  return is_from_outside(exit.signal) || output.starts_with(lead + "Killed signal") ||
         output.starts_with(lead + "Terminated signal");
}

}  // namespace

Program::Program(const Sandbox& sandbox, const Source& source, Build build)
    : sandbox_(sandbox),
      build_(build),
      folder_(sandbox.scratch_.path()),
      no_input_(open("/dev/null", O_RDONLY | O_CLOEXEC)) {
  std::vector<NamedText> files = source.headers;
  if (!source.own_header.empty()) files.push_back({source.exercise + ".hpp", source.own_header});
  if (!source.parts_object.empty()) files.push_back({own_parts_file, source.parts_object});
  files.push_back({source.file_name, source.text});
  if (sandbox_.layers_.file_guard) files.push_back({guard_file, sandbox_.guard_});
  write_files(folder_.path(), files);
  if (sandbox_.layers_.separate_user) user_ = spare_user();
  files.push_back({".", ""});
  for (const NamedText& file : files) {
    if (user_ && chown((folder_.path() / file.name).c_str(), *user_, *user_) != 0)
      throw_system_error("cannot hand a folder to the separate user");
  }
  compile(source, build == Build::Graded);
  // GCC refuses a few things that it lets pass without warnings, such as braces that narrow a
  // number.
  if (!compiled_ && compiler_output_.find("[-W") != npos &&
      compiler_seconds_ < limit(Limit::CompileSeconds))
    compile(source, false);
  if (compiled_) image_bytes_ = image_bytes(executable());
  if (compiled_ && sandbox_.layers_.landlock) {
    ruleset_ = landlock_ruleset(view(build == Build::Sanitized ? Role::Sanitized : Role::Program));
  }
}

View Program::view(Role role) const {
  if (role == Role::Program) return {{folder_.path()}, {}};
  View view{compiler_paths(sandbox_.graded_flags_[0]), {}};
  if (role == Role::Compiling) {
    view.readable.push_back(sandbox_.kit_);
    view.writable = {folder_.path(), "/dev/null"};
  } else {
    view.readable.insert(view.readable.end(), {folder_.path(), "/proc"});
  }
  return view;
}

Exit Program::confined(Launch launch, Role role, const Descriptor& ruleset) const {
  launch.folder = folder_.path();
  launch.user = user_;
  launch.landlock_ruleset = ruleset.number();
  // Only a user of our own has a count of processes that means anything.
  if (user_) launch.processes = 32;
  // A graded program can open nothing, so it has no use for bubblewrap's view of the files.
  if (sandbox_.layers_.bubblewrap && role != Role::Program) {
    const Descriptor filter = Descriptor::in_memory(seccomp_filter(role));
    const Strings wrapper = bubblewrap_command(view(role), folder_.path());
    launch.command.insert(launch.command.begin(), wrapper.begin(), wrapper.end());
    launch.descriptors.resize(bubblewrap_filter_descriptor, no_input_.number());
    launch.descriptors.push_back(filter.number());
    return run_process(launch);
  }
  if (sandbox_.layers_.seccomp) launch.seccomp_filter = &seccomp_filter(role);
  return run_process(launch);
}

Strings Program::compile_command(const Source& source, bool warns) const {
  const fs::path& kit = sandbox_.kit_;
  Strings command = sandbox_.graded_flags_;
  const auto add = [&](const Strings& more) {
    command.insert(command.end(), more.begin(), more.end());
  };
  if (build_ == Build::Graded) add({"-static", "-s"});
  // With DWARF 5, addr2line 2.40 puts some of the library's lines into the student's file.
  if (build_ == Build::Sampled)
    add({"-static", "-gdwarf-4", "-g1", "-fsanitize-coverage=trace-pc"});
  if (build_ == Build::Sanitized)
    add({"-O0", "-g1", "-fsanitize=address,undefined", "-fno-sanitize-recover=all",
         "-fno-sanitize=alignment,vptr,pointer-overflow"});
  if (build_ == Build::Debug) add({"-O0", "-g"});
  add(warns ? Strings{"-Wall", "-Wextra", "-Wshadow=compatible-local", "-Wduplicated-cond",
                      "-Wno-sign-compare", "-Wno-unused-parameter"}
            : Strings{"-w"});
  add({"-fdebug-prefix-map=" + folder_.path().string() + "=.", "-pipe", "-fmax-errors=10",
       "-fdiagnostics-color=never", "-I", kit});
  const bool is_custom = !source.own_header.empty();
  add({"-include", kit / "kit.hpp", "-include",
       (is_custom ? "." : kit) / (source.exercise + ".hpp")});
  for (const std::string& header : source.includes) add({"-include", header});
  add({"./" + source.file_name, "-o", "program"});
  if (build_ == Build::Object) {
    add({"-c"});
    return command;
  }
  for (const NamedText& file : source.headers) {
    if (is_compiled_apart(file)) add({"./" + file.name});
  }
  if (build_ == Build::Sampled)
    add({kit / "sampler.o",
         "-Wl,--wrap=malloc,--wrap=memcpy,--wrap=memmove,--wrap=memset,--wrap=memcmp"});
  add({kit / "harness.o", is_custom ? own_parts_file : kit / (source.exercise + ".o")});
  add(sandbox_.link_flags_);
  return command;
}

Exit Program::run_build_tool(Strings command, const Descriptor& output) const {
  const Descriptor ruleset =
      sandbox_.layers_.landlock ? landlock_ruleset(view(Role::Compiling)) : Descriptor();
  Strings environment =
      sandbox_.layers_.file_guard ? guard_environment(view(Role::Compiling)) : Strings{};
  environment.insert(environment.end(),
                     {"PATH=/usr/bin:/bin", "LC_ALL=C", "TMPDIR=" + folder_.path().string()});
  const double seconds = limit(Limit::CompileSeconds);
  return confined({.command = std::move(command),
                   .environment = environment,
                   .descriptors = {no_input_.number(), output.number(), output.number()},
                   .cpu_seconds = seconds,
                   .wall_seconds = wall_seconds(seconds),
                   .address_bytes = limit_in_bytes(Limit::CompileMemory),
                   .file_bytes = compiler_file_mib * mib},
                  Role::Compiling, ruleset);
}

void Program::compile(const Source& source, bool warns) {
  const Descriptor output = Descriptor::in_memory();
  const Exit exit = run_build_tool(compile_command(source, warns), output);
  compiler_seconds_ = exit.cpu_seconds;
  compiler_limit_.clear();
  compiled_ = exit.succeeded();
  compiler_output_ = output.read(mib / 4);
  if (compiled_) return;
  if (fs::space(folder_.path()).available < 16 * mib) {
    throw GraderError("the disk for temporary files is full; free some room, or set TMPDIR");
  }
  compiler_limit_ = limit_met(exit, compiler_output_);
  if (compiler_limit_.empty() && was_stopped(exit, sandbox_.graded_flags_[0], compiler_output_))
    throw GraderError("the compiler was stopped from outside; the machine may be short of memory");
}

Launch Program::launch_under(const RunLimits& limits) const {
  const bool sanitized = build_ == Build::Sanitized;
  Launch launch{.command = {"./program"},
                .cpu_seconds = limits.cpu_seconds * (sanitized ? 5 : 1),
                .stack_bytes = limits.stack_mib * mib,
                .file_bytes = limits.output_mib * mib};
  launch.wall_seconds = wall_seconds(launch.cpu_seconds);
  if (sanitized) {
    // ASan reserves terabytes of address space, and its leak check needs to trace the process.
    launch.resident_bytes = 4 * mib * limits.memory_mib;
    launch.environment = {
        "ASAN_OPTIONS=detect_leaks=0:disable_coredump=0:handle_sigill=1:print_legend=0:"
        "detect_stack_use_after_return=1",
        "UBSAN_OPTIONS=print_stacktrace=1"};
  } else {
    launch.address_bytes = limits.memory_mib * mib;
  }
  return launch;
}

std::vector<CallStack> Program::profile(std::string_view request, const RunLimits& limits) const {
  const fs::path tool = "/usr/bin/addr2line";
  if (!fs::exists(tool)) return {};
  const Descriptor question = Descriptor::in_memory(request);
  const Descriptor unread = Descriptor::in_memory();
  const Descriptor samples = Descriptor::in_memory();
  Launch launch = launch_under(limits);
  launch.descriptors = {no_input_.number(), unread.number(), unread.number(),
                        question.number(),  unread.number(), samples.number()};
  constexpr double steps_per_second = 4e8;
  launch.environment = {fmt::format(
      "STEPS_PER_SAMPLE={:.0f}", limits.cpu_seconds * steps_per_second / kit::wire::most_samples)};
  launch.cpu_seconds = 1 + 5 * limits.cpu_seconds;  // counting makes it slower
  if (confined(launch, Role::Program, ruleset_).past_wall_limit) return {};
  return named_samples(samples.read(mib / 16), [&](Strings arguments) {
    arguments.insert(arguments.begin(), {tool, "-e", "program"});
    const Descriptor output = Descriptor::in_memory();
    return run_build_tool(arguments, output).succeeded() ? output.read(16 * mib) : "";
  });
}

Run Program::run(std::string_view request, const RunLimits& limits) const {
  const bool sanitized = build_ == Build::Sanitized;
  // The kernel would end such a program with a bare SIGSEGV.
  if (image_bytes_ + 2 * mib > limits.memory_mib * mib)
    return {Run::End::GlobalsTooLarge, 0, "", ""};
  const Descriptor question = Descriptor::in_memory(request);
  const Descriptor printed = Descriptor::in_memory();
  const Descriptor reply = Descriptor::in_memory();
  Launch launch = launch_under(limits);
  launch.descriptors = {no_input_.number(), printed.number(), printed.number(), question.number(),
                        reply.number()};
  const Exit exit = confined(launch, sanitized ? Role::Sanitized : Role::Program, ruleset_);

  Run run{end_by(exit.signal), exit.signal != 0 ? exit.signal : exit.status,
          reply.read(max_reply_bytes), head_and_tail(printed, sanitized ? 1U << 16U : 1U << 11U),
          exit.cpu_seconds};
  if (exit.signal == SIGXFSZ || reply.size() > max_reply_bytes ||
      printed.size() >= launch.file_bytes) {
    run.end = Run::End::OutputLimit;
  } else if (exit.signal == SIGPROF || exit.signal == SIGXCPU ||
             exit.cpu_seconds > launch.cpu_seconds) {
    run.end = Run::End::TimeLimit;
  } else if (exit.past_wall_limit) {
    run.end = Run::End::WallLimit;
  } else if (!sanitized && sandbox_.layers_.seccomp && is_from_outside(exit.signal)) {
    throw GraderError("the program was stopped from outside; the machine may be short of memory");
  }
  return run;
}

}  // namespace trellis::grader
