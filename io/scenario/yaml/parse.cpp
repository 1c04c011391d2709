#include "scenario/yaml/parse.hpp"

#include <algorithm>

#include "scenario/yaml/builder.hpp"
#include "scenario/yaml/escapes.hpp"
#include "scenario/yaml/lost_text.hpp"
#include "scenario/yaml/syntax_checks.hpp"
#include "text/strings.hpp"
#include "tools/parallel.hpp"

namespace stormgraph {
namespace {

constexpr std::string_view nodes_line = "nodes:\n";

/// The start of the text, the starts of some lines that begin a node, and the end of the text.
std::vector<std::size_t> find_cuts(std::string_view text, std::size_t piece_size) {
  std::vector<std::size_t> cuts{0};
  bool is_in_nodes = false;
  std::size_t node_indent = 0;
  for (std::size_t start = 0; start < text.size(); start = line_end(text, start) + 1) {
    const std::size_t first = text.find_first_not_of(' ', start);
    if (first == std::string_view::npos || text[first] == '\n' || text[first] == '#') continue;
    if (first == start) {
      if (is_in_nodes) break;
      is_in_nodes = text.substr(start).starts_with(nodes_line);
    } else if (is_in_nodes && node_indent == 0) {
      node_indent = first - start;
    } else if (first - start == node_indent && start >= cuts.back() + piece_size &&
               (is_letter(text[first]) || is_digit(text[first]))) {
      cuts.push_back(start);
    }
  }
  cuts.push_back(text.size());
  return cuts;
}

/// A later piece gets a `nodes:` of its own. An earlier one gets a dummy node in place of the next piece's first,
/// which proves that no quotation, bracket or value was open at the cut.
SharedYaml parse_piece(const Source& source, const std::string& whole, std::size_t begin, std::size_t end) {
  const std::string_view heading = begin > 0 ? nodes_line : "";
  std::string text = std::string(heading).append(whole, begin, end - begin);
  const std::size_t next_node = whole.find_first_not_of(' ', end);
  if (end < whole.size()) text.append(next_node - end, ' ').append("dummy: 0\n");
  try {
    std::vector<Diagnostic> errors;
    const SharedYaml root = build_tree(source, std::move(text), begin - heading.size(), errors);
    if (!errors.empty() || root->kind != Yaml::Kind::Map || root->is_flow || root->entries.empty()) return nullptr;
    if (begin > 0 && end < whole.size() && root->entries.size() > 1) return nullptr;
    const Yaml& nodes = *(begin > 0 ? root->entries.front() : root->entries.back()).value;
    if (nodes.kind != Yaml::Kind::Map || nodes.is_flow || nodes.entries.empty()) return nullptr;
    return end == whole.size() || nodes.entries.back().key_offset == next_node ? root : nullptr;
  } catch (const InputError&) {
    return nullptr;
  }
}

SharedYaml join_pieces(std::span<const SharedYaml> pieces) {
  Yaml root = *pieces.front();
  Yaml nodes = *root.entries.back().value;
  for (const SharedYaml& piece : pieces.subspan(1)) {
    const Yaml& more = *piece->entries.front().value;
    nodes.entries.pop_back();
    nodes.entries.insert(nodes.entries.end(), more.entries.begin(), more.entries.end());
    // Each cut has added a root, a map of nodes and a dummy.
    nodes.weight += more.weight - 2;
    root.weight += piece->weight - 3;
    if (root.weight > most_values) return nullptr;
  }
  root.entries.back().value = std::make_shared<const Yaml>(std::move(nodes));
  root.entries.insert(root.entries.end(), pieces.back()->entries.begin() + 1, pieces.back()->entries.end());
  return std::make_shared<const Yaml>(std::move(root));
}

SharedYaml parse_cut_text(const Source& source, const std::string& text, std::size_t piece_size) {
  // Aliases and merge keys reach from one piece into another.
  if (contains(source.text(), "&") && contains(source.text(), "*")) return nullptr;
  if (contains(source.text(), "<<")) return nullptr;
  const std::vector<std::size_t> cuts = find_cuts(source.text(), piece_size);
  if (cuts.size() < 3) return nullptr;
  std::vector<SharedYaml> pieces(cuts.size() - 1);
  for_each_index(pieces.size(), [&](std::size_t i) { pieces[i] = parse_piece(source, text, cuts[i], cuts[i + 1]); });
  return std::ranges::find(pieces, nullptr) == pieces.end() ? join_pieces(pieces) : nullptr;
}

/// The whole text is checked before it is cut, so that pieces hide nothing.
std::string checked_text(const Source& source, std::vector<Diagnostic>& diagnostics) {
  const Outline outline = outline_of(source);
  check_before_parsing(source, outline);
  warn_of_lost_lines(source, outline, diagnostics);
  return text_for_parser(source, outline);
}

}  // namespace

SharedYaml parse_in_pieces(const Source& source, std::size_t piece_size) {
  try {
    std::vector<Diagnostic> warnings;
    return parse_cut_text(source, checked_text(source, warnings), piece_size);
  } catch (const InputError&) {
    return nullptr;
  }
}

SharedYaml parse_yaml(const Source& source, std::vector<Diagnostic>& diagnostics) {
  std::string text = checked_text(source, diagnostics);
  constexpr std::size_t piece_size = 32'000;  // several milliseconds of parsing
  const SharedYaml joined = parse_cut_text(source, text, piece_size);
  return joined ? joined : build_tree(source, std::move(text), 0, diagnostics);
}

}  // namespace stormgraph
