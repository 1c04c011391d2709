import { ArrowLeft, FileDown } from 'lucide-react';
import { useEffect, useState } from 'react';
import { editor } from '../engine/Engine';
import type { Declarations, Diagnostic, Units } from '../engine/model';
import type { NewSite, Request } from '../engine/protocol';
import { NoaaWarning } from '../forms/NoaaWarning';
import { Sentence } from '../forms/Sentence';
import { openSnapshot } from '../project/opening';
import { declarationsIn } from '../project/reading';
import { safeName } from '../project/saving';
import { complain, getState, setState } from '../project/store';
import { choicesFor } from '../project/tree';
import { blankArea, LandQuestions } from './LandQuestions';
import { chooseNoaaDepths, linkToNoaa, type NoaaDepths, periodsInUse, withNoaaDepths } from './noaaDepths';
import { Question, SiteErrors } from './Question';
import { Rows } from './Rows';

const unitsOf = {
  us: { depth: 'in', area: 'ac', length: 'ft', flow: 'cfs', rate: 'cfs/ac' },
  si: { depth: 'mm', area: 'ha', length: 'm', flow: 'm3/s', rate: 'L/s/ha' },
};

const defaults = {
  us: { freeboard: '1', floor: '100', depth: '6' },
  si: { freeboard: '0.3', floor: '30', depth: '1.8' },
};

const rules = [
  { value: 'existing', label: 'A percent of the existing peak' },
  { value: 'rate', label: 'A fixed flow, or a flow per area' },
];

const blankSite: NewSite = {
  title: '',
  units: 'us',
  storms: ['2-yr', '10-yr', '100-yr'].map((name) => ({ name, depth: '' })),
  distribution: '',
  method: 'nrcs',
  existing: { areas: [blankArea], tc: '' },
  developed: { areas: [blankArea], tc: '' },
  rule: 'existing',
  release: '100',
  ...defaults.us,
};

export function NewSiteScreen() {
  const [site, setSite] = useState(blankSite);
  const [errors, setErrors] = useState<Diagnostic[]>([]);
  const [noaa, setNoaa] = useState<NoaaDepths>();
  const [declarations, setDeclarations] = useState<Declarations>();
  useEffect(() => {
    declarationsIn('us').then(setDeclarations, complain);
  }, []);

  // Once there have been errors, they are kept up to date as they are fixed.
  const hasErrors = errors.length > 0;
  useEffect(() => {
    if (hasErrors) editor.ask('newSite', { site }).then((answer) => setErrors(answer.errors), complain);
  }, [site, hasErrors]);

  async function create(given: Request<'newSite'>['site']) {
    const answer = await editor.ask('newSite', { site: given });
    setErrors(answer.errors);
    if (answer.errors.length > 0) return;
    const name = `${safeName(site.title) || 'site'}.yaml`;
    await openSnapshot(
      { name, bytes: answer.bytes, files: [] },
      { saved: undefined, selected: 'pond', view: 'Diagram', dockTab: 'Hydrographs', reveal: undefined },
    );
    if (noaa && 'storms' in given) await linkToNoaa(given, noaa);
  }

  async function fillFromNoaa() {
    const found = await chooseNoaaDepths(site.units);
    if (!found) return;
    setNoaa(found);
    setSite((now) => withNoaaDepths(now, found));
  }

  if (!declarations) return null;
  const unit = unitsOf[site.units];
  const change = (part: Partial<NewSite>) => setSite((now) => ({ ...now, ...part }));
  const field = (key: 'title' | 'distribution' | 'method' | 'release' | 'freeboard' | 'floor' | 'depth') => ({
    value: site[key],
    onChange: (text: string) => change({ [key]: text }),
  });
  const methods = choicesFor(declarations, 'method').filter(({ value }) => value === 'nrcs' || value === 'sbuh');
  const unplaced = errors.find(({ path }) => path.length < 3);
  const byExisting = site.rule === 'existing';

  return (
    <SiteErrors value={errors}>
      <main className="new-site">
        <header>
          <button
            type="button"
            className="quiet"
            onClick={() => setState({ screen: getState().snapshot ? 'project' : 'start' })}
          >
            <ArrowLeft /> Back
          </button>
          <h1>New site</h1>
          <span className="muted">
            Everything here can be changed later. Any field takes any unit, such as 12,500 sf.
          </span>
        </header>
        <div className="questions">
          <div>
            <section aria-label="Project">
              <h2>Project</h2>
              <div className="pair">
                <Question label="Title" placeholder="New site" {...field('title')} />
                <Question
                  label="Units"
                  options={choicesFor(declarations, 'units')}
                  value={site.units}
                  onChange={(units) => change({ units: units as Units, ...defaults[units as Units] })}
                />
              </div>
            </section>
            <section aria-label="Storms">
              <div className="row">
                <h2>Storms</h2>
                <span className="spacer" />
                <button type="button" className="quiet small" onClick={() => fillFromNoaa().catch(complain)}>
                  <FileDown /> Fill in from a NOAA Atlas 14 file
                </button>
              </div>
              <div className="pair">
                <Question
                  label="Rainfall distribution"
                  placeholder="Search, such as type-ii"
                  paths={site.storms.slice(0, 1).map(({ name }) => ['storms', name.trim(), 'distribution'])}
                  searched={choicesFor(declarations, 'distribution').filter(({ value }) => value !== 'nested')}
                  {...field('distribution')}
                />
                <Question label="Runoff method" options={methods} {...field('method')} />
              </div>
              <Rows
                noun="storm"
                rows={site.storms}
                blank={{ name: '', depth: '' }}
                onChange={(storms) => change({ storms })}
              >
                {({ name, depth }, changeRow, index) => (
                  <>
                    <Question
                      label="Storm"
                      hidesLabel={index > 0}
                      value={name}
                      onChange={(text) => changeRow({ name: text })}
                    />
                    <Question
                      label="Rainfall depth"
                      hidesLabel={index > 0}
                      paths={[['storms', name.trim(), 'depth']]}
                      unit={unit.depth}
                      value={depth}
                      onChange={(text) => changeRow({ depth: text })}
                    />
                  </>
                )}
              </Rows>
              {noaa && <NoaaWarning periods={periodsInUse(site, noaa)} />}
            </section>
            <section aria-label="Release rule">
              <h2>Release rule</h2>
              <div className="triple">
                <Question
                  label="Limit the peak release to"
                  options={rules}
                  value={site.rule}
                  onChange={(rule) =>
                    change({ rule: rule as NewSite['rule'], release: rule === 'existing' ? '100' : '' })
                  }
                />
                <Question
                  label={byExisting ? 'Percent' : 'Release rate'}
                  paths={[['criteria', '0']]}
                  unit={byExisting ? '%' : unit.flow}
                  placeholder={byExisting ? '' : `or ${unit.rate}`}
                  {...field('release')}
                />
                <Question label="Freeboard" paths={[['criteria', '1']]} unit={unit.length} {...field('freeboard')} />
              </div>
            </section>
          </div>
          <div>
            <LandQuestions
              title="Land before development"
              node="existing"
              land={site.existing}
              areaUnit={unit.area}
              declarations={declarations}
              onChange={(existing) => change({ existing })}
            />
            <LandQuestions
              title="Land after development"
              node="developed"
              land={site.developed}
              areaUnit={unit.area}
              declarations={declarations}
              onChange={(developed) => change({ developed })}
            />
            <section aria-label="Pond">
              <div className="row">
                <h2>Pond</h2>
                <span className="muted">Sizing finds its footprint and orifices.</span>
              </div>
              <div className="pair">
                <Question
                  label="Floor elevation"
                  paths={[['nodes', 'pond', 'storage', 'bottom']]}
                  unit={unit.length}
                  {...field('floor')}
                />
                <Question
                  label="Depth, with freeboard"
                  paths={[['nodes', 'pond', 'storage', 'depth']]}
                  unit={unit.length}
                  {...field('depth')}
                />
              </div>
            </section>
          </div>
        </div>
        <footer>
          <button
            type="button"
            className="quiet"
            onClick={() => create({ title: site.title, units: site.units }).catch(complain)}
          >
            Skip this and start with an empty diagram
          </button>
          <span className="spacer" />
          <span className="error" role="alert">
            {hasErrors && (
              <Sentence text={unplaced?.message ?? 'some answers need another look; they are marked above'} />
            )}
          </span>
          <button type="button" className="primary" onClick={() => create(site).catch(complain)}>
            Create the model
          </button>
        </footer>
      </main>
    </SiteErrors>
  );
}
