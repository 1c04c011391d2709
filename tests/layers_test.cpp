#include <filesystem>
#include <stdexcept>

#include "support/program.hpp"
#include "text/strings.hpp"

namespace stormgraph::test {
namespace {

/// From the bottom up. A file includes only its own folder and those in the rows before it.
const std::vector<Words> layers{{"nodes/core"},
                                {"nodes/storm", "nodes/routing"},
                                {"nodes/kind"},
                                {"nodes/pond/outlets", "nodes/pond/storage", "nodes/subbasin/hspf"},
                                {"nodes/subbasin", "nodes/flow", "nodes/reach", "nodes/pond"},
                                {"engine/tools", "engine/model"},
                                {"engine/network"},
                                {"engine/design"},
                                {"engine/studies"},
                                {"io/text"},
                                {"io/tables", "io/scenario/yaml"},
                                {"io/scenario/forms"},
                                {"io/scenario/readers"},
                                {"io/scenario"},
                                {"io/results"},
                                {"io/report", "io/swmm"},
                                {"io/workspace", "io/api/stormgraph"},
                                {"io/cli", "io/api", "io/bridge"},
                                {"io/app/wasm", "io/cross", "io/cross/windows"}};

/// By the folder as an include spells it: "core" for nodes/core.
std::size_t layer_of(const std::string& folder) {
  for (std::size_t layer = 0; layer < layers.size(); ++layer) {
    for (const std::string& known : layers[layer]) {
      if (known.substr(known.find('/') + 1) == folder || known == "io/api/" + folder) return layer;
    }
  }
  throw std::runtime_error(folder + " has no place among the layers");
}

TEST(Layers, IncludesGoDownOnly) {
  std::size_t includes = 0;
  for (const char* floor : {"nodes", "engine", "io"}) {
    for (const auto& entry : std::filesystem::recursive_directory_iterator(source_path(floor))) {
      if (entry.path().extension() != ".hpp" && entry.path().extension() != ".cpp") continue;
      const std::string folder = entry.path().parent_path().lexically_relative(source_path(floor)).generic_string();
      if (contains(folder, "node_modules")) continue;
      const std::string text = read_text(entry.path());
      for (const std::string_view line : split(text, '\n')) {
        if (!line.starts_with("#include \"")) continue;
        const std::string included = std::filesystem::path(split(line, '"')[1]).parent_path().generic_string();
        EXPECT_TRUE(included == folder || layer_of(included) < layer_of(folder)) << entry.path() << ": " << line;
        ++includes;
      }
    }
  }
  EXPECT_GT(includes, 500);
}

}  // namespace
}  // namespace stormgraph::test
