#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <vector>

#include "core/curve.hpp"
#include "storm/evaporation.hpp"

namespace stormgraph {

/// A clock time as the gage recorded it, in no particular time zone.
using Timestamp = std::chrono::sys_seconds;

/// A stretch of a record without data, in seconds from its start.
struct Gap {
  double from = 0;
  double to = 0;
};

/// In order, with those that touch joined, and with times counted from `origin`.
std::vector<Gap> merge_gaps(std::vector<Gap> gaps, double origin = 0);

/// Rain against time: a design storm, a recorded one, or a record of many years.
struct Storm {
  Curve mass{{{0, 0}}};             // m fallen by each time in s, from (0, 0)
  std::vector<double> intensities;  // m/s at each point of `mass`, to read it as a cubic; empty to read it linearly
  std::optional<double> dry_gap;    // s without rain that ends an event and restores the losses
  double antecedent_index = 0;      // m, at time 0
  std::optional<Timestamp> start;   // of a dated record
  std::vector<Gap> gaps;
  double record_step = 0;  // s; 0 for a design storm
  double lead = 0;         // s of the mass curve before the record begins, where another dated input is earlier
  std::string name;        // by which a series that is given by storm is found
  std::optional<Evaporation> evaporation;  // only with dated rain

  double depth() const { return mass.back().y; }
  double duration() const { return mass.back().x; }
  bool is_uniform() const { return record_step == 0 && mass.points().size() == 2; }
  double depth_by(double time) const;
  /// The time in a run at which a series begins: a dated one keeps its date, and any other begins with the rain.
  double time_of(std::optional<Timestamp> date) const {
    return date && start ? static_cast<double>((*date - *start).count()) : lead;
  }
};

/// The storm in a run that begins at `start`, unless its own record begins sooner.
Storm beginning_by(Storm storm, Timestamp start);

}  // namespace stormgraph
