// The check by which the build keeps the layers apart, on a made-up tree.
#include "tests/bench.hpp"

namespace trellis::grader {
namespace {

TEST(LayerCheck, ObjectsToWhatALayerMayNotInclude) {
  struct Row {
    std::string file;
    std::string line;
    std::string objection;  // "" for none
  };
  const std::vector<Row> rows{
      {"core/high/a.cpp", "#include \"low/b.hpp\"", ""},
      {"host/low/a.cpp", "#include <thread>", ""},
      {"core/low/a.cpp", "auto text = R\"(\n#include <iostream>\n)\";", ""},
      {"core/low/a.cpp", "#include \"high/b.hpp\"", "may not include a later layer"},
      {"host/low/deep/a.hpp", "#include <high/b.hpp>", "may not include a later layer"},
      {"core/low/a.cpp", "#include \"../../host/low/b.hpp\"", "has to name a header by its layer"},
      {"core/high/a.hpp", "#include <filesystem>", "may use no file, process, thread or clock"},
      {"core/high/a.hpp", "#include <sys/wait.h>", "may use no file, process, thread or clock"},
      {"core/other/a.cpp", "", "is in none of the layers"}};
  for (const auto& [file, line, objection] : rows) {
    const Bench bench;
    bench.write(file, line + '\n');
    const Ran ran =
        bench.run("cmake -DFOLDER=$PWD/" + file.substr(0, 4) + " '-DLAYERS=low;high' -P '" +
                  (checkout() / "grader/cmake/check_layers.cmake").string() + "'");
    EXPECT_EQ(ran.status, objection.empty() ? 0 : 1) << file << ": " << line << ran.err;
    if (!objection.empty()) {
      EXPECT_THAT(join(items_of(ran.err), " "), HasSubstr(replace_all(objection, ",", "")));
    }
  }
}

}  // namespace
}  // namespace trellis::grader
