import { text, type Text } from '../../text/language.ts';

/** Angular distortions at which harm begins (Bjerrum; Skempton and MacDonald), from the strictest. */
export const DISTORTION_THRESHOLDS: { ratio: number; meaning: Text }[] = [
  { ratio: 1 / 750, meaning: text('Trouble for sensitive machinery', 'Problemas em máquinas sensíveis') },
  { ratio: 1 / 500, meaning: text('Safe limit for no cracking', 'Limite seguro para não haver fissuras') },
  { ratio: 1 / 300, meaning: text('First cracks in walls', 'Primeiras fissuras em paredes') },
  { ratio: 1 / 250, meaning: text('Visible tilt', 'Inclinação visível') },
  { ratio: 1 / 150, meaning: text('Structural damage', 'Danos estruturais') },
];

export const DEFAULT_DISTORTION_LIMIT = 1 / 500;
/** Where a tilt becomes visible. */
export const DEFAULT_TILT_LIMIT = 1 / 250;
