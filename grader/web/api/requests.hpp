// What the workbook's page asks of the core. A request and its reply are JSON, and
// src/core/protocol.ts has their shapes. Each of these throws InputError or LimitExceeded.
#pragma once

#include "feedback/result.hpp"
#include "formats/data.hpp"
#include "formats/document.hpp"

namespace trellis::grader {

// tasks.cpp
Data draw_task(const Data& request);
Data open_task(const Data& request);
Data mark_task(const Data& request);
Data open_seal(const Data& request);

// code.cpp
Data check_code(const Data& request);

// constructions.cpp
Data input_fields(const Data& request);
Data work_out(const Data& request);

// languages.cpp
Data read_file_text(const Data& request);
Data read_language(const Data& request);
Data write_automaton_file(const Data& request);
Data run_word(const Data& request);
Data compare_two(const Data& request);

// wire.cpp
Data figures_data(const SideBySide& figures);
Data document_data(const Document& document);
Data result_data(const TaskResult& result);
std::string from_hex(const std::string& digits);

}  // namespace trellis::grader
