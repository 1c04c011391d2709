#pragma once

#include "design/candidate.hpp"

namespace stormgraph {

/// What reaches a check's node while the ponds being sized hold all that they receive, if even that is too much.
std::optional<double> hopeless_bypass(const Scenario& scenario, const DesignSpace& space, const Check& check);

/// Explains a design in an engineer's terms. All that it is given must outlive it.
class Diagnosis {
 public:
  Diagnosis(const Scenario& scenario, const SizingRequest& request, const Trial& trial, const Candidate& design)
      : scenario_(scenario), request_(request), trial_(trial), design_(design) {}

  /// The criteria and limits that a passing design presses against.
  std::vector<Message> governing() const;

  /// Why it fails; empty if it does not. `baseline` has the verdicts of the scenario as it stands.
  std::vector<Message> reasons(const Results& baseline) const;

 private:
  std::string describe(const Check& check) const;
  double worst_of(std::size_t first_part) const;
  std::vector<Message> beyond_design(const Results& baseline) const;
  std::optional<Message> bypass_alone(const Check& check) const;
  std::optional<Message> too_shallow(const Check& check) const;
  std::optional<Message> smallest_orifice(const Check& check) const;
  std::optional<Message> chambers_at_limit(const PondSpace& sized, bool with_minimum) const;
  std::vector<Message> values_at_limits(bool with_minimums) const;

  const Scenario& scenario_;
  const SizingRequest& request_;
  const Trial& trial_;
  const Candidate& design_;
};

}  // namespace stormgraph
