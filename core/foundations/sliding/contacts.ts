import { raftUnder } from '../rafts/cells.ts';
import type { Model } from '../../model/schema.ts';
import type { SoilModel } from '../../model/settings.ts';
import type { ContactPoint } from '../contacts.ts';
import { siteOf } from '../site.ts';
import { asksSliding, slidingDirections } from './directions.ts';
import { panelsOf } from './panels.ts';

/**
 * The contacts that bear vertically, with what sliding adds. A cap gains directions, since its piles join shear to
 * rocking. Footings and rafts gain contacts of their own, after all the others, so that the vertical problem keeps its
 * places. On fixed supports a raft is held at every node, and gains none.
 */
export function withSliding(model: Model, soilModel: SoilModel, bearing: ContactPoint[]): ContactPoint[] {
  if (!asksSliding(model, soilModel)) return bearing;
  const { foundations, rafts } = siteOf(model);
  const sliding = foundations.map((foundation) =>
    foundation.list === 'rafts' && soilModel.soil === 'fixed' ? [] : slidingDirections(model, foundation),
  );
  const moving = (place: number, directions: number[]): Pick<ContactPoint, 'directions' | 'reach' | 'slides'> => {
    const { lx, ly } = foundations[place].footprint;
    const reach = directions.map((direction) => (direction < 3 ? 1 : Math.hypot(lx, ly) / 2));
    return { directions, reach, slides: sliding[place] };
  };

  const loosened = bearing.map((contact): ContactPoint => {
    const { foundation, ofRaft, path, directions } = contact;
    const { node } = foundations[foundation];
    const raft =
      path[0] === 'rafts'
        ? foundation
        : foundations.length - rafts.length + rafts.findIndex((one) => one.raft === raftUnder(model, node));
    const freed = ofRaft
      ? { ...contact, ofRaft: { held: ofRaft.held.filter((one) => !sliding[raft].includes(one)) } }
      : contact;
    if (path[0] !== 'pileCaps' || !sliding[foundation].length) return freed;
    return { ...freed, ...moving(foundation, [...new Set([...directions, ...sliding[foundation]])].sort()) };
  });
  const added = foundations.flatMap((foundation, place): ContactPoint[] => {
    if (foundation.list === 'pileCaps' || !sliding[place].length) return [];
    const first = loosened.find((contact) => contact.foundation === place);
    if (!first) return [];
    const { id, path, node, ofRaft } = first;
    const nodes = foundation.list === 'rafts' ? panelsOf(model, foundation.raft).map((panel) => panel.node) : [node];
    const common = {
      id,
      path,
      foundation: place,
      share: 0,
      ...moving(place, sliding[place]),
      ...(ofRaft && { ofRaft }),
    };
    return nodes.map((at) => ({ ...common, node: at }));
  });
  return [...loosened, ...added];
}
