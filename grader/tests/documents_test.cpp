// Office files, encodings, and formats that are not read.
#include "system/documents.hpp"

#include "intake/roster.hpp"
#include "system/archive.hpp"
#include "tests/bench.hpp"
#include "tests/written_forms.hpp"

namespace trellis::grader {
namespace {

std::string zipped(const OfficeParts& parts) {
  std::vector<NamedText> files;
  for (const auto& [path, content] : parts) files.push_back({path, content});
  return packed(files, ArchiveFormat::Zip);
}

std::string text_of_word_paragraph(const std::string& xml) {
  return office_pages(
      {{"word/document.xml", "<w:document><w:body><w:p>" + xml + "</w:p></w:body></w:document>"}},
      "a.docx")[0];
}

TEST(Office, WordsRaisedTextSymbolsAndEquationsAreRead) {
  EXPECT_EQ(text_of_word_paragraph(
                "<w:r><w:t>a</w:t></w:r><w:r><w:rPr><w:vertAlign "
                "w:val='superscript'/></w:rPr><w:t>+</w:t></w:r>"
                "<w:del><w:r><w:delText>b</w:delText></w:r></w:del><w:r><w:rPr><w:strike/></"
                "w:rPr><w:t>c</w:t></w:r>"
                "<w:r><w:sym w:font='Symbol' w:char='F0C8'/></w:r><w:r><w:rPr><w:rFonts "
                "w:ascii='Symbol'/></w:rPr><w:t>e</w:t></w:r>"),
            "a^{+}∪ε\n");
  EXPECT_EQ(text_of_word_paragraph("<m:oMath><m:sSup><m:e><m:d><m:e><m:r><m:t>a</m:t></m:r></"
                                   "m:e><m:e><m:r><m:t>b</m:t></m:r></m:e></m:d></m:e>"
                                   "<m:sup><m:r><m:t>*</m:t></m:r></m:sup></m:sSup></m:oMath>"),
            "(a|b)^{*}\n");
  EXPECT_THAT(refusal([] { text_of_word_paragraph("<w:r><w:drawing/></w:r>"); }),
              HasSubstr("pictures are not read"));
}

TEST(Office, ASmallFileCannotAskForAVastText) {
  const std::string wide =
      "<r><body><spreadsheet><table><table-row number-rows-repeated='900000'><table-cell "
      "number-columns-repeated='16000'><p>x</p></table-cell></table-row></table></spreadsheet></"
      "body></r>";
  EXPECT_THAT(refusal([&] {
                office_pages({{"content.xml", wide}}, "a.ods");
              }),
              HasSubstr("--max-file-size raises the limit"));
  std::string deep;
  for (int i = 0; i < 20'000; ++i) deep = "<w:r>" + std::move(deep) + "</w:r>";
  EXPECT_THAT(refusal([&] { text_of_word_paragraph(deep); }), HasSubstr("nested too deep"));
  EXPECT_THAT(refusal([] {
                document_in(zipped({{"content.xml", std::string(17U << 20U, ' ')}}), "a.ods");
              }),
              HasSubstr("--max-document-size raises the limit"));
}

TEST(Office, ARosterMayBeAWorkbookWithItsColumnsInAnyOrder) {
  const Bench bench;
  OfficeParts parts =
      xlsx_parts({{{"Notes on the course"}}, {{"submitted", "name", "id"}, {"46082", "One", "7"}}});
  std::string& sheet = parts["xl/worksheets/sheet2.xml"];
  sheet = replaced(replaced(sheet, "><v>46082<", " s='1'><v>46082.999305555553<"), "><v>7<",
                   " s='2'><v>7<");
  const Student student = read_roster(bench.write("r.xlsx", zipped(parts))).students.at(0);
  EXPECT_EQ(student.id + " " + student.name, "00007 One");
  EXPECT_EQ(student.submitted.value().shown, parse_time("2026-03-01 23:59").value().shown);

  const auto read = [&](const std::vector<Strings>& rows) {
    return read_roster(bench.write("g.xlsx", zipped(xlsx_parts({rows}))));
  };
  const Roster canvas = read({{"Section", "SIS Login ID", "ID", "Student"},
                              {"", "", "", "Points Possible"},
                              {"A", "s01", "1001", "One"}});
  EXPECT_EQ(canvas.system, System::Canvas);
  EXPECT_EQ(canvas.students.at(0).system_id, "1001");
  const Roster moodle =
      read({{"Maximum Grade", "Full name", "Status", "Email address", "Identifier", "Grade"},
            {"100", "One", "-", "-", "Participant 501", "3"}});
  EXPECT_EQ(moodle.system, System::Moodle);
  EXPECT_EQ(moodle.rows.at(0), (Strings{"Participant 501", "One", "3", "100", "-", "-"}));
}

TEST(Office, AFileCountsWhereNoPlainOneAnswersTheTask) {
  const Bench bench;
  bench.write("class/assignment.yaml",
              "seed: x\ntasks: [{id: m, exercise: design-automaton, question: Only a., input: "
              "{regex: a}, points: 10}]");
  const std::string right =
      zipped(docx_parts("Final state: q", {{"", "a"}, {"→p", "q"}, {"Q", "-"}}));
  bench.write("class/s01/m.docx", right);
  bench.write("class/s02/m.docx", right);
  bench.write("class/s02/m.txt", "| δ | a |\n|   |   |\n");
  bench.write("class/s03/m.docx", zipped(docx_parts("Some thoughts of mine", {})));
  bench.write("class/s03/s03-m.txt", "δ a\np q\n*q -\n");
  bench.write("class/s04/m.pdf", "%PDF-1.4");
  bench.write("class/s05/m.txt", "%PDF-1.4");
  bench.run("trellis grade class --out out");
  const Data results = parse_json(bench.read("out/results.json"));
  Strings told;
  for (const Data& student : results.at("students").items()) {
    const Data& task = student.at("tasks").items()[0];
    told.push_back(task.at("verdict").text() + ": " +
                   replace_all(task.at("feedback").text(), "\n", " "));
  }
  EXPECT_THAT(told, testing::ElementsAre(HasSubstr("passed: "), HasSubstr("passed: "),
                                         testing::ContainsRegex("^passed: .*m.docx is passed over"),
                                         HasSubstr("m.pdf: a PDF file is not read"),
                                         HasSubstr("m.txt: a PDF file is not read")));
}

TEST(Encodings, AStrayByteChangesNothingAroundIt) {
  const Decoded mixed = decode("regex: (ε+a)\n# caf\xe9\n", "a.yaml");
  EXPECT_EQ(mixed.text, "regex: (ε+a)\n# café\n");
  EXPECT_THAT(mixed.warning,
              HasSubstr("a.yaml:2: this is not UTF-8, and is taken for Windows-1252, as 'é'"));
  EXPECT_EQ(decode("ε", "a").warning, "");
  EXPECT_EQ(decode_text("(Îµ+a) â†’", "a"), "(ε+a) →");
  EXPECT_EQ(decode_text(std::string("\xff\xfe\0\0a\0\0\0", 8), "a"), "a");
  EXPECT_THAT(refusal([] {
                decode(std::string("\xff\xfe"
                                   "a\0\n\0final: 1\r\n",
                                   16),
                       "a");
              }),
              HasSubstr("goes on in another encoding"));
}

TEST(Encodings, AGuessIsToldToWhoeverGaveTheFile) {
  const Bench bench;
  bench.write("key.yaml", "regex: (\xe5+a)b\n");  // ε in the Greek code page
  EXPECT_THAT(bench.run("trellis solve thompson key.yaml").err,
              HasSubstr("key.yaml:1: this is not UTF-8"));
  bench.write("m.task.yaml", "{exercise: design-automaton, self_check: true, input: {regex: a}}");
  bench.write("m.txt", "d a\n\xa1\xfap q\n*q p\n");  // → in the Chinese one
  EXPECT_THAT(bench.run("trellis check m.txt").out, HasSubstr("m.txt:2: this is not UTF-8"));
}

}  // namespace
}  // namespace trellis::grader
