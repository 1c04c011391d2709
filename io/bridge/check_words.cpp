#include "bridge/check_words.hpp"

#include <map>

#include "text/strings.hpp"

namespace stormgraph::answers {

ChoiceWords check_words(std::string_view metric) {
  static const std::map<std::string_view, std::string_view> labels{
      {"tc", "Time of concentration"},
      {"drain_time", "Drain time (to empty, after the rain)"},
      {"drawdown", "Drawdown (from the peak to 1%)"},
      {"overflow_volume", "Overflow volume (overtopping)"}};
  static const std::map<std::string_view, std::string_view> notes{
      {"peak_flow", "The highest flow that leaves the node."},
      {"peak_time", "The time of the peak flow, from the start of the storm."},
      {"volume", "The volume that leaves the node as flow. It leaves out what infiltrates."},
      {"tc", "A subbasin's time of concentration."},
      {"runoff_depth", "A subbasin's runoff, as a depth over its area."},
      {"base_flow_volume", "The volume of a subbasin's base flow."},
      {"peak_inflow", "The highest flow that enters the node."},
      {"inflow_volume", "The volume that enters the node."},
      {"peak_stage", "The highest water surface elevation in a pond or a manhole."},
      {"peak_storage", "The most water that a pond holds."},
      {"freeboard", "The height from the peak water surface to the top of a pond, or to a manhole's rim."},
      {"drawdown",
       "The time from the peak stage until 1% of the peak storage above the starting level is left. The last fraction "
       "of an inch can take many hours. If the permit says that the pond must empty in a given time, check Drain "
       "time."},
      {"detention_time", "The time from the centroid of a pond's inflow to the centroid of all that leaves it."},
      {"infiltrated_volume", "The volume that infiltrates into the ground from a pond."},
      {"overflow_volume",
       "The volume that spills over the top of a pond. A maximum of 0 means that it must not overtop."},
      {"final_storage", "The water that is left in a pond when the run ends."},
      {"peak_depth", "The greatest depth of flow in a reach."},
      {"peak_velocity", "The highest velocity in a reach."},
      {"capacity", "The flow that a reach carries when it is full."},
      {"capacity_used", "The peak flow in a reach, as a percent of its capacity."},
      {"peak_diverted_flow", "The highest flow into a diversion's second branch."},
      {"diverted_volume", "The volume that takes a diversion's second branch."},
      {"peak_reverse_flow", "The highest flow back into a pond through its outlets. It needs `backwater`."},
      {"reverse_volume", "The volume that flows back into a pond through its outlets. It needs `backwater`."},
      {"drain_time",
       "The time from the end of the rain until the pond is empty, which is within its `drained_depth` (by default 0.1 "
       "ft or 30 mm) of the lowest level that its outlets can reach."},
      {"flow_duration",
       "How long each flow in a range lasts, as a ratio to how long it lasts at another node. It needs a long record "
       "of rain."},
      {"retained_volume", "The storage between a pond's starting level and its lowest surface outlet."}};
  const auto label = labels.find(metric);
  const auto note = notes.find(metric);
  return {label != labels.end() ? std::string(label->second) : title_case(metric),
          note != notes.end() ? std::string(note->second) : ""};
}

}  // namespace stormgraph::answers
