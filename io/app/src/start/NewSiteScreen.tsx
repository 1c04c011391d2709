import { ArrowLeft } from 'lucide-react';
import { useEffect, useState } from 'react';
import { editor } from '../engine/Engine';
import type { Diagnostic, Units } from '../engine/model';
import type { NewSite, Request } from '../engine/protocol';
import { Sentence } from '../forms/Sentence';
import { openSnapshot } from '../project/opening';
import { useUsDeclarations } from '../project/reading';
import { safeName } from '../project/saving';
import { complain, getState, setState } from '../project/store';
import { choicesFor } from '../project/tree';
import { blankSite, unitsOf, withUnits } from './answers';
import { LandQuestions } from './LandQuestions';
import { chooseNoaaDepths, linkToNoaa, type NoaaDepths, withNoaaDepths } from './noaaDepths';
import { PondQuestions } from './PondQuestions';
import { Question, SiteErrors } from './Question';
import { ReleaseQuestions } from './ReleaseQuestions';
import { StormQuestions } from './StormQuestions';

export function NewSiteScreen() {
  const [site, setSite] = useState(blankSite);
  const [errors, setErrors] = useState<Diagnostic[]>([]);
  const [noaa, setNoaa] = useState<NoaaDepths>();
  const declarations = useUsDeclarations();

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
  const unplaced = errors.find(({ path }) => path.length < 3);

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
                <Question
                  label="Title"
                  placeholder="New site"
                  value={site.title}
                  onChange={(title) => change({ title })}
                />
                <Question
                  label="Units"
                  options={choicesFor(declarations, 'units')}
                  value={site.units}
                  onChange={(units) => setSite((now) => withUnits(now, units as Units))}
                />
              </div>
            </section>
            <StormQuestions
              site={site}
              change={change}
              declarations={declarations}
              noaa={noaa}
              onImport={() => fillFromNoaa().catch(complain)}
            />
            <ReleaseQuestions site={site} change={change} />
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
            <PondQuestions site={site} change={change} />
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
