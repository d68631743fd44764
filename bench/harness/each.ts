import { rotation } from '../inputs/values.js';
import type { Contestant } from './race.js';

/** Answers are kept here, so that the compiler cannot drop the work. */
const kept: unknown[] = [];

/** A contestant that answers the inputs one by one, going on in each batch where the last one stopped. */
export function each<Input>(inputs: readonly Input[], answer: (input: Input) => unknown, batch = 250): Contestant {
  const next = rotation(inputs);
  return () => {
    for (let index = 0; index < batch; index++) kept[index] = answer(next());
    return batch;
  };
}
