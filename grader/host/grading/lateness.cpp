#include "grading/lateness.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace trellis::grader {
namespace {

class Deadlines {
 public:
  Deadlines(const LatePolicy& policy, const TypedTime& due, const Download& download)
      : policy_(policy), usual_(on_clock(due)), system_(download.system) {
    // Moodle gives everybody a due date. If that is not the assignment's for anyone, the instructor
    // has moved the assignment's, and an earlier one is nobody's own.
    may_be_earlier_ = system_ != System::Moodle;
    for (const Submission& each : download.submissions) {
      may_be_earlier_ =
          may_be_earlier_ || (each.student.due && on_clock(*each.student.due) == usual_);
      has_times_ = has_times_ || each.student.submitted;
    }
  }

  // A group hands in once: its earliest time counts, and its latest due date.
  int days_for(const std::vector<const Student*>& members, const Decisions& decisions,
               Remarks& remarks) {
    Moment due = 0;
    std::optional<Moment> submitted;
    for (const Student* each : members) {
      const Override& decided = decisions.at(each->id);
      due = std::max(due, due_for(*each, decided));
      if (const std::optional<TypedTime>& time =
              decided.submitted ? decided.submitted : each->submitted)
        submitted = std::min(on_clock(*time), submitted.value_or(on_clock(*time)));
    }
    if (submitted) {
      const Moment delay = *submitted - due;
      return delay <= policy_.grace_minutes ? 0 : static_cast<int>((delay + one_day - 1) / one_day);
    }
    const Student& student = *members[0];
    const int days = student.is_marked_late && due <= usual_ ? 1 : 0;
    if (!policy_.costs_marks()) return days;
    if (student.is_marked_late) {
      remarks.push_back(flag(Concern::Lateness,
                             fmt::format("is marked late with no time, and is taken to be {}; the "
                                         "overrides can give one as 'submitted'",
                                         days == 0 ? "within the extension" : "one day late")));
    } else if (has_times_ && !marks_the_late()) {
      remarks.push_back(
          flag(Concern::Lateness,
               "has no time of submission that can be read, and is taken to be on time"));
    }
    return days;
  }

  void add_doubts(Remarks& remarks) const {
    if (!policy_.costs_marks()) return;
    if (!has_times_ && !marks_the_late()) {
      remarks.push_back(flag(Concern::Lateness,
                             "no time of submission is known, so nobody is late but by the "
                             "overrides; a roster can give them in a column 'submitted'"));
    }
    if (lacks_zone_) {
      remarks.push_back(flag(Concern::Class,
                             "some times have a zone and 'due' has none, so they are compared as "
                             "they are written; add 'timezone' to the assignment"));
    }
  }

 private:
  [[nodiscard]] bool marks_the_late() const {
    return system_ == System::Canvas || system_ == System::Ilias;
  }

  Moment on_clock(const TypedTime& time) {
    lacks_zone_ = lacks_zone_ || (policy_.zone.empty() && !time.zone.empty());
    return time.on_clock_of(policy_.zone);
  }

  Moment due_for(const Student& student, const Override& decided) {
    const Moment own = student.due ? on_clock(*student.due) : usual_;
    const Moment listed = may_be_earlier_ ? own : std::max(own, usual_);
    if (decided.is_for_all && decided.due)
      return decided.more_time + std::max(listed, on_clock(*decided.due));
    return decided.more_time + (decided.due ? on_clock(*decided.due) : listed);
  }

  const LatePolicy& policy_;
  bool lacks_zone_ = false;
  Moment usual_;
  System system_;
  bool may_be_earlier_ = true;
  bool has_times_ = false;
};

}  // namespace

std::map<std::string, int> days_late(const LatePolicy& policy, const Decisions& decisions,
                                     Download& download) {
  std::map<std::string, int> days;
  if (!policy.due) return days;
  Deadlines deadlines(policy, *policy.due, download);
  std::map<std::string, const Student*> students;
  for (const Submission& each : download.submissions) students[each.student.id] = &each.student;
  for (Submission& each : download.submissions) {
    const Student& student = each.student;
    if (!each.has_files() && !student.submitted && !decisions.at(student.id).submitted) continue;
    std::vector<const Student*> members{&student};
    for (const std::string& partner : student.partners) members.push_back(students.at(partner));
    days[student.id] = deadlines.days_for(members, decisions, each.remarks);
  }
  if (!days.empty()) deadlines.add_doubts(download.remarks);
  return days;
}

}  // namespace trellis::grader
