#pragma once

#include "design/chamber_layouts.hpp"
#include "design/control_structure.hpp"
#include "design/design_variable.hpp"
#include "design/footprint.hpp"
#include "tools/random.hpp"

namespace stormgraph {

struct SizedPond {
  std::vector<ScaledPart> storage;
  std::vector<Outlet> orifices;  // from the bottom up
  std::optional<Outlet> notch;
  std::vector<std::string> replaced;  // the old outlets that these take the place of
  double rise = 0;                    // m by which its top has moved, and its risers and weirs with it
};

/// The designs of one pond that is sized automatically, and where their variables lie among those of the search.
class PondSpace {
 public:
  struct Setting {
    double inflow_volume = 0;       // m3, the most that it might be asked to hold
    bool has_varied_crest = false;  // so that each design is held to its own ceiling
  };

  /// Adds its own to `variables`. The pond and the request must outlive it.
  PondSpace(const Pond& pond, const PondToSize& limits, const SizingRequest& request, const Setting& setting,
            std::vector<DesignVariable>& variables);

  const PondToSize& limits() const { return *limits_; }
  std::size_t node() const { return limits_->node; }
  bool needs_orifice() const { return needs_orifice_; }
  const std::optional<ChamberLayouts>& chambers() const { return chambers_; }

  // Indices of variables. Each opening but the lowest orifice has its elevation in the next one.
  std::size_t footprint() const { return footprint_; }
  std::optional<std::size_t> depth() const { return depth_; }
  const std::vector<std::size_t>& diameters() const { return diameters_; }
  std::optional<std::size_t> notch() const { return notch_; }

  /// With `rounded`, all that follows from the values is on its grid too.
  void build(Pond& pond, const Values& values, bool rounded) const;
  /// `varied` is the pond with only the values of `vary` changed.
  SizedPond describe(const Pond& varied, const Values& values) const;
  SizedPond describe_given() const;

  /// Sets its values to those of a design of this pond, as nearly as they can be. False unless they are just those.
  bool take_values(const Pond& design, Values& values) const;

  /// The names that its orifices and its notch may have.
  std::vector<std::string> outlet_names() const;

  /// m, for the crown of every orifice.
  double ceiling(const Values& values) const { return ceiling_ + rise(values); }

  /// Each number is above 0 if an opening overlaps the next, or has no room below its ceiling or in its riser.
  void add_crowding(const Pond& built, const Values& values, std::vector<double>& constraints) const;
  std::size_t crowding_count() const { return diameters_.size() + (notch_ ? 2 : 0); }

  /// Given values that were drawn over their whole ranges, makes a likely pond of them.
  void make_likely(Values& values, Random& random) const;

  /// Puts elevations on their grid, each orifice clear of the next.
  void round_elevations(Values& values) const;

 private:
  DesignVariable footprint_variable(double shallowest_rise);
  void add_orifices(double highest_ceiling, std::vector<DesignVariable>& variables);
  void add_notch(double highest_rise, std::vector<DesignVariable>& variables);
  std::string_view notch_name() const;
  double rise(const Values& values) const;
  double elevation_of(std::size_t orifice, const Values& values) const;
  std::vector<ScaledPart> storage_at(Storage storage, double size, double rise, bool rounded) const;
  double footprint_holding(double volume, double fraction_of_depth, double rise) const;
  std::vector<Outlet> orifices_of(const Values& values) const;
  std::optional<Outlet> notch_of(const Values& values, double host_crest) const;
  const GravityOutlet& host_in(const Pond& built) const;

  const Pond* pond_;
  const PondToSize* limits_;
  const SizingRequest* request_;
  Setting setting_;
  std::optional<ChamberLayouts> chambers_;  // of a chamber bed
  std::optional<NotchPlace> notch_place_;
  std::vector<std::string> replaced_;
  Outlet pattern_;  // the lowest old orifice
  std::vector<std::string> names_;
  double floor_;        // m, of the lowest orifice
  double ceiling_ = 0;  // m, at the scenario's own depth
  bool needs_orifice_ = true;

  DesignVariable footprint_range_;
  std::size_t footprint_ = 0;
  std::optional<std::size_t> depth_;
  std::vector<std::size_t> diameters_;
  std::optional<std::size_t> notch_;
};

}  // namespace stormgraph
