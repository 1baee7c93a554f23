import { render, type VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { HostFacts } from '../host-facts.js';
import { DisplayView } from './display-view.js';
import { GraphicsView } from './graphics-view.js';

const DEVICES = ['3270 display', '3250 graphics'];

const linkedDevice = (): number => (location.hash === '#3250' ? 1 : 0);

/** Both devices stay switched on, so a session outlasts a look at the other. */
function Console({ host }: { host: HostFacts }): VNode {
  const [shown, show] = useState(linkedDevice);
  useEffect(() => addEventListener('hashchange', () => show(linkedDevice())), []);
  return (
    <div class="paper">
      <header class="masthead">
        <h1>Greenbar console</h1>
        <nav aria-label="Device">
          {DEVICES.map((name, index) => (
            <button aria-pressed={index === shown} onClick={() => show(index)}>
              {name}
            </button>
          ))}
        </nav>
      </header>
      <DisplayView host={host} shown={shown === 0} />
      <GraphicsView shown={shown === 1} />
    </div>
  );
}

render(
  <Console host={JSON.parse(document.body.dataset.host as string)} />,
  document.body.appendChild(document.createElement('div')),
);
