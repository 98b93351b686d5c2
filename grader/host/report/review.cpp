#include "report/review.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "formats/json.hpp"
#include "formats/tokens.hpp"
#include "formats/unicode.hpp"
#include "report/pages.hpp"
#include "report/shared_faults.hpp"

namespace trellis::grader {
namespace {

// The first thing that the student is told of it, on one line.
std::string first_cause(const TaskResult& task) {
  Document told;
  for (const PartResult& part : task.parts) {
    if (part.verdict == Verdict::Unreadable && told.empty())
      told = part.notes.shown_at(Disclosure::Hints);
  }
  if (told.empty()) told = task.notes.shown_at(Disclosure::Mark);
  for (const Block& block : told) {
    if (const auto* paragraph = std::get_if<Paragraph>(&block))
      return shortened(replace_all(paragraph->text, "\n", " "), 300);
  }
  return "";
}

std::optional<Remark> flag_for(const TaskResult& task) {
  const auto about = [&](Concern concern, const std::string& what) {
    return flag(concern, task.id + " " + what, {task.id});
  };

  if (task.decision != Decision::None) return std::nullopt;
  if (task.verdict == Verdict::Manual) return about(Concern::ByHand, "is to be marked by hand");
  if (task.verdict == Verdict::GraderError)
    return about(Concern::Grader, "has no mark. " + first_cause(task));
  if (task.verdict == Verdict::Unreadable)
    return about(Concern::Unread, "cannot be read. " + first_cause(task));
  if (!task.is_code && std::ranges::count(task.parts, Verdict::TimeLimit, &PartResult::verdict) > 0)
    return about(Concern::Unread, "may be right, but comparing it with the key ran out of steps");
  return std::nullopt;
}

// Stubs are wrong in the same way, which says nothing of the task.
std::string likeness_of(const TaskResult& task, const PartResult& part) {
  if (!task.is_code) return part.likeness;
  if (part.verdict != Verdict::WrongAnswer || !part.started ||
      (part.passed() == 0 && !part.mistake))
    return "";
  return part.mistake ? part.mistake->name : part.likeness;
}

// The students who gave one answer to one question. A group has one voice.
struct Camp {
  std::vector<const StudentResult*> students;
  std::set<std::string> voices;
  const PartResult* part = nullptr;

  void add(const StudentResult& student) {
    students.push_back(&student);
    voices.insert(student.group.empty() ? student.id : "/" + student.group);
  }
};

struct Poll {
  Camp all;
  Camp with_the_key;
  std::map<std::string, Camp> against;

  // The largest camp, if it has three voices, and either a third of all or more than the key has.
  [[nodiscard]] const Camp* rival() const {
    const Camp* largest = nullptr;
    for (const auto& [likeness, camp] : against) {
      if (largest == nullptr || camp.voices.size() > largest->voices.size()) largest = &camp;
    }
    const std::size_t voices = largest != nullptr ? largest->voices.size() : 0;
    return voices >= 3 && (3 * voices >= all.voices.size() || voices > with_the_key.voices.size())
               ? largest
               : nullptr;
  }
};

void add_agreement(const ClassResult& result, std::size_t index, Review& review) {
  std::map<std::size_t, Poll> polls;  // by part
  for (const StudentResult& student : result.students) {
    const TaskResult& task = student.tasks[index];
    for (std::size_t i = 0; i < task.parts.size() && task.decision == Decision::None; ++i) {
      const PartResult& part = task.parts[i];
      if (!part.started) continue;
      polls[i].all.add(student);
      if (part.verdict == Verdict::Passed) polls[i].with_the_key.add(student);
      if (const std::string likeness = likeness_of(task, part); !likeness.empty()) {
        Camp& camp = polls[i].against[likeness];
        camp.add(student);
        if (camp.part == nullptr) camp.part = &part;
      }
    }
  }
  for (const auto& [part, poll] : polls) {
    const Camp* rival = poll.rival();
    if (rival == nullptr) continue;
    const std::string& id = result.students[0].tasks[index].id;
    const std::string how =
        rival->part->mistake
            ? "Their answers match a known mistake: " + rival->part->mistake->title + "."
            : rival->part->departure;
    const Remark agreement =
        flag(Concern::Class,
             trimmed(fmt::format("{}: {} of {} answers agree with each other and not with the key, "
                                 "and {} with the key. Check the task. {}",
                                 id, rival->voices.size(), poll.all.voices.size(),
                                 poll.with_the_key.voices.size(), how)),
             {id});
    review.push_back({nullptr, agreement});
    for (const StudentResult* student : rival->students) review.push_back({student, agreement});
    return;
  }
}

}  // namespace

std::vector<const KeptFile*> ReviewItem::files() const {
  std::vector<const KeptFile*> found;
  if (student == nullptr) return found;
  for (const KeptFile& file : student->files) {
    if (file.task.empty() || flag.tasks.empty() || std::ranges::count(flag.tasks, file.task) > 0)
      found.push_back(&file);
  }
  return found;
}

std::string ReviewItem::place() const {
  if (student == nullptr) return "";
  const std::vector<const KeptFile*> own = files();
  return own.size() == 1 ? report_path(*student, *own[0]) : instructor_page(*student);
}

Remarks flags_of(const StudentResult& student) {
  Remarks flags;
  if (student.is_excused()) return flags;
  for (const Remark& remark : student.remarks) {
    if (remark.kind == Remark::Kind::Flag) flags.push_back(remark);
  }
  for (const TaskResult& task : student.tasks) {
    // A flag on just this task has said why already.
    const auto is_about_it = [&](const Remark& each) { return each.tasks == Strings{task.id}; };
    const std::optional<Remark> own = flag_for(task);
    if (own && (task.verdict != Verdict::Unreadable || std::ranges::none_of(flags, is_about_it)))
      flags.push_back(*own);
  }
  return flags;
}

Review review_of(const ClassResult& result, const Import& import) {
  Review review;
  for (const Remark& remark : result.remarks) {
    if (remark.kind == Remark::Kind::Flag) review.push_back({nullptr, remark});
  }
  for (std::size_t task = 0; task < result.students[0].tasks.size(); ++task)
    add_agreement(result, task, review);
  for (const StudentResult& student : result.students) {
    for (const Remark& each : flags_of(student)) review.push_back({&student, each});
  }
  for (const ReviewItem& item : shared_faults(result)) review.push_back(item);
  for (const auto& [student, remark] : import.flags) review.push_back({student, remark});
  std::ranges::stable_sort(review, {}, [](const ReviewItem& item) { return item.flag.concern; });
  return review;
}

std::vector<Review> alike_together(const Review& review) {
  std::vector<Review> entries;
  std::map<std::string, std::size_t> entry_of;
  for (const ReviewItem& item : review) {
    const auto [known, is_new] = entry_of.try_emplace(item.flag.text, entries.size());
    if (is_new) entries.emplace_back();
    Review& entry = entries[known->second];
    // The students stand for the class.
    if (entry.size() == 1 && entry[0].student == nullptr) entry.clear();
    entry.push_back(item);
  }
  return entries;
}

// A browser would run the scripts in a student's web page or SVG picture, so only the endings of
// documents and photos stay as they are.
std::string report_path(const StudentResult& student, const KeptFile& file) {
  static const Strings harmless = items_of(
      ".txt .pdf .png .jpg .jpeg .gif .heic .webp .bmp .tif .tiff .doc .docx .xls .xlsx .odt .ods "
      ".rtf .pages .numbers .ppt .pptx .odp .jff .zip .7z .rar .tar .gz .tgz");
  const std::string name = folder_name(printable(fs::path(file.path).filename().string()));
  return fmt::format("files/{}/{}/{}{}", folder_name(student.id), &file - student.files.data() + 1,
                     name, std::ranges::count(harmless, ending_of(name)) > 0 ? "" : ".txt");
}

std::string instructor_page(const StudentResult& student) {
  return "instructor/" + page_name(student.id);
}

}  // namespace trellis::grader
