// Contact that is not linear: footings that lift, and springs that let go, yield or follow a curve.
import { soilForces } from '../../analysis/results/footing-contact.ts';
import type { FoundationResult, SpringResult } from '../../analysis/results/results.ts';
import { footingContact } from '../../figures/footing-contact.ts';
import { byId, findById } from '../../model/lookup.ts';
import type { Support } from '../../model/schema.ts';
import { curveOf, initialStiffness } from '../../model/spring-laws.ts';
import { chunks } from '../collections.ts';
import { equations, figures, list, math, topic, when, type Block } from '../blocks.ts';
import type { Context } from '../context.ts';
import { LONGEST_LISTING, type Solution } from '../study.ts';
import { given } from '../tables.ts';
import { memberBeds } from './beds.ts';
import { halfPlane } from './half-plane.ts';
import { liftListing } from '../../run/listings/settlements.ts';
import { nonlinearSpringListing, turns } from '../../run/listings/supports.ts';
import { listed } from '../listed.ts';

/** The footings drawn for a run: those with the least contact. */
const MOST_DRAWN = 4;

/** Where the resultant lies on an axis the block of pressure is a wedge, which a checker can work by hand. */
function wedge({ t, format }: Context, { model, result }: Solution, lifted: FoundationResult[]): Block[] {
  for (const foundation of lifted) {
    const [load, mx, my] = soilForces(model, result.settings, foundation).map(Math.abs);
    if (!foundation.contact || Math.min(mx, my) > 1e-6 * Math.max(mx, my)) continue;
    const { lx, ly } = byId(model.footings, foundation.id);
    const [along, across] = my > mx ? [lx, ly] : [ly, lx];
    const metres = (value: number): string => given(format, value, 'length', 4);
    const [P, M] = [format.withUnit(load, 'force'), format.withUnit(Math.max(mx, my), 'moment')];
    const c = metres(foundation.contact * along);
    return [
      equations(
        t(
          'Footing {0}, with the length of its contact:',
          'Sapata {0}, com o comprimento do seu contato:',
          foundation.id,
        ),
        math`c &= 3 (L / 2 - M / P) = 3 (${metres(along)} / 2 - ${M} / ${P}) = ${c}`,
        math`sigma_max &= (2 P) / (B c) = (2 times ${P}) / (${metres(across)} times ${c}) = ${format.withUnit(foundation.pressure?.max ?? 0, 'pressure')}`,
      ),
    ];
  }
  return [];
}

function liftOff(context: Context, solution: Solution): Block[] {
  const { t, titled, canvas } = context;
  const { name, model, result } = solution;
  if (!result.settings.liftOff) return [];
  const lifted = result.foundations
    .filter(({ id }) => findById(model.footings, id))
    .filter(({ contact = 1 }) => contact < 1)
    .sort((a, b) => (a.contact ?? 1) - (b.contact ?? 1));
  if (!lifted.length) return list([`${titled(t('No footing lifts', 'Nenhuma sapata descola'), name)}.`]);
  const drawn = lifted.filter(({ contact }) => contact).slice(0, MOST_DRAWN);
  return [
    ...listed(context, name, liftListing(model, result, lifted)),
    ...wedge(context, solution, lifted),
    ...chunks(drawn, 2).map((pair) =>
      figures(
        ...pair.map(({ id }) => ({
          caption: titled(t('Contact pressure under {0}', 'Pressão de contato sob {0}', id), name),
          svg: footingContact(model, result, id, 'linear', canvas(260, pair.length)),
        })),
      ),
    ),
  ];
}

function springs(context: Context, { name, model, result }: Solution): Block[] {
  const { t, format } = context;
  const { springs = [] } = result;
  const supports = new Map(model.supports.map((support) => [support.node, support]));
  const force = (spring: SpringResult, value: number): string =>
    given(format, value, turns(spring) ? 'moment' : 'force');
  function law(spring: SpringResult): string {
    const { node, direction } = spring;
    const support: Support = supports.get(node) ?? { node };
    const [curve, strength] = [curveOf(support, direction), support.yield?.[direction]];
    const stiffness = given(
      format,
      initialStiffness(support, direction) ?? 0,
      turns(spring) ? 'rotationalSpring' : 'spring',
    );
    return [
      ...curve.map((point) => `${given(format, point.movement, 'displacement')} → ${force(spring, point.force)}`),
      ...when(!curve.length, `k = ${stiffness}`),
      ...when(strength !== undefined, t('yields at {0}', 'plastifica em {0}', force(spring, strength ?? 0))),
      ...when(direction === 'uz' && !!support.compressionOnly, t('compression only', 'só compressão')),
    ].join('; ');
  }
  const cut = springs.length > LONGEST_LISTING;
  return listed(context, name, nonlinearSpringListing(springs.slice(0, LONGEST_LISTING), law), {
    note: [
      t('Forces act on the structure, along the support’s axes.', 'As forças atuam na estrutura, nos eixos do apoio.'),
      ...when(
        cut,
        t(' Only the first {0} are listed.', ' Listam-se só as {0} primeiras.', format.fixed(LONGEST_LISTING, 0)),
      ),
    ],
  });
}

export function contact(context: Context): Block[] {
  const { t, say, full: solutions } = context;
  const [lifting, sprung] = [liftOff, springs].map((write) =>
    solutions.flatMap((solution) => write(context, solution)),
  );
  const liftMethod = equations(
    say(
      'The soil takes no tension, and the contact areas are sought until structure and soil agree. On springs the area is exact. On the continuum each cell of a base presses or is clear, and the neighbours feel the footing through its force and moments. The area and the pressures given here are those of the design distribution: the plane {0}, cut off at zero, that balances the footing’s forces.',
      'O solo não resiste à tração, e buscam-se as áreas de contato até que estrutura e solo concordem. Sobre molas a área é exata. No meio contínuo cada célula da base comprime ou descola, e as vizinhas sentem a sapata pela sua força e pelos seus momentos. A área e as pressões aqui dadas são as da distribuição de projeto: o plano {0}, cortado em zero, que equilibra os esforços da sapata.',
      math`sigma`,
    ),
    math`sigma = max(0, a + b x + c y), quad integral sigma thin d A = P, quad integral sigma x thin d A = P e_x, quad integral sigma y thin d A = P e_y`,
  );
  const springMethod = list([
    t(
      'A compression-only spring carries nothing once its node rises above its base. One that yields is elastic and perfectly plastic, and unloads elastically. A p-y curve is straight between its points, level beyond the last, the same either way, and retraced on unloading.',
      'A mola só de compressão nada suporta quando o seu nó sobe acima da base. A que plastifica é elastoplástica perfeita, e descarrega elasticamente. A curva p-y é reta entre os seus pontos, constante após o último, igual nos dois sentidos, e percorrida de volta na descarga.',
    ),
    t(
      'The combination is applied as a whole and balanced by Newton’s method, since the results of load cases no longer add up.',
      'A combinação é aplicada por inteiro e equilibrada pelo método de Newton, pois os resultados dos casos de carga deixam de se somar.',
    ),
  ]);
  return [
    ...halfPlane(context),
    ...memberBeds(context),
    ...topic(t('Footings that lift', 'Descolamento das sapatas'), when(lifting.length > 0, liftMethod, ...lifting)),
    ...topic(t('Nonlinear springs', 'Molas não lineares'), when(sprung.length > 0, ...springMethod, ...sprung)),
  ];
}
