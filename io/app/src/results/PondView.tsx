import { useState } from 'react';
import { useAnswer } from '../project/running';
import { stormOf, useStore } from '../project/store';
import { Tabs } from '../widgets/Tabs';
import { DataTable } from './DataTable';
import { Plot } from './Plot';
import { SectionDrawing } from './SectionDrawing';

const views = ['Section', 'Rating', 'Rating table'] as const;

export function PondView({ name }: { name: string }) {
  const [view, setView] = useState<(typeof views)[number]>('Section');
  const storm = useStore(stormOf);
  const wasRun = useStore((state) => state.ran?.results.nodes.some((node) => node.name === name));
  const pond = useAnswer('pond', wasRun && storm !== undefined ? { node: name, storm } : undefined).value;
  return (
    <section className="pond-view" aria-label="Section and rating">
      <Tabs label="Views of the pond" names={views} current={view} onChoose={setView} />
      <div className="pond-body ages" tabIndex={view === 'Rating table' ? 0 : undefined}>
        {!pond && <p className="muted">The pond is drawn here once the model runs.</p>}
        {pond && view === 'Section' && (
          <>
            <SectionDrawing section={pond.section} storm={storm} />
            <p className="help">{pond.description}</p>
          </>
        )}
        {pond && view === 'Rating' && (
          <div className="plots">
            {pond.rating.panels.map((panel) => (
              <Plot key={panel.yTitle} xTitle={pond.rating.xTitle} panel={panel} />
            ))}
          </div>
        )}
        {pond && view === 'Rating table' && <DataTable title="Stage, storage and discharge" grid={pond.ratingTable} />}
      </div>
    </section>
  );
}
