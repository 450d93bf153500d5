import * as v from 'valibot';

/** A request that the server turns down. The user reads the message. */
export class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Gives the input as the schema reads it, or refuses it with the first problem. */
export function check<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  subject: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input);
  if (result.success) return result.output;
  throw new Refusal(422, `${subject}: ${result.issues[0].message}`);
}
