/** Of a slab or beam over its span, beyond which the sag shows: the usual reading of NBR 6118. */
export const DEFAULT_DEFLECTION_LIMIT = 1 / 250;
