#pragma once

#include "support/program.hpp"

namespace stormgraph::test {

struct Sized {
  Outcome outcome;
  json size;
  std::string text;      // of the file that was written
  int rerun_status = 0;  // of `run` on that file

  double objective() const { return size.at("objective"); }
  double value(const std::string& path) const { return size.at("values").at(path); }
};

/// Sizes a scenario in a folder that also holds a table, areas.csv.
inline Sized sized_from(const std::string& scenario, const Words& options = {}) {
  const Folder folder;
  folder.write("areas.csv", "elevation,area\n100,1000\n102,1500\n105,2600\n");
  Words words{"size", folder.write("site.yaml", scenario), "-o", folder.path("sized.yaml"), "--json"};
  words.insert(words.end(), options.begin(), options.end());
  const Outcome outcome = stormgraph(words);
  return {outcome, outcome.parsed().at("size"), read_text(folder.path("sized.yaml")),
          stormgraph({"run", folder.path("sized.yaml")}).status};
}

}  // namespace stormgraph::test
