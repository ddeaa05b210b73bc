// Building blocks of the schema. Each field carries its label, unit and help, so that validation,
// error messages and the page's controls all come from one definition.
import * as z from "zod";

// In the page's build alone: its content security policy forbids the code that zod would compile.
if (import.meta.env?.SSR === false) z.config({ jitless: true });

export interface Quantity {
  kind: "quantity";
  label: string;
  unit: string;
  help: string;
  min: number;
  max: number;
  whole?: boolean;
  /** The part of the range that a slider covers. Typing reaches the rest. */
  slider?: { min: number; max: number; step: number; logarithmic?: boolean };
}

export interface Choice {
  kind: "choice";
  label: string;
  help: string;
  /** From each value to its name on the page. */
  options: Record<string, string>;
}

export type Field = Quantity | Choice;

const fields = new WeakMap<z.ZodType, Field>();

export function quantity(field: Omit<Quantity, "kind">) {
  const { min, max, unit, help } = field;
  const range = `between ${min} and ${max}${unit && ` ${unit}`}`;
  const schema = z
    .number({ error: `must be a number ${range}` })
    .min(min, { error: `must be ${range}` })
    .max(max, { error: `must be ${range}` })
    .check(...(field.whole ? [z.multipleOf(1, { error: "must be a whole number" })] : []))
    .describe(unit ? `${help} In ${unit}.` : help);
  fields.set(schema, { kind: "quantity", ...field });
  return schema;
}

export function choice<Value extends string>(field: { label: string; help: string; options: Record<Value, string> }) {
  const values = Object.keys(field.options) as [Value, ...Value[]];
  const schema = z
    .enum(values, { error: `must be one of ${values.map((value) => `"${value}"`).join(", ")}` })
    .describe(field.help);
  fields.set(schema, { kind: "choice", ...field });
  return schema;
}

export const group = <Shape extends z.ZodRawShape>(shape: Shape) =>
  z.strictObject(shape, { error: "must be an object" });

/** The length is checked before the entries, so that a huge list is refused at once. */
export function list<Entry extends z.ZodType>(entry: Entry, limit: number) {
  const checkLength = (value: z.input<Entry>[], context: z.RefinementCtx) => {
    if (Array.isArray(value) && value.length > limit) context.addIssue(`may have at most ${limit}`);
    return value;
  };
  return z.preprocess(checkLength, z.array(entry, { error: "must be a list" }).max(limit));
}

/** Looks through defaults and checks, to the object, list or value inside. */
export function unwrap(schema: z.ZodType): z.ZodType {
  if (schema instanceof z.ZodPipe) return unwrap(schema.out as z.ZodType);
  const wraps =
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable;
  return wraps ? unwrap(schema.unwrap() as z.ZodType) : schema;
}

export const fieldOf = (schema: z.ZodType): Field | undefined => fields.get(unwrap(schema));
