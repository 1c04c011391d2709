#include "scenario/document.hpp"

#include <fmt/core.h>

#include "scenario/declarations.hpp"
#include "scenario/yaml/parse.hpp"
#include "text/strings.hpp"

namespace stormgraph {

Document parse_document(const std::filesystem::path& file, std::shared_ptr<const std::string> bytes,
                        std::shared_ptr<SourceLibrary> library) {
  Document document{std::move(library), file};
  const std::string name = text_of(file);
  try {
    document.sources = {std::make_shared<const Source>(name, *bytes)};
    document.root = parse_yaml(document.source(), document.errors);
  } catch (const std::bad_alloc&) {
    throw InputError(name, "the scenario is too large for the memory there is; split it, or move long series to files");
  }
  if (document.root->kind != Yaml::Kind::Map) {
    throw InputError(document.root->place(), fmt::format("this {}; `stormgraph init` writes one to start from",
                                                         document.root->kind == Yaml::Kind::Null
                                                             ? "file is empty"
                                                             : "is not a scenario, which has keys such as `nodes:`"));
  }
  document.bytes = std::move(bytes);
  return document;
}

Document with_setting(Document document, const std::string& setting, std::string_view origin) {
  const std::string place = fmt::format("{} {}", origin, setting);
  const std::size_t equals = setting.find('=');
  if (equals == std::string::npos) throw InputError(place, "write PATH=VALUE, as in pond.outlets.low.diameter=3in");
  const Steps steps = resolve_path(*document.root, trimmed(as_utf8(setting.substr(0, equals))), place);
  const Source& source = *document.sources.emplace_back(
      std::make_shared<const Source>(place, trimmed(std::string_view(setting).substr(equals + 1)), false));
  const bool needs_parsing =
      source.text().starts_with('[') || source.text().starts_with('{') || source.text().starts_with('"');
  const Yaml plain{
      .kind = source.text().empty() ? Yaml::Kind::Null : Yaml::Kind::Scalar, .source = &source, .text = source.text()};
  document.root = with_value(*document.root, steps,
                             needs_parsing ? parse_yaml(source, document.errors) : std::make_shared<const Yaml>(plain));
  document.settings.emplace_back(steps, setting);
  return document;
}

}  // namespace stormgraph
