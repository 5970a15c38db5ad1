// The schema, as far as a comparison needs it.
import { z } from 'zod';

export interface Shape {
  /** Of a record: its keys in order, those of every variant together. */
  keys?: Map<string, Shape>;
  /** Of a list, or of a point's coordinates. */
  item?: Shape;
  /** Of a choice. */
  options?: string[];
}

function merged(shapes: Shape[]): Shape {
  if (shapes.every(({ options }) => options)) return { options: shapes.flatMap(({ options = [] }) => options) };
  const entries = shapes.flatMap(({ keys = new Map<string, Shape>() }) => [...keys]);
  if (!entries.length) return shapes[0];
  const variants = [...Map.groupBy(entries, ([key]) => key)];
  return { keys: new Map(variants.map(([key, all]) => [key, merged(all.map(([, shape]) => shape))])) };
}

export function shapeOf(schema: z.core.$ZodType): Shape {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) return shapeOf(schema.unwrap());
  if (schema instanceof z.ZodObject)
    return { keys: new Map(Object.entries<z.ZodType>(schema.shape).map(([key, part]) => [key, shapeOf(part)])) };
  if (schema instanceof z.ZodArray) return { item: shapeOf(schema.element) };
  if (schema instanceof z.ZodTuple) return { item: shapeOf(schema.def.items[0]) };
  if (schema instanceof z.ZodUnion) return merged(schema.options.map(shapeOf));
  if (schema instanceof z.ZodEnum) return { options: schema.options.map(String) };
  if (schema instanceof z.ZodLiteral) return { options: [...schema.values].map(String) };
  return {};
}
