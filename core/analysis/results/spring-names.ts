import type { SpringResponse } from '../../elements/nonlinear-spring.ts';
import { text, type Text } from '../../text/language.ts';

export const SPRING_STATE_NAMES: Record<SpringResponse['state'], Text> = {
  elastic: text('Bearing', 'Ativa'),
  open: text('Let go', 'Descolada'),
  yielded: text('At its limit', 'No limite'),
};
