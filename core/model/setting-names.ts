import { text, type Text } from '../text/language.ts';
import { fieldName } from './fields.ts';
import { SOIL_SETTINGS } from './names.ts';
import { ORDER_SETTINGS } from './order-names.ts';
import type { Settings } from './settings.ts';
import { STUDY_NAMES } from './study-schema.ts';

const NAMES: Partial<Record<keyof Settings, Text>> = {
  ...SOIL_SETTINGS,
  ...ORDER_SETTINGS,
  ...STUDY_NAMES,
  load: text('Load', 'Carregamento'),
  soil: text('Soil model', 'Modelo de solo'),
  method: text('Method', 'Método'),
  sway: text('Global stability', 'Estabilidade global'),
  meshCheck: text('Check on a finer mesh', 'Conferir com malha mais fina'),
  plasticity: text('Cracking and yield', 'Fissuração e plastificação'),
  yieldSurface: text('Yield surface', 'Superfície de escoamento'),
  liftOff: text('Footings may lift', 'Sapatas podem descolar'),
  tolerance: text('Tolerance', 'Tolerância'),
  maxSteps: text('Step limit', 'Limite de passos'),
  relaxation: text('Relaxation', 'Relaxação'),
  relaxationFactor: text('Relaxation factor', 'Fator de relaxação'),
  staged: text('Built in stages', 'Construção em etapas'),
  times: text('Days', 'Dias'),
  timeSteps: text('Time steps per tenfold', 'Passos por ciclo logarítmico'),
  fit: text('Fitted to the readings', 'Ajustado às leituras'),
};

export const settingName = (key: keyof Settings): Text => NAMES[key] ?? fieldName(key);
