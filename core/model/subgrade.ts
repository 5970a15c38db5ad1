// What the spring estimates need beyond the soil's layers and logs, and how a footing chooses among them.
import { z } from 'zod';
import { KH_METHODS, KV_METHODS, SOFT_SOILS, TERZAGHI_SOILS, TYPICAL_SOILS } from '../standards/literature/subgrade.ts';

const optional = z.number().optional();

export const subgradeSchema = z.strictObject({
  /** Chooses the plate's size correction and the CPT's α. Where left out, the log decides. */
  family: z.enum(['sand', 'silt', 'clay']).optional(),
  /** One point of a plate test. `plateWidth` is the side, or the diameter where `plateRound`. */
  platePressure: optional,
  plateSettlement: optional,
  plateWidth: optional,
  plateRound: z.boolean().optional(),
  /** Percent. */
  cbr: optional,
  qc: optional,
  /** The oedometric modulus. */
  E0: optional,
  typical: z.enum(TYPICAL_SOILS).optional(),
  terzaghi: z.enum(TERZAGHI_SOILS).optional(),
  soft: z.enum(SOFT_SOILS).optional(),
  /** The engineer's own values, in place of the tables'. */
  nh: optional,
  kh1: optional,
});
export type Subgrade = z.infer<typeof subgradeSchema>;

/** A footing's moduli of subgrade reaction. Each is typed, or follows an estimate as the footing and the soil change. */
export const footingModuli = {
  kv: optional,
  kvFrom: z.enum(KV_METHODS).optional(),
  /** Over the base. It frees ux, uy and rz on soil, onto the springs kh·A and kh·(Ix + Iy). */
  kh: optional,
  khFrom: z.enum(KH_METHODS).optional(),
};
