#include <cstdio>
#include <iostream>
#include <span>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include "cli/app.hpp"
#include "text/files.hpp"
#include "text/platform.hpp"

namespace {

/// While one exists, the console shows UTF-8.
class Utf8Console {
 public:
  Utf8Console() : before_(GetConsoleOutputCP()) { SetConsoleOutputCP(CP_UTF8); }
  Utf8Console(const Utf8Console&) = delete;
  Utf8Console& operator=(const Utf8Console&) = delete;
  ~Utf8Console() { SetConsoleOutputCP(before_); }

 private:
  UINT before_;
};

}  // namespace

// The arguments of a plain main() are in the local code page, which cannot spell every path.
int wmain(int argc, wchar_t** argv) {
  using namespace stormgraph;
  std::vector<std::string> arguments;
  for (const wchar_t* argument : std::span(argv, argc).subspan(1)) arguments.push_back(text_of(argument));
  // A file that is written to a stream keeps its own line endings.
  for (FILE* stream : {stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
  const Utf8Console utf8;
  std::ios::sync_with_stdio(false);
  Console console(std::cout, std::cerr, {standard_streams_are_joined(), standard_error_is_terminal()});
  return run_program(arguments, console);
}
