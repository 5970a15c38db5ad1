import type { Findings } from '../../model/check/findings.ts';
import type { Analysis } from '../../model/schema.ts';
import { settingsOf } from '../../model/settings.ts';
import { phrase, text, type Text } from '../../text/language.ts';
import { isError } from '../../text/problem.ts';
import { checkWeakReadings } from '../footings/check.ts';
import { foundationsOf } from '../site.ts';
import { hasLayers, slidesOnGround, slidingDirections } from './directions.ts';

const UNUSED: Record<'fixed' | 'half-plane' | 'grillage', Text> = {
  fixed: text('fixed supports do not move', 'apoios indeslocáveis não se movem'),
  'half-plane': text(
    'the half-plane always lets its footings move sideways',
    'o semiplano sempre deixa suas sapatas se moverem de lado',
  ),
  grillage: text('a grillage has no horizontal movements', 'uma grelha não tem deslocamentos horizontais'),
};

export function checkSliding(findings: Findings, analyses: Analysis[]): void {
  const { model, problems } = findings;
  const asking = analyses.filter(({ sliding }) => sliding === 'elastic');
  if (!asking.length || problems.some(isError)) return;
  const sliding = foundationsOf(model).filter((foundation) => slidingDirections(model, foundation).length);
  const weak = new Set<string>();
  for (const analysis of asking) {
    const [settings, path] = [settingsOf(analysis), ['analyses', model.analyses.indexOf(analysis), 'sliding']];
    const { soil } = settings;
    if (!slidesOnGround(model, settings)) {
      const cause = phrase(
        'bases that slide have no meaning here, since {0}. The setting changes nothing.',
        'bases que deslizam não têm sentido aqui, pois {0}. A opção não muda nada.',
        UNUSED[soil === 'fixed' || soil === 'half-plane' ? soil : 'grillage'],
      );
      findings.warn('sliding-unused', path, cause);
    } else if (!hasLayers(model) && sliding.length) {
      const cause = phrase(
        'bases that slide take their horizontal stiffness from the ground, and the soil has no layers. Add layers or take them from a borehole; or give “{0}” and the other foundations their own kh; or hold the bases.',
        'bases que deslizam tomam do terreno sua rigidez horizontal, e o solo não tem camadas. Adicione camadas ou tome-as de uma sondagem; ou dê a “{0}” e às outras fundações seu próprio kh; ou prenda as bases.',
        sliding[0].id,
      );
      findings.error('no-soil', path, cause);
    } else {
      for (const { profile, depth, id } of sliding) checkWeakReadings(findings, profile.sources, depth, id, weak);
    }
  }
}
