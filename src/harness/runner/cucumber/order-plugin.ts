import type { IFilterablePickle, Plugin } from '@cucumber/cucumber/api';
import { placeOf } from './sources.js';

/** Runs the scenarios in the order in which the user named them. Cucumber's own order is that of each file. */
export default {
  type: 'plugin',
  coordinator: ({ transform, options }) => {
    const turns = new Map(options.places.map((place, turn) => [place, turn]));
    const turnOf = ({ pickle, location }: IFilterablePickle): number =>
      turns.get(placeOf(pickle.uri, location.line)) ?? 0;
    transform('pickles:order', (pickles) =>
      pickles
        .map((each) => ({ each, turn: turnOf(each) }))
        .sort((one, other) => one.turn - other.turn)
        .map(({ each }) => each),
    );
  },
} satisfies Plugin<{ places: string[] }>;
