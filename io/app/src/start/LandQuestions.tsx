import type { Declarations } from '../engine/model';
import type { Land } from '../engine/protocol';
import { choicesFor } from '../project/tree';
import { blankArea } from './answers';
import { Question } from './Question';
import { Rows } from './Rows';

interface Props {
  title: string;
  node: string;
  land: Land;
  areaUnit: string;
  declarations: Declarations;
  onChange(land: Land): void;
}

export function LandQuestions({ title, node, land, areaUnit, declarations, onChange }: Props) {
  const soils = [{ value: '', label: '' }, ...choicesFor(declarations, 'soil')];
  return (
    <section aria-label={title}>
      <h2>{title}</h2>
      <Rows noun="area" rows={land.areas} blank={blankArea} onChange={(areas) => onChange({ ...land, areas })}>
        {({ area, cover, soil }, change, index) => {
          const at = (...keys: string[]) => ({
            hidesLabel: index > 0,
            paths: keys.map((key) => ['nodes', node, 'areas', `${index}`, key]),
          });
          return (
            <>
              <Question
                label="Area"
                {...at('area')}
                unit={areaUnit}
                value={area}
                onChange={(text) => change({ area: text })}
              />
              <Question
                label="Land cover or curve number"
                {...at('cover', 'cn')}
                placeholder="Search, or type a CN"
                searched={choicesFor(declarations, 'cover')}
                value={cover}
                onChange={(text) => change({ cover: text })}
              />
              <Question
                label="Soil group"
                {...at('soil')}
                options={cover === 'impervious' ? [{ value: '', label: 'Not needed' }, ...soils.slice(1)] : soils}
                disabled={/^\d/.test(cover)}
                value={soil}
                onChange={(text) => change({ soil: text })}
              />
            </>
          );
        }}
      </Rows>
      <div className="pair">
        <Question
          label="Time of concentration"
          paths={[['nodes', node, 'tc']]}
          unit="min"
          value={land.tc}
          onChange={(tc) => onChange({ ...land, tc })}
        />
      </div>
    </section>
  );
}
