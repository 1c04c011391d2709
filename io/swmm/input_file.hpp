#pragma once

#include <initializer_list>
#include <map>
#include <set>

#include "core/curve.hpp"
#include "swmm/export.hpp"
#include "text/format.hpp"

namespace stormgraph::swmm {

/// In the order of the file. SWMM wants an object's own line before any other that adds to it.
enum class Part {
  Options,
  Junctions,
  Outfalls,
  Storage,
  Conduits,
  Pumps,
  Orifices,
  Weirs,
  Outlets,
  Xsections,
  Losses,
  Controls,
  Inflows,
  Curves,
  Timeseries,
  Report,
  Coordinates,
};

/// A node as the links that reach it see it.
struct Site {
  std::string name;
  double invert = 0;  // m
  Point on_map;
  double high_water = 0;  // m; what discharges above this level does so freely
};

/// The text of an input file (Rossman and Simon 2022, SWMM 5.2 User's Manual, appendix D), from values in SI.
class InputFile {
 public:
  /// Series are written as far as `end`, s.
  InputFile(UnitSystem units, double end) : format_(units), end_(end) {}

  /// The nearest name that SWMM can read and that differs, ignoring case, from all before it. A change is noted.
  std::string name_for(const std::string& wanted);

  void add(Part part, std::initializer_list<Term> cells);
  /// Adds cells to a part's last line.
  void extend(Part part, std::initializer_list<Term> cells);
  bool has(Part part) const { return parts_.contains(part); }
  void add_to_map(const Site& site);
  void add_curve(const std::string& name, const std::string& kind, Dimension of_y, std::span<const Point> by_depth);
  void add_series(const std::string& name, Dimension dimension, const Series& values, const Clock& clock);

  void add_levels(const std::string& name, const Curve& levels);

  /// A link whose flow depends only on the depth over `crest` at its inlet.
  void add_rated_link(const std::string& name, const Site& from, const Site& to, double crest,
                      std::span<const Point> flow_by_depth);

  /// SWMM allows an outfall only one link, so each link that leaves the network gets its own.
  Site add_outfall(const std::string& link, const Site& from, double invert);

  /// Names one and puts it on the map, but leaves its own line to the caller.
  Site place_outfall(const std::string& link, const Site& from, double invert);
  /// A junction that hands a hydrograph to a node, and holds no water.
  void add_source(const Site& source, const Site& to);

  void note(const Message& message) { notes_.push_back(format_.sentence(message)); }
  void note_once(const Message& message);

  SwmmModel finish(const std::string& title) const;

 private:
  Formatter format_;
  double end_;
  std::map<Part, std::string> parts_;
  std::set<std::string> taken_;
  std::map<std::string, int> outfalls_of_;
  std::vector<std::string> notes_;
};

}  // namespace stormgraph::swmm
