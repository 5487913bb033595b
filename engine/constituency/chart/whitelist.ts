/** What pins allow on each span. */
import { crosses, sameSpan, type Bracketing, type Span } from '../../corpus/brackets.ts';
import { chainOf, type Grammar, type Rule } from '../grammar/grammar.ts';
import { UNNAMED } from '../grammar/preparation.ts';
import { categoriesOf, isSettled, placesInChain } from '../pins.ts';

/** A factor for a symbol with the unary rule over it, or with none. */
export type SpanFactor = (symbol: number, unary: Rule | null) => number;
export type Whitelist = (span: Span) => 'free' | 'banned' | SpanFactor;

/** Labels are put right afterwards, so a wrong one need only lose to any right one that the grammar can make. */
const WRONG_LABEL = 1e-7;
const WRONG_SHAPE = 1e-12;

export function whitelistOf(pins: Bracketing, grammar: Grammar): Whitelist {
  return (span) => {
    if (pins.brackets.some((pin) => crosses(pin, span))) return 'banned';
    const pinned = categoriesOf(pins.brackets.filter((pin) => sameSpan(pin, span)));
    const settled = isSettled(pins, span);
    if (pinned.length === 0 && !settled) return 'free';
    return (symbol, unary) => {
      const { kind, name } = grammar.symbols[symbol];
      const chain = [...(unary ? chainOf(grammar, unary) : []), ...(kind === 'phrase' ? [name] : [])].filter(
        (category) => category !== UNNAMED,
      );
      if (placesInChain(pinned, chain) && (!settled || chain.length === pinned.length)) return 1;
      return pinned.length > 0 && chain.length > 0 ? WRONG_LABEL : WRONG_SHAPE;
    };
  };
}
