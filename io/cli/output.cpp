#include "cli/output.hpp"

#include "text/files.hpp"
#include "text/output_files.hpp"

namespace stormgraph {

Output::Output(std::string name) : name_(std::move(name)) {
  if (name_ == "-") return;
  const std::optional<int> stream = stream_named_by(path_from(name_));
  is_standard_output_ = stream == 1;
  is_file_ = !stream && !is_device_or_pipe(path_from(name_));
}

void Output::write(std::string_view bytes, std::vector<std::filesystem::path> inputs, Console& console) const {
  if (name_ == "-") {
    console.print_bytes(bytes);
  } else {
    write_file(path_from(name_), bytes, std::move(inputs));
  }
}

}  // namespace stormgraph
