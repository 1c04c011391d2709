#include "bridge/answers.hpp"
#include "bridge/values.hpp"
#include "report/duration_plot.hpp"
#include "results/continuous.hpp"
#include "results/rules.hpp"

namespace stormgraph::answers {

Json flow_durations(const Run& run) {
  Json checks = Json::array();
  for (const Verdict& verdict : run.results.verdicts) {
    const Criterion& criterion = run.scenario().criteria[verdict.criterion];
    if (criterion.metric != Metric::FlowDuration) continue;
    checks.push_back({{"title", duration_title(criterion, verdict)},
                      {"rule", describe_rule(criterion, run.scenario(), run.format())},
                      {"chart", chart_json(duration_plot(run.scenario(), verdict, run.format()))},
                      {"table", grid_json(duration_grid(criterion, verdict, run.format()))}});
  }
  return checks;
}

}  // namespace stormgraph::answers
