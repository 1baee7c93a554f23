import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { visible } from '../../../base/text.js';
import { NotationError } from '../../../devices/shared/notation/notation.js';
import type { Example } from './examples.js';

const CONTEXT = 28;

interface Props {
  title: string;
  /** The label of the button. */
  verb: string;
  examples: readonly Example[];
  /** Throws a NotationError. */
  run(notation: string): void;
}

/** The line of the mistake, with its word marked. */
function Mistake({ error: { message, notation, offset } }: { error: NotationError }): VNode {
  const lines = notation.slice(0, offset).split('\n');
  const [, word = '', after = ''] = /^(\S*)(.*)/.exec(notation.slice(offset)) ?? [];
  const before = lines[lines.length - 1];
  return (
    <div class="mistake" role="alert">
      {notation && (
        <p>
          Line {lines.length}, column {before.length + 1}:{' '}
          <code>
            {visible(before.slice(-CONTEXT))}
            <mark>{visible(word.slice(0, 2 * CONTEXT))}</mark>
            {visible(after.slice(0, CONTEXT))}
          </code>
        </p>
      )}
      <p>{visible(message.replace(/^Bad byte notation at ".*?": /, ''))}</p>
    </div>
  );
}

export function NotationPane({ title, verb, examples, run }: Props): VNode {
  const [text, setText] = useState(examples[0].text);
  const [error, setError] = useState<NotationError>();
  const box = useRef<HTMLTextAreaElement>(null);
  const submit = (notation: string): void => {
    setText(notation);
    try {
      run(notation);
      setError(undefined);
    } catch (thrown) {
      if (!(thrown instanceof NotationError)) throw thrown;
      setError(thrown);
      box.current?.focus();
      box.current?.setSelectionRange(thrown.offset, thrown.offset + notation.slice(thrown.offset).search(/\s|$/));
    }
  };
  return (
    <section class="pane">
      <h2>{title}</h2>
      <div class="examples">
        {examples.map((example) => (
          <button aria-pressed={example.text === text} onClick={() => submit(example.text)}>
            {example.name}
          </button>
        ))}
      </div>
      <textarea
        ref={box}
        aria-label={title}
        aria-invalid={error !== undefined}
        spellcheck={false}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) => key === 'Enter' && (ctrlKey || metaKey) && submit(text)}
      />
      {error && <Mistake error={error} />}
      <p class="actions">
        <button class="primary" onClick={() => submit(text)}>
          {verb}
        </button>
        <small>Ctrl+Enter</small>
      </p>
    </section>
  );
}
