import { useAnswer } from '../project/running';
import { DataTable } from './DataTable';
import { Plot } from './Plot';

/** The curves and the table of each flow duration check; nothing if there is none. */
export function FlowDurations() {
  const { value, isCurrent } = useAnswer('flowDurations', {});
  return value?.map(({ title, rule, chart, table }) => (
    <section key={`${title} ${rule}`} aria-label={title} aria-busy={!isCurrent}>
      <div className="plots duration-plots">
        {chart.panels
          .filter((panel) => panel.lines.length > 0)
          .map((panel) => (
            <Plot key={panel.yTitle} xTitle={chart.xTitle} panel={panel} logarithmicX={chart.logarithmicX} />
          ))}
      </div>
      <DataTable title={title} grid={table} notes={[rule]} />
    </section>
  ));
}
